import { describe, expect, it } from 'vitest';
import { errorOf } from '../../support/errors.js';
import { read, recover, refusal, skim, withSubset } from './read.js';

const STANDALONE = '<?xml version="1.0" standalone="yes"?>';

describe.each(['scanner', 'saxes'])('entities, with %s', (tokenizer) => {
  const options = { tokenizer };
  const readWith = (subset, root, more = {}) => read(withSubset(subset, root), { tokenizer, ...more });

  it('joins an entity with the text around it, whatever the order of the declarations', () => {
    expect(readWith('<!ENTITY a "é&b;"><!ENTITY b "😀">', '<r>1&a;2</r>')).toBe('<r>1é😀2</r>');
  });

  it('reads markup in an entity as elements', () => {
    const subset = `<!ENTITY v "1"><!ENTITY a "x<b c='&v;'>y<![CDATA[&a;]]></b><!--&a;-->z">`;
    expect(readWith(subset, '<r>&a;&a;</r>')).toBe('<r>x<b c="1">y&a;</b>zx<b c="1">y&a;</b>z</r>');
  });

  it('expands character references once when declared and once when used', () => {
    const subset = '<!ENTITY tag "&#60;b/>"><!ENTITY text "&#38;#60;b/>&amp;">';
    expect(readWith(subset, '<r>&tag;&text;</r>')).toBe('<r><b></b><b/>&</r>');
  });

  it('keeps the first declaration, and the meaning of the predefined entities', () => {
    expect(readWith('<!ENTITY a "1"><!ENTITY a "2"><!ENTITY lt "x">', '<r>&a;&lt;</r>')).toBe('<r>1<</r>');
  });

  it('reads the declarations in a parameter entity, whose name is apart from the general ones', () => {
    const subset = `<!ENTITY % a "<!ENTITY a 'inner'>"><!ENTITY % outer "&#37;a;">%outer;`;
    expect(readWith(subset, '<r>&a;</r>')).toBe('<r>inner</r>');
  });

  it('takes names from Object.prototype as ordinary names', () => {
    expect(readWith('<!ENTITY __proto__ "p">', '<r>&__proto__;</r>')).toBe('<r>p</r>');
    expect(refusal('<r>&constructor;</r>', { tokenizer, entities: {} }).code).toBe('undefined-entity');
  });

  it.each(['<r>&a;</r>', '<r x="&a;"/>'])('names the cycle of a recursive entity in %s', (root) => {
    const error = refusal(withSubset('<!ENTITY a "&b;"><!ENTITY b "&a;">', root), options);
    expect(error.code).toBe('invalid-entity');
    expect(error.reason).toContain('a → b → a');
  });

  it.each([
    ['an element that it opens and does not close', '<!ENTITY a "<b>">', '<r>&a;</b></r>'],
    ['an element that it closes and did not open', '<!ENTITY a "</b><b>">', '<r><b>&a;</b></r>'],
    ['half of a reference', '<!ENTITY a "&#38;">', '<r>&a;amp;</r>'],
    ['the end of a CDATA section', '<!ENTITY a "]]>">', '<r>&a;</r>'],
    ['"<", in an attribute', '<!ENTITY a "&#60;">', '<r x="&a;"/>'],
    ['no text, being unparsed', '<!ENTITY a SYSTEM "a.png" NDATA png>', '<r>&a;</r>'],
    ['external text, in an attribute', '<!ENTITY e SYSTEM "e.txt"><!ENTITY a "&e;">', '<r x="&a;"/>'],
  ])('refuses an entity with %s, even where nothing is wanted', (_, subset, root) => {
    expect(skim(withSubset(subset), options)).toBe(1);
    expect(errorOf(() => skim(withSubset(subset, root), options)).line).toBe(1);
  });

  describe('what is external', () => {
    it('passes over an external DTD', () => {
      expect(read('<!DOCTYPE r PUBLIC "-//X//EN" "missing.dtd"><r>a</r>', options)).toBe('<r>a</r>');
    });

    it.each([
      ['external-entity', withSubset('<!ENTITY e SYSTEM "e.txt">', '<r>&e;</r>')],
      ['undefined-entity', '<!DOCTYPE r SYSTEM "r.dtd"><r>&e;</r>'],
      ['undefined-entity', '<!DOCTYPE r SYSTEM "r.dtd" [<!ENTITY a "x&e;">]><r x="&a;"/>'],
      ['undefined-entity', '<!DOCTYPE r SYSTEM "r.dtd" [<!ATTLIST r x CDATA "&e;">]><r/>'],
      ['undefined-entity', withSubset('<!ENTITY % p SYSTEM "p.ent">%p;<!ENTITY e "late">', '<r>&e;</r>')],
    ])('gives %s only where the text is wanted: %s', (code, xml) => {
      expect(skim(xml, options)).toBe(1);
      const error = refusal(xml, options);
      expect(error.code).toBe(code);
      expect(error.reason).toMatch(/nothing external is loaded.*entities option/i);
      expect(read(xml, { tokenizer, entities: { e: 'given' } })).toContain('given');
    });

    it('keeps the reference as text in recovery', () => {
      const xml = withSubset('<!ENTITY e SYSTEM "e.txt">', '<r>a&e;b</r>');
      expect(recover(xml, options)).toEqual({ events: '<r>a&e;b</r>', codes: ['external-entity'] });
    });

    it.each([
      withSubset('', '<r>&e;</r>'),
      `${STANDALONE}<!DOCTYPE r SYSTEM "r.dtd"><r>&e;</r>`,
      STANDALONE + withSubset(`<!ENTITY % p "<!ENTITY e 'x'>">%p;`, '<r>&e;</r>'),
    ])('refuses an undeclared entity that nothing external may declare: %s', (xml) => {
      expect(errorOf(() => skim(xml, options)).code).toBe('undefined-entity');
    });

    it('reads on after an unread parameter entity only in a standalone document', () => {
      const xml = withSubset('<!ATTLIST r a CDATA "1"><!ENTITY % p SYSTEM "p.ent">%p;<!ATTLIST r b CDATA "2">');
      expect(read(xml, options)).toBe('<r a="1"></r>');
      expect(read(STANDALONE + xml, options)).toBe('<r a="1" b="2"></r>');
    });
  });

  describe('the entities option', () => {
    it('gives plain text, never markup', () => {
      const entities = { e: '<b>&e;' };
      expect(readWith('<!ENTITY a "&e;">', '<r x="&a;">&e;&a;</r>', { entities })).toBe(
        '<r x="<b>&e;"><b>&e;<b>&e;</r>',
      );
    });

    it('yields to an internal declaration', () => {
      expect(readWith('<!ENTITY e "own">', '<r>&e;</r>', { entities: { e: 'given' } })).toBe('<r>own</r>');
    });
  });
});
