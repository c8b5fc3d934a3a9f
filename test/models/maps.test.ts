import { describe, expect, test } from 'vitest';
import {
  build,
  compile,
  defineBinding,
  fromPlain,
  oneOf,
  toPlain,
  unmarshal,
  XmlPath,
  XmlTag,
} from '../../src/index.js';
import { errorOf } from '../support/errors.js';

const holder = (map) => defineBinding(class Holder {}, { root: 'r', fields: { map } });
const entriesOf = (binding, xml, options) => [...unmarshal(binding, xml, options).map];
const viaJson = (binding, object) => fromPlain(binding, JSON.parse(JSON.stringify(toPlain(binding, object))));

const REPEATS = '<r><v k="a">1</v><v k="b">2</v><v k="a">3</v></r>';
const repeating = (repeatedKey) => holder(XmlPath('v', [BigInt], { key: '@k', repeatedKey }));

describe('a repeated key', () => {
  test.each([
    ['first', { a: 1n, b: 2n }],
    ['last', { a: 3n, b: 2n }],
    ['all', { a: [1n, 3n], b: [2n] }],
  ])("keeps '%s'", (repeatedKey, map) => {
    const binding = repeating(repeatedKey);
    const read = unmarshal(binding, REPEATS);
    expect([...read.map]).toEqual(Object.entries(map));
    expect([viaJson(binding, read), build(binding, { map })]).toEqual([read, read]);
  });

  test('is otherwise an error that names the option', () => {
    expect(errorOf(() => unmarshal(repeating(undefined), REPEATS))).toMatchObject({
      code: 'duplicate-key',
      message: expect.stringContaining('repeatedKey'),
    });
  });
});

class Dict {}
const cases = { string: String, integer: Number, true: oneOf({ '': true }), false: oneOf({ '': false }), dict: Dict };
const dict = defineBinding(Dict, {
  root: 'dict',
  fields: { map: XmlTag('*', () => [cases], { key: 'preceding-sibling::key' }) },
});
const DICT =
  '<dict><key>a</key><string>1</string><key/><false/><key>c</key><dict><key>a</key><integer>1</integer></dict></dict>';

describe('keys and values that alternate', () => {
  test('are read with the type that each value names', () => {
    const read = unmarshal(dict, DICT, { unknown: 'error' });
    expect([...read.map]).toEqual([
      ['a', '1'],
      ['', false],
      ['c', { map: new Map([['a', 1]]) }],
    ]);
    expect(viaJson(dict, read)).toStrictEqual(read);
  });

  test('may have one type, in a wrapper', () => {
    const binding = holder(XmlPath('w/v', [Number], { key: 'preceding-sibling::k', repeatedKey: 'all' }));
    expect(entriesOf(binding, '<r><w><k>a</k><v>1</v><k>a</k><v>2</v></w></r>')).toEqual([['a', [1, 2]]]);
  });

  test.each([
    ['<key>a</key><key>b</key><true/>', 'after the key "a"'],
    ['<key>b</key><true/><key>a</key>', 'after the key "a"'],
    ['<key>a</key><real>1</real><key>b</key><true/>', 'after the key "a"'],
    ['<key>b</key><true/><false/>', "a key in 'key' before <false>"],
  ])('must come in pairs: %s', (content, reason) => {
    const xml = `<dict>${content}</dict>`;
    expect(errorOf(() => unmarshal(dict, xml))).toMatchObject({
      code: 'missing-field',
      reason: expect.stringContaining(reason),
    });
    expect(entriesOf(dict, xml, { onError: 'skip' })).toEqual([['b', true]]);
  });

  test('need a path that tells values from keys', () => {
    const binding = holder(XmlPath('*', [String], { key: 'preceding-sibling::k' }));
    expect(errorOf(() => compile(binding)).reason).toContain('need names');
  });
});

test("the name of an entry's element chooses its type", () => {
  const named = holder(XmlTag('*', () => [{ int: Number, long: Number }], { key: '@name', named: true }));
  expect(entriesOf(named, '<r><long name="a">1</long></r>')).toEqual([['a', { name: 'long', value: 1 }]]);
});
