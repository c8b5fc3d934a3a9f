import type { SimpleType } from '../traits.js';
import { applyWhiteSpace, collapse, keptByWhiteSpace, type WhiteSpace } from '../white-space.js';
import { wrongType } from '../wrong-type.js';

/** A type that any string belongs to, once its white space is dealt with. */
export function stringType(name: string, whiteSpace: WhiteSpace): SimpleType<string> {
  const isKept = whiteSpace === 'preserve';
  const parse = isKept ? (text: string) => text : (text: string) => applyWhiteSpace(whiteSpace, text);
  return {
    name,
    text: 'verbatim',
    parse,
    format: isKept ? validString : (value) => keptByWhiteSpace(whiteSpace, validString(value)),
    traits: { normalize: parse, readsBack: true },
  };
}

/** A type of words, which are never empty and hold no white space. */
export function wordType(name: string, accepts: (text: string) => boolean, expected: string): SimpleType<string> {
  function check(text: string): string {
    if (accepts(text)) return text;
    throw new Error(`Expected ${name}: ${expected}.`);
  }
  return {
    name,
    parse: (text) => (accepts(text) ? text : check(collapse(text))),
    format: (value) => check(validString(value)),
    traits: { readsBack: true },
  };
}

function validString(value: unknown): string {
  if (typeof value !== 'string') throw wrongType('a string', value);
  return value;
}
