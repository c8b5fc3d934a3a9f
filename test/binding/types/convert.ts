import { converterOf } from '../../../src/binding/types/built-in.js';
import { valueFromPlain, valueToPlain } from '../../../src/binding/types/plain-value.js';
import { parseRaw } from '../../../src/binding/types/traits.js';

export const NAMESPACES = { p: 'urn:p', q: 'urn:p', o: 'urn:o' };

const context = {
  user: undefined,
  namespaceOf: (prefix) => NAMESPACES[prefix],
  prefixFor: (namespace, preferred) =>
    NAMESPACES[preferred] === namespace
      ? preferred
      : (Object.keys(NAMESPACES).find((key) => NAMESPACES[key] === namespace) ?? ''),
};

/** Reads text as a required field of the type would. */
export const read = (type, text) => parseRaw(converterOf(type), text, context);

export const write = (type, value) => converterOf(type).format(value, context);

export const rewrite = (type, text) => write(type, read(type, text));

export function accepts(type, text) {
  try {
    read(type, text);
    return true;
  } catch (error) {
    if (error.constructor !== Error) throw error;
    return false;
  }
}

export const throughJson = (type, value) =>
  valueFromPlain(converterOf(type), JSON.parse(JSON.stringify(valueToPlain(converterOf(type), value))));
