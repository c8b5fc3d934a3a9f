import { describe, expect, test } from 'vitest';
import { externalDtd, htmlEntities, textRule, XmlParser } from '../../../src/engine/index.js';
import { defineBinding, marshal, unmarshal, XmlAttr } from '../../../src/index.js';
import { errorOf } from '../../support/errors.js';

function read(xml, options) {
  let outer;
  new XmlParser([
    textRule(
      '/*',
      (text) => {
        outer = text;
      },
      { content: 'outer' },
    ),
  ]).parse(xml, undefined, options);
  return outer;
}

const DTD = `<?xml version="1.0" encoding="ISO-8859-1"?>\r
<!-- a %comment; with > -->
<!ENTITY % field "author|title">
<!ENTITY % draft "IGNORE">
<!ENTITY % common 'lang NMTOKEN "en"'>
<!ENTITY % quoted '"q"'>
<!ELEMENT r (%field;)*>
<!ATTLIST r %common; key CDATA #IMPLIED>
<![%draft;[ <!ENTITY state "draft"> <![INCLUDE[ ]]> ]]>
<![ INCLUDE [ <!ENTITY state "final"> ]]>
<!ENTITY uuml "&#252;"><!ENTITY sign "<b>\xe9 %quoted; 5&#37;</b>">`;

const dtd = externalDtd(Buffer.from(DTD, 'latin1'));

describe('the option dtd', () => {
  test.each(['scanner', 'saxes'])('gives entities and attribute defaults, with the %s', (tokenizer) => {
    const expected = '<r key="ü" lang="en">ü final <b>é "q" 5%</b></r>';
    const content = '<r key="&uuml;">&uuml; &state; &sign;</r>';
    expect(read(`<!DOCTYPE r SYSTEM "r.dtd">${content}`, { dtd, tokenizer, mode: 'strict' })).toBe(expected);
    expect(read(content, { dtd, tokenizer })).toBe(expected);
  });

  test("gives way to the internal subset, which can also set the DTD's parameter entities", () => {
    const doctype =
      '<!DOCTYPE r SYSTEM "r.dtd" [<!ENTITY uuml "ue"><!ENTITY % draft "INCLUDE"><!ATTLIST r lang CDATA #IMPLIED>]>';
    expect(read(`${doctype}<r>&uuml; &state;</r>`, { dtd })).toBe('<r>ue draft</r>');
  });

  test('is named where it would help, and is checked', () => {
    expect(errorOf(() => read('<!DOCTYPE r SYSTEM "r.dtd"><r>&uuml;</r>')).message).toContain('externalDtd');
    expect(errorOf(() => read('<r/>', { dtd: DTD })).code).toBe('invalid-argument');
    expect(errorOf(() => read('<r>&other;</r>', { dtd })).code).toBe('undefined-entity');
  });

  test('serves preserve', () => {
    const binding = defineBinding(class {}, { root: 'r', preserve: true, fields: { key: XmlAttr() } });
    const object = unmarshal(binding, '<r key="k" lang="de"><a>&uuml;</a></r>', { dtd });
    expect(marshal(object, { declaration: false })).toBe('<r key="k" lang="de"><a>ü</a></r>');
  });

  test('asks for the files that the DTD includes, and never for one that a document steers it to', () => {
    const asked = [];
    const text = '<!ENTITY % file \'"latin.ent"\'><!ENTITY % latin SYSTEM %file;> %latin;';
    const include = (name) => asked.push(name) && '<!ENTITY e "é">';
    const modular = externalDtd(text, { include });
    expect(read('<r>&e;</r>', { dtd: modular })).toBe('<r>é</r>');
    expect(errorOf(() => read('<!DOCTYPE r [<!ENTITY % file \'"other.ent"\'>]><r/>', { dtd: modular })).code).toBe(
      'invalid-doctype',
    );
    expect(asked).toEqual(['latin.ent']);
    expect(errorOf(() => externalDtd(text)).message).toContain('"latin.ent"');
  });

  const doubling = Array.from({ length: 40 }, (_, n) => `<!ENTITY % e${n + 1} "%e${n};%e${n};">`).join('');

  test.each([
    ['\n  <!ENTITY a b>', 'line 2, column 3'],
    ['%missing;', '%missing; is not declared'],
    ['<!ENTITY % a "&#37;a;"> %a;', 'refers to itself'],
    ['<![INCLUDE[', '"]]>"'],
    ['<!ENTITY a "b', 'line 1'],
    ['r.dtd', 'Expected a declaration'],
    [`<!ENTITY % e0 "${'x'.repeat(1000)}">${doubling}`, 'expand too far'],
  ])('refuses a broken DTD (%#)', (text, reason) => {
    expect(errorOf(() => externalDtd(text))).toMatchObject({
      code: 'invalid-doctype',
      reason: expect.stringContaining(reason),
    });
  });
});

test("htmlEntities gives all of HTML's entities, with no recovery", () => {
  const options = { entities: htmlEntities, mode: 'strict' };
  expect(read('<r a="&eacute;">&nbsp;&NotEqualTilde;&LT;</r>', options)).toBe('<r a="é">\u00a0\u2242\u0338&lt;</r>');
  expect(errorOf(() => read('<r>&notit;</r>', options)).code).toBe('undefined-entity');
  expect(errorOf(() => read('<r/>', { entities: 'html' })).message).toContain('htmlEntities');
});
