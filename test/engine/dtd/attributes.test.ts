import { describe, expect, it } from 'vitest';
import { textRule, XmlParser } from 'xmlbind/engine';
import { read, refusal, withSubset } from './read.js';

describe.each(['scanner', 'saxes'])('declared attributes, with %s', (tokenizer) => {
  const readWith = (subset, root = '<r/>') => read(withSubset(subset, root), { tokenizer });

  it('supplies a default only where the attribute is absent', () => {
    const subset = '<!ATTLIST e a CDATA "1" b CDATA #FIXED "2" c CDATA #IMPLIED d CDATA #REQUIRED>';
    expect(readWith(subset, '<r><e/><e a=""/></r>')).toBe('<r><e a="1" b="2"></e><e a="" b="2"></e></r>');
  });

  it('merges lists, and keeps the first declaration even if it has no default', () => {
    const subset = '<!ATTLIST r a CDATA #IMPLIED b CDATA "1"><!ATTLIST r a CDATA "2" b CDATA "3" c CDATA "4">';
    expect(readWith(subset)).toBe('<r b="1" c="4"></r>');
  });

  it('collapses spaces unless the type is CDATA, in values and defaults alike', () => {
    const subset = '<!ATTLIST r a NMTOKENS #IMPLIED b CDATA #IMPLIED c (x|y) " x " d CDATA " x\n">';
    expect(readWith(subset, '<r a=" 1 \n 2 " b=" 1  2 "/>')).toBe('<r a="1 2" b=" 1  2 " c="x" d=" x "></r>');
  });

  it('makes spaces of white space in an entity, but not of character references', () => {
    const subset = '<!ENTITY raw "&#9;&#13;&#10;"><!ENTITY kept "&#38;#10;"><!ATTLIST r b NMTOKENS " &#9;&raw;x">';
    expect(readWith(subset, '<r a="&raw;&kept;"/>')).toBe('<r a="   \n" b="\t x"></r>');
  });

  it('takes quotes in an entity as text', () => {
    expect(readWith(`<!ENTITY q '"&#39;'>`, '<r a="&q;"/>')).toBe(`<r a=""'"></r>`);
  });

  it('lets a default declare a namespace', () => {
    const texts = [];
    const xml = withSubset('<!ATTLIST r xmlns CDATA #FIXED "urn:a" xmlns:p CDATA "urn:b">', '<r><p:e>1</p:e></r>');
    new XmlParser([textRule('/[urn:a]r/[urn:b]e', (text) => texts.push(text))], { tokenizer }).parse(xml);
    expect(texts).toEqual(['1']);
  });

  it('refuses a default that uses an entity before its declaration', () => {
    const error = refusal(withSubset('\n<!ATTLIST r a CDATA "&e;"><!ENTITY e "1">'), { tokenizer });
    expect(error).toMatchObject({ code: 'undefined-entity', line: 2, column: 22 });
  });
});
