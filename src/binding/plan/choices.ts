import { XmlError } from '../../engine/index.js';
import type { Field, Instance } from './field.js';
import { refuse } from './model-error.js';

/** A field, or parts that are all present (`,`) or of which one is (`|`). */
interface Term {
  readonly keys: readonly string[];
  readonly parts: readonly Term[];
  readonly isChoice: boolean;
  readonly optional: boolean;
}

/** Refuses an object that breaks a choice. `streamed` is a list whose items were handed out and not kept. */
export type ChoiceCheck = (object: object, streamed?: string) => void;

/** Compiles one item of the class option `choices`. */
export function choiceCheck(text: string, fields: readonly Field[], className: string): ChoiceCheck {
  const term = parseChoice(
    text,
    fields.map(({ key }) => key),
  );
  const named = fields.filter(({ key }) => term.keys.includes(key));
  // Which fields may be present together, as bits. Documents show few of the combinations.
  const allowed = new Set<number>();
  return (object, streamed) => {
    let bits = 0;
    for (let index = 0; index < named.length; index++) {
      if (named[index].key === streamed || isPresent(named[index], object as Instance)) bits |= 1 << index;
    }
    if (allowed.has(bits)) return;
    const present = named
      .filter((field) => field.key === streamed || isPresent(field, object as Instance))
      .map(({ key }) => key);
    if (matches(term, present)) {
      if (named.length <= 30 && allowed.size < 1000) allowed.add(bits);
      return;
    }
    const found = present.length > 0 ? present.join(' and ') : 'none of them';
    throw new XmlError('wrong-count', `Expected the fields ${text}, but found ${found}.`, { field: className });
  };
}

function isPresent({ key, shape }: Field, object: Instance): boolean {
  const value = object[key];
  if (shape === 'single' || value === undefined) return value !== undefined;
  return value instanceof Map ? value.size > 0 : !Array.isArray(value) || value.length > 0;
}

function matches({ keys, parts, isChoice, optional }: Term, fields: readonly string[]): boolean {
  const present = fields.filter((key) => keys.includes(key));
  if (present.length === 0 && optional) return true;
  if (parts.length === 0) return present.length > 0;
  if (!isChoice) return parts.every((part) => matches(part, present));
  return parts.some((part) => present.every((key) => part.keys.includes(key)) && matches(part, present));
}

function parseChoice(text: string, fieldKeys: readonly string[]): Term {
  const tokens: string[] = String(text).match(/[(),|?]|[^\s(),|?]+/g) ?? [];
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const fail = (expected: string): never =>
    refuse(`In the choice '${text}', expected ${expected} ${tokens.length > 0 ? `at '${tokens[0]}'` : 'at the end'}.`);

  function group(): Term {
    const parts = [item()];
    const isChoice = tokens[0] === '|';
    while (take(isChoice ? '|' : ',')) parts.push(item());
    return { keys: parts.flatMap(({ keys }) => keys), parts, isChoice, optional: false };
  }

  function item(): Term {
    if (take('(')) {
      const inner = group();
      return take(')') ? { ...inner, optional: take('?') } : fail('a closing parenthesis');
    }
    const [key] = tokens;
    if (!fieldKeys.includes(key)) fail('a field of the class');
    tokens.shift();
    return { keys: [key], parts: [], isChoice: false, optional: take('?') };
  }

  const term = group();
  return tokens.length === 0 ? term : fail('parentheses around a group');
}
