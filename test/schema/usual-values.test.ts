import { expect, test } from 'vitest';
import { root, schemaOf } from './schemas.js';

const NUMBERS =
  `0 -0 1 -1 +1 007 0.5 -0.5 1. .5 1.0 1.25 1.255 12.25 89.9 90 90.0 90.01 -90 -90.01 127 128 -128 -129 255 256
  32768 65536 999999999 2147483648 - -. 1.2.3 1e3 1x`.split(/\s+/);
const TEXTS = ['', 'a', 'ab', 'abc', 'abcd', 'é', 'éé', 'ééé', '😀', '😀😀', 'a b'];
const NAMES = ['', 'a', '_a-1.b', '1a', '-a', 'a:b', 'a b', 'é', 'a×'];
const INSTANTS = [
  ...['', 'Z', '.5Z', '.Z', '+13:59', '+14:00', '+14:01', '-15:00', '+0100'].map((end) => `2024-02-29T09:00:00${end}`),
  '2023-02-29T09:00:00Z',
  '0000-01-01T00:00:00',
  '2024-01-01T24:00:01',
  'Tue, 04 Jun 2024 09:00:00 GMT',
];
const INTEGERS = 'int short byte nonNegativeInteger positiveInteger unsignedInt unsignedShort unsignedByte'.split(' ');

test.each([
  ...[...INTEGERS, 'decimal', 'float'].map((type) => [type, {}, NUMBERS]),
  ['decimal', { minInclusive: '-90.0', maxInclusive: 90 }, NUMBERS],
  ['decimal', { minExclusive: 0, maxExclusive: 90 }, NUMBERS],
  ['decimal', { minExclusive: -90, maxInclusive: 1.25 }, NUMBERS],
  ['decimal', { totalDigits: 3 }, NUMBERS],
  ['decimal', { fractionDigits: 2 }, NUMBERS],
  ['double', { maxExclusive: 90 }, NUMBERS],
  ['string', { minLength: 2, maxLength: 3 }, TEXTS],
  ['string', { length: 1 }, TEXTS],
  ['string', { minLength: 1, pattern: 'a+' }, TEXTS],
  ['NCName', {}, NAMES],
  ['NCName', { maxLength: 1 }, NAMES],
  ['QName', {}, NAMES],
  ['boolean', {}, ['true', 'false', 'True', 'truee', 'fals', '1', '']],
  ['dateTime', {}, INSTANTS],
])('the short cut for xs:%s with %j agrees with the converter', async (type, facets, texts) => {
  const written = Object.entries(facets).map(([name, value]) => `<xs:${name} value="${value}"/>`);
  const schema = await schemaOf(
    `<xs:simpleType name="T"><xs:restriction base="xs:${type}">${written.join('')}</xs:restriction></xs:simpleType>
    ${root('<xs:sequence><xs:element name="e" type="T"/></xs:sequence><xs:attribute name="a" type="T"/>')}`,
  );
  // saxes gives strings, so every value goes to the converter.
  const counts = (tokenizer) =>
    texts.map((text) => [text, schema.validate(`<r a="${text}"><e>${text}</e></r>`, { tokenizer }).length]);
  const expected = counts('saxes');
  expect(new Set(expected.map(([, count]) => count))).toEqual(new Set([0, 2]));
  expect(counts(undefined)).toEqual(expected);
});
