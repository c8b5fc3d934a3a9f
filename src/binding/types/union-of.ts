import { XmlError } from '../../engine/index.js';
import { messageOf, withoutAdvice } from '../../engine/internal.js';
import type { ValueOf, ValueType } from './built-in.js';
import type { Converter, FormatContext, ParseContext } from './converter.js';
import { valueFromPlain, valueToPlain } from './plain-value.js';
import { compare, compareValues, converterFor, normalize, parseRaw, type SimpleType, spellings } from './traits.js';
import { attempt, Refusal, trialContext } from './trial.js';
import { adviceOf } from './wrong-type.js';

type Member = Converter<unknown>;

/** What a member made of a text or a value. */
interface Taken<T> {
  readonly member: Member;
  readonly result: T;
}

/**
 * A value of the first of the types that accepts the text, as XML Schema's `union` has it.
 *
 * @example
 * unionOf(xs.int, oneOf(['unbounded'])) // Converter<number | 'unbounded'>
 */
export function unionOf<const T extends readonly ValueType[]>(...types: T): Converter<ValueOf<T[number]>> {
  if (types.length === 0) throw new XmlError('invalid-argument', 'unionOf() expected at least one type.');
  const members = types.map((type) => converterFor(type, 'unionOf'));
  const memberOf = (value: unknown): Member => write(members, value, trialContext()).member;
  const union: SimpleType<unknown> = {
    name: members.map((member) => member.name ?? 'converter').join(' | '),
    text: members.some((member) => member.text === 'verbatim') ? 'verbatim' : 'trimmed',
    parse: (text, context) => read(members, text, context).result,
    format: (value, context) => write(members, value, context).result,
    toPlain: (value) => valueToPlain(memberOf(value), value),
    // The data 1 suits a boolean too, but it is the member that gives it back that it came from.
    fromPlain: (data) =>
      best(
        members,
        (member) => valueFromPlain(member, data),
        ({ member, result }) => compareValues(valueToPlain(member, result), data) === 0,
      ).result,
    derivation: { members },
    traits: {
      normalize: (text, context) => normalize(read(members, text, context).member, text, context),
      compare(a, b) {
        const order = compare(memberOf(a), a, b);
        if (!Number.isNaN(order) || typeof a === typeof b) return order;
        // An integer is a number and a decimal a string, yet they share a value space.
        const other = attempt(() => memberOf(b));
        return other instanceof Refusal ? order : 0 - compare(other, b, a);
      },
      *spellings(value, context, canStart) {
        for (const member of members) {
          const text = attempt(() => member.format(value, context));
          if (text instanceof Refusal) continue;
          yield text;
          yield* spellings(member, value, context, canStart);
        }
      },
    },
  };
  return union as Converter<ValueOf<T[number]>>;
}

function read(members: Member[], text: string, context: ParseContext): Taken<unknown> {
  return best(
    members,
    (member) => parseRaw(member, text, context),
    () => true,
  );
}

/** Prefers a text that reads back as the value: after a boolean member, the integer 1 has to be written `+1`. */
function write(members: Member[], value: unknown, outer: FormatContext): Taken<string> {
  const context = trialContext(outer);
  function readsBack(text: string): boolean {
    const back = attempt(() => read(members, text, context));
    return (
      !(back instanceof Refusal) &&
      typeof back.result === typeof value &&
      compare(back.member, back.result, value) === 0
    );
  }
  let faithful = false;
  function spell(member: Member): string {
    const plain = member.format(value, context);
    faithful = true;
    if (readsBack(plain)) return plain;
    for (const text of spellings(member, value, context)) {
      if (readsBack(text)) return text;
    }
    faithful = false;
    return plain;
  }
  return best(members, spell, () => faithful);
}

/** The first conversion that is preferred, else the first that works. */
function best<T>(members: Member[], convert: (member: Member) => T, prefer: (taken: Taken<T>) => boolean): Taken<T> {
  let first: Taken<T> | undefined;
  let reasons = '';
  for (const member of members) {
    const result = attempt(() => convert(member));
    if (result instanceof Refusal)
      reasons += ` (${members.indexOf(member) + 1}) ${withoutAdvice({ reason: messageOf(result.error), advice: adviceOf(result.error) })}`;
    else if (prefer({ member, result })) return { member, result };
    else first ??= { member, result };
  }
  if (first) return first;
  throw new Error(`No member of the union accepts it:${reasons}`);
}
