import { describe, expect, test } from 'vitest';
import {
  build,
  compile,
  defineBinding,
  fromPlain,
  marshal,
  oneOf,
  toPlain,
  unmarshal,
  XmlPath,
  XmlTag,
} from '../../../src/index.js';
import { errorOf } from '../../support/errors.js';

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

describe('writing', () => {
  const write = (...parameters) => marshal(...parameters, { declaration: false });
  const edited = (binding, xml, edit) => {
    const read = unmarshal(binding, xml, { preserve: true });
    edit(read.map);
    return marshal(read, { exact: true });
  };

  test('gives an element for each value of a key', () => {
    const binding = repeating('all');
    expect(write(unmarshal(binding, REPEATS))).toBe('<r><v k="a">1</v><v k="a">3</v><v k="b">2</v></r>');
    expect(errorOf(() => write(binding, { map: { a: 1n } })).reason).toContain('a list');
  });

  test.each([
    ['first', (map) => map.set('a', 9n), '<v k="a">9</v><v k="b">2</v><v k="a">3</v>'],
    ['last', (map) => map.set('a', 9n), '<v k="a">1</v><v k="b">2</v><v k="a">9</v>'],
    ['last', (map) => map.delete('a'), '<v k="b">2</v>'],
    ['all', (map) => map.get('a').shift(), '<v k="b">2</v><v k="a">3</v>'],
    ['all', (map) => map.set('c', [5n]).get('a').push(4n), `${REPEATS.slice(3, -4)}<v k="a">4</v><v k="c">5</v>`],
  ])("with preserve and '%s', changes only what was edited", (repeatedKey, edit, expected) => {
    expect(edited(repeating(repeatedKey), REPEATS, () => {})).toBe(REPEATS);
    expect(edited(repeating(repeatedKey), REPEATS, edit)).toBe(`<r>${expected}</r>`);
  });

  test('lets keys and values alternate, and counts the keys', () => {
    expect(write(unmarshal(dict, DICT))).toBe(DICT);
    const binding = holder(XmlPath('w/v', [Number], { key: 'preceding-sibling::k', repeatedKey: 'all', max: 1 }));
    expect(write(binding, { map: { a: [1, 2] } })).toBe('<r><w><k>a</k><v>1</v><k>a</k><v>2</v></w></r>');
  });

  test.each([
    [() => {}, DICT],
    [(map) => map.set('a', 7), DICT.replace('<string>1</string>', '<integer>7</integer>')],
    [(map) => map.delete(''), DICT.replace('<key/><false/>', '')],
    [(map) => map.get('c').map.set('z', true), DICT.replace('</dict>', '<key>z</key><true/></dict>')],
  ])('with preserve, keeps each key before its value (%#)', (edit, expected) => {
    expect(edited(dict, DICT, edit)).toBe(expected);
  });

  test('names the case of a named value', () => {
    const named = holder(XmlTag('*', () => [{ int: Number, long: Number }], { key: '@name', named: true }));
    const xml = '<r><long name="a" x="1">1</long></r>';
    expect(write(unmarshal(named, xml))).toBe('<r><long name="a">1</long></r>');
    expect(edited(named, xml, (map) => map.set('a', { name: 'long', value: 2 }))).toBe(xml.replace('>1<', '>2<'));
  });

  test('refuses a map that holds itself', () => {
    const inner = Object.assign(new Dict(), { map: new Map() });
    inner.map.set('self', inner);
    expect(errorOf(() => write(dict, { map: { inner } })).code).toBe('cycle');
  });
});
