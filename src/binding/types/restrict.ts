import { XmlError } from '../../engine/index.js';
import type { ValueOf, ValueType } from './built-in.js';
import type { Converter } from './converter.js';
import type { Facets } from './facets/facets.js';
import { Restriction } from './facets/restriction.js';
import { valueFromPlain, valueToPlain } from './plain-value.js';
import { converterFor, normalize, type SimpleType, traitsOf } from './traits.js';
import { trialContext } from './trial.js';
import { applyWhiteSpace } from './white-space.js';

/** Of the values `T`, the strings are narrowed to those listed. */
type Enumerated<T, Listed> = [Listed] extends [string] ? (T extends string ? T & Listed : T) : T;

/**
 * Narrows a type by XML Schema's facets, which are checked on reading and on writing. The result can be restricted
 * again. An enumeration of strings is typed as their union.
 *
 * @example
 * restrict(xs.decimal, { minInclusive: 0, fractionDigits: 2 })
 * restrict(xs.token, { enumeration: ['CRDT', 'DBIT'] }) // Converter<'CRDT' | 'DBIT'>
 */
export function restrict<T extends ValueType, const Listed = unknown>(
  type: T,
  facets: Facets<ValueOf<T>> & { readonly enumeration?: readonly Listed[] },
): Converter<Enumerated<ValueOf<T>, Listed>> {
  const base = converterFor(type, 'restrict');
  checkFacets(facets);
  const { root = base, compare, spellings, readsBack } = traitsOf(base);
  let built: Restriction | undefined;
  function restriction(): Restriction {
    built ??= new Restriction(base, root, facets);
    return built;
  }
  const restricted: SimpleType<unknown> = {
    name: base.name,
    text: base.text,
    parse: (text, context) => restriction().parse(text, context),
    format: (value, context) => restriction().format(value, context),
    toPlain: (value) => valueToPlain(base, value),
    fromPlain(data) {
      const context = trialContext();
      const value = valueFromPlain(root, typeof data === 'string' ? applyWhiteSpace(facets.whiteSpace, data) : data);
      return restriction().parse(restriction().format(value, context), context);
    },
    derivation: { base, facets, prepare: restriction },
    traits: {
      root,
      readsBack,
      compare,
      spellings,
      normalize: (text, context) => normalize(base, applyWhiteSpace(facets.whiteSpace, text), context),
    },
  };
  return restricted as Converter<Enumerated<ValueOf<T>, Listed>>;
}

/** A misspelt facet would otherwise check nothing, and nobody would know. */
function checkFacets(facets: Facets): void {
  if (typeof facets !== 'object' || facets === null) {
    throw new XmlError('invalid-argument', 'restrict() expected an object of facets, such as { maxLength: 35 }.');
  }
  for (const [facet, value] of Object.entries(facets)) {
    const expected = value !== undefined && unmetNeed(facet, value);
    if (expected) throw new XmlError('invalid-argument', `restrict() expected "${facet}" to be ${expected}.`);
  }
}

function unmetNeed(facet: string, value: unknown): string | false {
  switch (facet) {
    case 'pattern':
      return (
        ![value].flat().every((source) => typeof source === 'string') && "a string in XML Schema's syntax, or several"
      );
    case 'length':
    case 'minLength':
    case 'maxLength':
    case 'totalDigits':
    case 'fractionDigits':
      return !(Number.isInteger(value) && (value as number) >= 0) && 'a whole number from 0 up';
    case 'minInclusive':
    case 'maxInclusive':
    case 'minExclusive':
    case 'maxExclusive':
      return value === null && 'a value of the type';
    case 'enumeration':
      return !(Array.isArray(value) && value.length > 0) && 'an array of at least one value';
    case 'whiteSpace':
      return (
        value !== 'preserve' && value !== 'replace' && value !== 'collapse' && "'preserve', 'replace' or 'collapse'"
      );
    default:
      return "one of XML Schema's facets, such as pattern, maxLength, minInclusive or enumeration";
  }
}
