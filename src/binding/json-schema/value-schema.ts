import type { Converter } from '../types/converter.js';
import type { Facets } from '../types/facets/facets.js';
import { valueFromPlain, valueToPlain } from '../types/plain-value.js';
import { attempt, Refusal } from '../types/trial.js';
import type { JsonSchema } from './schema.js';

const ZONE = '(Z|[+-]\\d\\d:\\d\\d)?$';
const DAY = '^-?\\d{4,}-\\d\\d-\\d\\d';
const TIME = '\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?';

const text = (more: JsonSchema = {}): JsonSchema => ({ type: 'string', ...more });
const integer = (minimum?: number, maximum?: number): JsonSchema => ({
  type: 'integer',
  ...(minimum !== undefined && { minimum }),
  ...(maximum !== undefined && { maximum }),
});

/** The plain form of a type that is not derived from another, by its name. */
function builtInSchema(name: string): JsonSchema | undefined {
  switch (name.replace(/^xs:| \(.*/g, '')) {
    case 'Boolean':
    case 'boolean':
      return { type: 'boolean' };
    case 'Number':
    case 'float':
    case 'double':
      return { type: 'number' };
    case 'integer':
      return integer();
    case 'nonNegativeInteger':
      return integer(0);
    case 'positiveInteger':
      return integer(1);
    case 'nonPositiveInteger':
      return integer(undefined, 0);
    case 'negativeInteger':
      return integer(undefined, -1);
    case 'int':
      return { ...integer(), format: 'int32' };
    case 'short':
      return integer(-32_768, 32_767);
    case 'byte':
      return integer(-128, 127);
    case 'unsignedInt':
      return integer(0, 2 ** 32 - 1);
    case 'unsignedShort':
      return integer(0, 65_535);
    case 'unsignedByte':
      return integer(0, 255);
    case 'BigInt':
    case 'long':
      return text({ pattern: '^[+-]?\\d+$' });
    case 'unsignedLong':
      return text({ pattern: '^\\+?\\d+$' });
    case 'decimal':
      return text({ pattern: '^[+-]?(\\d+(\\.\\d*)?|\\.\\d+)$' });
    case 'Date':
      return text({ format: 'date-time' });
    // JSON Schema's formats of these names require or forbid the offset that XML Schema leaves optional.
    case 'dateTime':
      return text({ pattern: `${DAY}T${TIME}${ZONE}` });
    case 'date':
      return text({ pattern: DAY + ZONE });
    case 'time':
      return text({ pattern: `^${TIME}${ZONE}` });
    case 'URL':
      return text({ format: 'uri' });
    case 'Uint8Array':
    case 'base64Binary':
      return text({ format: 'byte' });
    case 'hexBinary':
      return text({ pattern: '^([0-9A-Fa-f]{2})*$' });
    case 'QName':
    case 'NOTATION':
      return {
        type: 'object',
        properties: { namespace: text(), localName: text(), prefix: text() },
        required: ['namespace', 'localName'],
      };
    case 'idRefs':
    case 'String':
    case 'idRef':
      return text();
  }
  return name.startsWith('xs:') ? text() : undefined;
}

/** The schema of what `toPlain` makes of a type's values. Of a converter of the user's, nothing is known. */
export function valueSchema(converter: Converter<unknown>): JsonSchema {
  const { base, facets, item, members, values } = converter.derivation ?? {};
  if (base) return narrowed(valueSchema(base), base, facets ?? {});
  if (item) return { type: 'array', items: valueSchema(item) };
  if (members) return { anyOf: members.map(valueSchema) };
  if (values) return listedSchema(values);
  return builtInSchema(converter.name ?? '') ?? {};
}

function listedSchema(values: readonly unknown[]): JsonSchema {
  const [type, other] = new Set(values.map((value) => typeof value));
  if (other !== undefined) return { enum: [...values] };
  return type === 'boolean' && values.length === 2 ? { type } : { type, enum: [...values] };
}

/** Adds the facets that JSON Schema can say exactly. The others make no schema stricter. */
function narrowed(schema: JsonSchema, base: Converter<unknown>, facets: Facets): JsonSchema {
  const { length, minLength = length, maxLength = length, enumeration, pattern } = facets;
  const isNumber = schema.type === 'number' || schema.type === 'integer';
  const isText = schema.type === 'string' && isPlainText(base);
  const added: JsonSchema = {};
  if (isText) Object.assign(added, { minLength, maxLength, pattern: pattern && translatePatterns([pattern].flat()) });
  if (schema.type === 'array') Object.assign(added, { minItems: minLength, maxItems: maxLength });
  if (isNumber) {
    const bound = (value: unknown): number | undefined => (Number.isFinite(Number(value)) ? Number(value) : undefined);
    added.minimum = bound(facets.minInclusive ?? facets.minExclusive);
    added.maximum = bound(facets.maxInclusive ?? facets.maxExclusive);
    // OpenAPI 3.0 and JSON Schema disagree on what `exclusiveMinimum` is, and agree on this.
    const excluded = [facets.minExclusive, facets.maxExclusive].flatMap((each) => bound(each) ?? []);
    if (excluded.length > 0) added.not = { enum: excluded };
  }
  if (enumeration && (isText || isNumber)) {
    const values = attempt(() => enumeration.map((each) => valueToPlain(base, valueFromPlain(base, each))));
    if (!(values instanceof Refusal)) added.enum = [...new Set(values)];
  }
  return { ...schema, ...Object.fromEntries(Object.entries(added).filter(([, value]) => value !== undefined)) };
}

/** Whether a value is its own text, with no other spelling, so that facets on text apply to the plain form too. */
function isPlainText({ name = '', derivation }: Converter<unknown>): boolean {
  if (derivation?.base) return isPlainText(derivation.base);
  return /^(String|oneOf|enum|xs:(string|normalizedString|token|anyURI|language|Name|NCName|ID|IDREF|ENTITY|NMTOKEN))$/.test(
    name,
  );
}

/** XML Schema's patterns as one of JavaScript's, if they use only what means the same in both. `\d` becomes 0 to 9. */
function translatePatterns(patterns: readonly string[]): string | undefined {
  if (patterns.some((each) => /\\[iIcCwWpPsS]|-\[|\$|(?<!\[)\^/.test(each))) return undefined;
  const source = `^(?:${patterns.join('|')})$`;
  return attempt(() => new RegExp(source, 'u')) instanceof Refusal ? undefined : source;
}
