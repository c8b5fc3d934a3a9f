import { describe, expect, test } from 'vitest';
import { defineBinding, flag, marshal, unmarshal, XmlAttr, XmlPath, XmlTag } from '../../../src/index.js';
import { errorOf } from '../../support/errors.js';

const bindingWith = (fields, root = 'r') => defineBinding(class {}, { root, fields });
const write = (...parameters) => marshal(...parameters, { declaration: false });
const optional = (path, type = String) => XmlPath(path, type, { optional: true });

const party = bindingWith({ name: XmlPath(), role: optional('role') });
const state = bindingWith({ state: optional('@state'), reason: optional('@reason') });
const port = bindingWith({ state: XmlTag(() => state) });
const tagged = bindingWith({ tags: XmlPath('tag', [String]) });

describe('a path with a test on content', () => {
  test.each([
    [
      { a: XmlPath('p[role="buyer"]/name'), b: XmlPath('p[role="seller"]/name'), c: XmlPath('p[role="buyer"]/city') },
      { a: 'A', b: 'B', c: 'C' },
      '<p><role>buyer</role><name>A</name><city>C</city></p><p><role>seller</role><name>B</name></p>',
    ],
    [
      { ids: XmlAttr('port[state/@state="open"]/@id', [Number]) },
      { ids: [1, 2] },
      '<port id="1"><state state="open"/></port><port id="2"><state state="open"/></port>',
    ],
    [{ a: XmlPath('p[x/y="1"][x/z][w]/v') }, { a: 'A' }, '<p><x><y>1</y></x><x><z/></x><w/><v>A</v></p>'],
    [{ a: XmlPath('p[t="x"][t="y"]/v') }, { a: 'A' }, '<p><t>x</t><t>y</t><v>A</v></p>'],
    [{ a: XmlPath('p/u'), b: XmlPath('p[w]/v') }, { a: 'A', b: 'B' }, '<p><w/><u>A</u><v>B</v></p>'],
    [{ id: XmlAttr('o[.="x"]/@id'), on: XmlPath('o[.="y"]', flag) }, { id: '1', on: true }, '<o id="1">x</o><o>y</o>'],
    [{ a: XmlPath('p[r!="x"]/v'), r: XmlPath('p/r') }, { a: 'A', r: 'y' }, '<p><v>A</v><r>y</r></p>'],
    [
      { p: XmlTag('p[role="buyer"]', () => party) },
      { p: { name: 'A', role: 'buyer' } },
      '<p><name>A</name><role>buyer</role></p>',
    ],
    [{ p: XmlTag('p[role="buyer"]', () => party) }, { p: { name: 'A' } }, '<p><role>buyer</role><name>A</name></p>'],
    [
      { p: XmlTag('p[state/@state="open"]', () => port) },
      { p: { state: { reason: 'ack' } } },
      '<p><state reason="ack" state="open"/></p>',
    ],
    [{ p: XmlTag('p[tag="b"]', () => [tagged]) }, { p: [{ tags: ['a', 'b'] }] }, '<p><tag>a</tag><tag>b</tag></p>'],
  ])('writes the tested child once, and is read back (%#)', (fields, data, content) => {
    const binding = bindingWith(fields);
    const xml = write(binding, data);
    expect(xml).toBe(`<r>${content}</r>`);
    expect(unmarshal(binding, xml)).toMatchObject(data);
  });

  test('does so for a root', () => {
    expect(write(bindingWith({ why: XmlPath() }, 'reply[ok="no"]'), { why: 'w' })).toBe(
      '<reply><ok>no</ok><why>w</why></reply>',
    );
  });

  test.each([
    [XmlTag('p[role="buyer"]', () => party), { name: 'A', role: 'seller' }],
    [XmlTag('p[state/@state="open"]', () => port), { state: { state: 'closed' } }],
    [XmlTag('p[tag="b"]', () => tagged), { tags: ['a'] }],
    [XmlPath('p[.="x"]'), 'y'],
    [XmlPath('p[r="x"]', String, { nillable: true }), null],
    [XmlPath('p[r!=""]/v'), 'y'],
    [XmlPath('p[r!="x"]/v'), 'y'],
    [XmlPath('p[.//r]/v'), 'y'],
  ])('refuses what could not be read back, or is not said (%#)', (field, value) => {
    const error = errorOf(() => write(bindingWith({ field }), { field: value }));
    expect([error.code, error.field]).toEqual(['unwritable-path', expect.stringContaining('.field')]);
  });

  test('counts the items of a tested list that is no array', () => {
    const few = bindingWith({ tags: XmlPath('tag', [String], { max: 1 }) });
    const binding = bindingWith({ p: XmlTag('p[tag="a"]', () => few) });
    expect(errorOf(() => write(binding, { p: { tags: new Set(['a', 'b']) } })).code).toBe('wrong-count');
  });

  test('with preserve, finds the element that passes, and makes one where none does', () => {
    const binding = bindingWith({
      a: optional('p[role="a"]/v'),
      b: optional('p[role="b"]/v'),
      c: optional('p[role="c"]/v'),
    });
    const read = unmarshal(binding, '<r><p><v>1</v><role>a</role></p><p><role> b </role></p></r>', { preserve: true });
    expect(write(Object.assign(read, { a: '2', b: '3', c: '4' }))).toBe(
      '<r><p><v>2</v><role>a</role></p><p><role> b </role><v>3</v></p><p><role>c</role><v>4</v></p></r>',
    );
  });
});

describe('a flag', () => {
  const binding = bindingWith({ a: XmlPath('a', flag), b: XmlAttr('b', flag), c: XmlPath('x/c', flag) });

  test.each([
    [true, '<r b=""><a/><x><c/></x></r>'],
    [false, '<r/>'],
  ])('that is %s is written by being there or not', (value, xml) => {
    const data = { a: value, b: value, c: value };
    expect([write(binding, data), { ...unmarshal(binding, xml) }]).toEqual([xml, data]);
  });

  test('keeps what its element held with preserve, for as long as it is true', () => {
    const read = unmarshal(binding, '<r b="b"><a why="w">text</a></r>', { preserve: true });
    expect(write(read)).toBe('<r b="b"><a why="w">text</a></r>');
    expect(write(Object.assign(read, { b: false, c: true }))).toBe('<r><a why="w">text</a><x><c/></x></r>');
    expect(write(Object.assign(read, { a: false, c: false }))).toBe('<r/>');
  });
});
