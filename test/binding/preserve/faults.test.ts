import { expect, it } from 'vitest';
import { defineBinding, marshal, unmarshal, XmlAttr, XmlPath, XmlTag } from 'xmlbind';
import { internalSubset } from 'xmlbind/engine';

const bind = (fields, options = {}) => defineBinding(class {}, { root: 'r', preserve: true, fields, ...options });
const bare = { declaration: false };

it('keeps the namespace of a document that was read through an alias', () => {
  const app = bind({ name: XmlPath('name', String) }, { xmlns: 'urn:v2', aliases: { 'urn:v1': 'urn:v2' } });
  const object = Object.assign(unmarshal(app, '<r xmlns="urn:v1"><name>a</name></r>'), { name: 'b' });
  for (const exact of [false, true])
    expect(marshal(app, object, { ...bare, exact })).toBe('<r xmlns="urn:v1"><name>b</name></r>');
});

it('leaves the DOCTYPE alone when it drops an unused prefix', () => {
  const subset = `<!ENTITY e "<x xmlns:p='urn:q'/>">`;
  const binding = bind({ v: XmlPath('v', String) }, { prefixes: { p: 'urn:p' } });
  expect(marshal(binding, { v: '1' }, { ...bare, doctype: { subset: internalSubset(subset) } })).toBe(
    `<!DOCTYPE r [${subset}]><r><v>1</v></r>`,
  );
});

const texts = bind({ texts: XmlPath('t', [String]) });

it("refuses a list's edit that could put a value under another element's attributes", () => {
  const object = unmarshal(texts, '<r><t lang="en">cat</t><t lang="de">Katze</t><t lang="fr">chat</t></r>');
  object.texts.splice(0, 2, 'Kater');
  expect(() => marshal(texts, object)).toThrow(/cannot be told which attributes/);
});

it('tells equal values apart by the items around them', () => {
  const object = unmarshal(texts, '<r><t lang="en">chat</t><t lang="de">Katze</t><t lang="fr">chat</t></r>');
  object.texts.shift();
  expect(marshal(texts, object, bare)).toBe('<r><t lang="de">Katze</t><t lang="fr">chat</t></r>');
});

it('keeps a line break that parts two words in content that no field binds', () => {
  const paragraph = defineBinding(class {}, { fields: { id: XmlAttr('id', String) } });
  const binding = bind({ paragraphs: XmlTag('p', () => [paragraph]) });
  const xml = '<r><p id="1"><b>red</b>\n<i>wine</i></p></r>';
  expect(marshal(binding, unmarshal(binding, xml), bare)).toBe(xml);
});

it('leaves an item that was skipped as it is, beside an edit', () => {
  const item = defineBinding(class {}, { fields: { n: XmlAttr('n', Number), v: XmlPath('v', Number) } });
  const binding = bind({ items: XmlTag('i', () => [item]) });
  const bad = '<i n="2"><v>x</v></i>';
  const object = unmarshal(binding, `<r><i n="1"><v>1</v></i>${bad}</r>`, { onError: 'skip' });
  object.items.pop();
  expect(marshal(binding, object, bare)).toBe(`<r>${bad}</r>`);
});

it.each([
  ['p:x', true],
  ['p:x/p:y', true],
  ['p: hi', false],
  ['top:x', false],
])('has one rule for whether the value %j uses a prefix', (value, uses) => {
  const prefixes = { p: 'urn:p' };
  const xml = `<r xmlns:p="urn:p"><v a="${value}"/></r>`;
  const kept = defineBinding(class {}, { fields: {} });
  const holder = bind({ v: XmlTag('v', () => kept) });
  const written = [
    marshal(bind({ v: XmlPath('v', String) }, { prefixes }), { v: value }),
    unmarshal(bind({ v: XmlPath('v', String, { content: 'outer' }) }), xml).v,
    marshal(holder, { v: unmarshal(holder, xml).v }),
  ];
  expect(written.map((each) => each.includes('xmlns:p'))).toEqual([uses, uses, uses]);
});
