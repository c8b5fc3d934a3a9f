import fc from 'fast-check';
import { XmlDocument, XmlValidateError, XsdValidator } from 'libxml2-wasm';
import { describe, expect, it } from 'vitest';
import { listOf, restrict, unionOf, xs } from '../../../src/binding/types/index.js';
import { accepts, NAMESPACES, rewrite } from './convert.js';

const escaped = (text) => String(text).replace(/[<&"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
const declarations = Object.entries(NAMESPACES)
  .map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`)
  .join('');

/** A type is described by a built-in's name, `{ list }`, `{ union }`, or `{ base, ...facets }`. */
function converter(type) {
  if (typeof type === 'string') return xs[type];
  const { list, union, base, ...facets } = type;
  return list ? listOf(converter(list)) : union ? unionOf(...union.map(converter)) : restrict(converter(base), facets);
}

function simpleType(type) {
  const tag = (name, content, attributes = '') => `<xs:${name}${attributes}>${content}</xs:${name}>`;
  if (typeof type === 'string') return tag('simpleType', tag('restriction', '', ` base="xs:${type}"`));
  const { list, union, base, ...facets } = type;
  if (list || union) return tag('simpleType', tag(list ? 'list' : 'union', (union ?? [list]).map(simpleType).join('')));
  const lines = Object.entries(facets).flatMap(([name, values]) =>
    [values].flat().map((value) => tag(name, '', ` value="${escaped(value)}"`)),
  );
  return tag('simpleType', tag('restriction', simpleType(base) + lines.join('')));
}

/** Where we and libxml2 differ on a text, or it refuses what we write for a valid one. */
function differences(type, texts) {
  const schema = XmlDocument.fromString(
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="v">${simpleType(type)}</xs:element></xs:schema>`,
  );
  const validator = XsdValidator.fromDoc(schema);
  function isValid(text) {
    const document = XmlDocument.fromString(`<v${declarations}>${escaped(text)}</v>`);
    try {
      validator.validate(document);
      return true;
    } catch (error) {
      if (error instanceof XmlValidateError) return false;
      throw error;
    } finally {
      document.dispose();
    }
  }
  const ours = converter(type);
  const found = texts.flatMap((text) => {
    const accepted = accepts(ours, text);
    if (accepted !== isValid(text)) return [`we ${accepted ? 'accept' : 'refuse'} ${JSON.stringify(text)}`];
    return accepted && !isValid(rewrite(ours, text)) ? [`we write ${text} badly`] : [];
  });
  validator.dispose();
  schema.dispose();
  return found;
}

const words = (text) => text.trim().split(/\s+/);
const edges = [7n, 8n, 15n, 16n, 31n, 32n, 63n, 64n].flatMap((bits) => [
  2n ** bits - 1n,
  2n ** bits,
  -(2n ** bits),
  -(2n ** bits) - 1n,
]);
const NUMBERS = [
  ...edges.map(String),
  ...words(
    '0 -0 1 -1 +1 007 1.0 1. .5 -.50 . + 0.001 12.345 100 99.99 1e3 1E-2 1e e1 0x1 1,5 INF -INF +INF NaN inf true false TRUE',
  ),
  '',
  '1 2',
];
const DATES = words(`
  2024-06-04T09:30:00 2024-06-04T09:30:00.120Z 2024-06-04T11:30:00.12+02:00 2024-06-04T09:30:00+14:00 2024-06-04T09:30:00+14:01
  2024-06-04T24:00:00Z 2024-06-04T24:00:01 2024-06-04T23:59:60 2024-06-04T09:30 2024-06-04T09:30:00. 2024-06-04t09:30:00
  2024-02-29 2023-02-29 1900-02-29 2024-06-04Z 2024-6-4 0000-01-01 -0001-01-01 12024-01-01 02024-01-01 +2024-01-01
  09:30:00 09:30:00-05:00 24:00:00 9:30:00 09:60:00 2024-06 2024-13 2024 2024Z 2024-05:00 24 --06-04 --02-29 --02-30 --06 --13 ---04 ---32 ---00
  P1Y P12M P365D P367D P1M P27D P30D PT24H P1D -P1D P1Y2M3DT4H5M6.7S P PT P1DT P1S P1.5D P-1D P1W PT1.S PT.5S`);
const TEXTS = [
  ...words(
    'a ab abc A1 1a _a a:b p:a p: :a a:b:c a-b a.b é 😀😀 en en-GB en- abcdefghi 0aFF 0aF AQI= AQJ= AQ== AR== AQI AQID ====',
  ),
  '',
  ' ',
  ' a ',
  'a  b',
  'a\tb',
  'AQ ID',
  '1 2 3',
  '01 2',
];
const ALL = [...NUMBERS, ...DATES, ...TEXTS];

/** Texts that are left out, because libxml2 departs from the specification on them. */
const DEPARTURES = {
  // It takes an exponent with no digits, an empty list, and any stray character in base64.
  float: /e$/,
  double: /e$/,
  IDREFS: /^ *$/,
  NMTOKENS: /^ *$/,
  base64Binary: /[^A-Za-z0-9+/=\s]/,
  // It refuses a year beyond 32 bits.
  gYear: /\d{10}/,
  // Here the choice is ours: any text is an anyURI, as in XML Schema 1.1.
  anyURI: /:/,
};

describe('agrees with libxml2', () => {
  // The values of these depend on a DTD or on declarations in the schema.
  const declared = ['ENTITY', 'ENTITIES', 'NOTATION', 'anySimpleType'];

  it.each(Object.keys(xs).filter((name) => !declared.includes(name)))('on xs.%s', (name) => {
    expect(
      differences(
        name,
        ALL.filter((text) => !DEPARTURES[name]?.test(text)),
      ),
    ).toEqual([]);
  });

  it.each([
    { base: 'string', length: 2 },
    { base: 'string', whiteSpace: 'collapse', minLength: 1, maxLength: 3 },
    { base: 'token', enumeration: ['a', 'a b', ''] },
    { base: 'normalizedString', pattern: ['a b', '\\d+'] },
    { base: 'hexBinary', length: 2 },
    { base: 'base64Binary', enumeration: ['AQID'] },
    { base: 'decimal', totalDigits: 4, fractionDigits: 2 },
    { base: 'decimal', totalDigits: 2 },
    { base: 'decimal', minExclusive: '-0.5', maxInclusive: '9223372036854775807' },
    { base: 'decimal', enumeration: ['1.00', '0'] },
    { base: 'integer', minInclusive: '-9223372036854775808', maxExclusive: '18446744073709551616' },
    { base: { base: 'int', pattern: '\\d{3}' }, maxInclusive: 100 },
    { base: 'float', minExclusive: '0.001', maxInclusive: '99.99' },
    { base: 'double', enumeration: ['1000', 'INF'] },
    { base: 'boolean', pattern: '0|true' },
    { base: 'dateTime', enumeration: ['2024-06-04T09:30:00.12Z'] },
    { base: 'dateTime', minExclusive: '2024-06-03T19:30:00Z', pattern: '.*(Z|\\+.*)' },
    { base: 'date', maxExclusive: '2024-02-29' },
    { base: 'duration', maxInclusive: 'P1M' },
    { base: 'duration', minInclusive: 'P1Y' },
    { base: 'duration', enumeration: ['P1D', 'P1Y'] },
    { base: { list: 'int' }, minLength: 2, maxLength: 2 },
    { base: { list: 'int' }, enumeration: ['1 2'] },
    { base: { list: 'int' }, pattern: '\\d\\d( \\d)*' },
    { list: { union: ['boolean', 'NCName'] } },
    { union: ['boolean', 'byte', 'date', { base: 'string', length: 0 }] },
    { base: { union: ['int', 'decimal', 'token'] }, enumeration: ['1', 'a b'] },
    { base: { union: ['int', 'token'] }, pattern: '\\d{3}|a' },
  ])('on %j', (type) => expect(differences(type, ALL)).toEqual([]));

  const alphabet = [...'abeAZ019٣_-:.^$ \n\té€α😀[]\\+&'];
  const text = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });
  const samples = [
    ...alphabet,
    '^a$',
    ...fc.sample(text(alphabet, 3), { seed: 1, numRuns: 60 }),
    ...fc.sample(text([...'ab1-'], 6), { seed: 2, numRuns: 60 }),
  ];

  it.each(
    words(String.raw`
    a|b ^a$ . .. \i\c* \I \C \d+ \D \w+ \W \s \S* [\i-[:]][\c-[:]]* [a-z-[aeiou]]+ [^a-z] [^\s\d]+ [\w-[\d]]
    [-a]+ [a-]+ [+\-.]+ [\[\]\\^] [a^&&] [$.] \p{L}+ \p{Lu} \P{L} \p{Sc} \p{IsBasicLatin}+ \p{IsGreek} \P{IsBasicLatin}
    [\p{IsLatin-1Supplement}a] 😀? a{2} [ab]{2,} [ab1]{0,2} (a|b|)1 (ab?)+ (a|ab)*1? ([ab]{1,2}-?){2,3} (\d+-)*[a-z]`),
  )('on the pattern %s', (pattern) => {
    // For \i and \c, libxml2 has the name characters of XML's fourth edition, and we have those of the fifth.
    const texts = /\\[ic]/i.test(pattern) ? samples.filter((sample) => !/[٣€😀]/u.test(sample)) : samples;
    expect(differences({ base: 'string', pattern }, texts)).toEqual([]);
  });
});
