import { describe, expect, it } from 'vitest';
import { defineBinding, marshal, unmarshal, XmlAttr, XmlPath, XmlRoot, XmlTag, XmlType } from 'xmlbind';
import { errorOf } from '../../support/errors.js';

const model = (fields, options) => defineBinding(class Model {}, { root: 'r', fields, ...options });
const write = (binding, data, options) => marshal(binding, data, { declaration: false, ...options });

function expectWritten(fields, data, xml) {
  const binding = model(fields);
  expect(write(binding, data)).toBe(xml);
  expect(unmarshal(binding, xml)).toEqual(data);
}

describe('paths', () => {
  it('share the elements of the steps that they share', () => {
    const fields = { a: XmlPath('x/y/a'), b: XmlPath('b'), c: XmlAttr('x/@c'), d: XmlPath('x/y/d', [String]) };
    expectWritten(
      fields,
      { a: '1', b: '2', c: '3', d: ['4', '5'] },
      '<r><x c="3"><y><a>1</a><d>4</d><d>5</d></y></x><b>2</b></r>',
    );
  });

  it('write the attributes that they test', () => {
    const fields = {
      self: XmlAttr('link[@rel="self"]/@href'),
      next: XmlAttr('link[@rel="next"]/@href'),
      type: XmlAttr('link[@rel="self"]/@type'),
    };
    expectWritten(
      fields,
      { self: 'a', next: 'b', type: 't' },
      '<r><link rel="self" href="a" type="t"/><link rel="next" href="b"/></r>',
    );
  });

  it('write positions', () => {
    expectWritten({ b: XmlPath('v[2]'), a: XmlPath('v[1]') }, { a: '1', b: '2' }, '<r><v>1</v><v>2</v></r>');
  });

  it('write lists that go through one element side by side', () => {
    const fields = { texts: XmlPath('v', [String]), ids: XmlAttr('v/@id', [Number]) };
    expectWritten(fields, { texts: ['a', 'b'], ids: [1, 2] }, '<r><v id="1">a</v><v id="2">b</v></r>');
  });

  it("write into an object's element, after its own fields", () => {
    const channel = defineBinding(class Channel {}, { fields: { title: XmlPath('title') } });
    const fields = { channel: XmlTag('c', () => channel), items: XmlPath('.//i|c/i', [String]) };
    expectWritten(fields, { channel: { title: 't' }, items: ['1'] }, '<r><c><title>t</title><i>1</i></c></r>');
  });

  it('write no wrapper around nothing', () => {
    expect(write(model({ a: XmlPath('x/a', [String]), b: XmlPath('y/b', String, { optional: true }) }), {})).toBe(
      '<r/>',
    );
  });

  it.each(['*', './/a', '*:a', 'a[@x]'])('are refused if they do not say where to write: %s', (path) => {
    expect(errorOf(() => write(model({ v: XmlPath(path) }), { v: '' }))).toMatchObject({
      code: 'unwritable-path',
      field: 'Model.v',
    });
    expect(write(model({ v: XmlPath(path, String, { readOnly: true }) }), { v: '' })).toBe('<r/>');
  });

  it.each(['v', '@v'])('are refused if two give different values to %s', (path) => {
    const twins = model({ a: XmlPath(path), b: XmlPath(path) });
    expect(unmarshal(twins, write(twins, { a: '1', b: '1' }))).toEqual({ a: '1', b: '1' });
    expect(errorOf(() => write(twins, { a: '1', b: '2' })).code).toBe('unwritable-path');
  });
});

describe('namespaces', () => {
  @XmlType({ xmlns: 'urn:inner' })
  class Inner {
    @XmlPath('a') a = '';
    @XmlAttr('p:b') b = '';
  }
  @XmlRoot('r', { xmlns: 'urn:r', prefixes: { p: 'urn:p', unused: 'urn:unused', same: 'urn:r' } })
  class Outer {
    @XmlTag('i', () => [Inner]) items = [new Inner(), new Inner()];
  }

  it("are declared once, with the binding's prefixes, and only if they are used", () => {
    const item = '<i p:b=""><ns1:a/></i>';
    expect(marshal(new Outer(), { declaration: false })).toBe(
      `<r xmlns="urn:r" xmlns:p="urn:p" xmlns:ns1="urn:inner">${item}${item}</r>`,
    );
  });

  it('come from the call for a class that has none, as its root may', () => {
    expect(marshal(new Inner(), { declaration: false, root: 'top', prefixes: { p: 'urn:p' } })).toBe(
      '<top xmlns="urn:inner" xmlns:p="urn:p" p:b=""><a/></top>',
    );
  });
});

describe('values', () => {
  it('stay text, in CDATA too', () => {
    const binding = model({ a: XmlAttr('a'), t: XmlPath('t'), c: XmlPath('c', String, { cdata: true }) });
    const data = { a: '"<\n', t: '</t>&\r', c: '1]]>2]]>3' };
    expect(write(binding, data)).toContain('<c><![CDATA[1]]');
    expect(unmarshal(binding, write(binding, data))).toEqual(data);
  });

  it('are not changed by indentation', () => {
    const binding = model({ own: XmlPath('.'), child: XmlPath('c') });
    expect(write(binding, { own: '', child: ' ' }, { indent: 2 })).toBe('<r><c> </c></r>');
  });

  class Node {
    @XmlPath('n', Number) n = 1;
    @XmlPath('s', String) s!: string;
    @XmlPath('l', [String], { max: 1 }) list: string[] = [];
    @XmlTag('next', () => Node, { optional: true }) next?: Node;
  }
  @XmlRoot('r')
  class Top extends Node {}

  it.each([
    [{}, 'missing-field', 'Top.s'],
    [{ s: null }, 'missing-field', 'Top.s'],
    [{ s: 5 }, 'invalid-value', 'Top.s'],
    [{ s: '\0' }, 'invalid-character', 'Top.s'],
    [{ s: '', list: 'abc' }, 'invalid-value', 'Top.list'],
    [{ s: '', list: [undefined] }, 'invalid-value', 'Top.list'],
    [{ s: '', list: ['a', 'b'] }, 'wrong-count', 'Top.list'],
    [{ s: '', next: new Date() }, 'invalid-value', 'Top.next'],
    [{ s: '', next: { s: '', n: '1' } }, 'invalid-value', 'Node.n'],
  ])('are refused by field: %o', (data, code, field) => {
    expect(errorOf(() => write(Top, data))).toMatchObject({ code, field, path: expect.stringMatching(/^\/r/) });
  });

  it('may be used twice, but not in a cycle', () => {
    const node = { s: '' };
    expect(write(model({ nodes: XmlTag('n', () => [Node]) }), { nodes: [node, node] })).toBe(
      '<r><n><s/></n><n><s/></n></r>',
    );
    node.next = { s: '', next: node };
    expect(errorOf(() => write(Top, node))).toMatchObject({ code: 'cycle', field: 'Node.next' });
  });

  it('need their class if they are plain', () => {
    expect(errorOf(() => marshal({ s: '' })).reason).toContain('marshal(Class, object)');
  });
});

it('starts with a declaration', () => {
  expect(marshal(model({}), {}, { indent: 2 })).toBe('<?xml version="1.0" encoding="UTF-8"?>\n<r/>');
});

it('lets a class stand for its one binding, and asks which of several is meant', () => {
  class Point {
    x = 1;
  }
  defineBinding(Point, { root: 'p', fields: { x: XmlAttr('x') } });
  expect(marshal(unmarshal(Point, '<p x="2"/>'), { declaration: false })).toBe('<p x="2"/>');
  defineBinding(Point, { root: 'point', fields: {} });
  expect(errorOf(() => marshal(new Point())).reason).toContain('several bindings');
});
