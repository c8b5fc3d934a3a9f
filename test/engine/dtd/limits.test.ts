import { describe, expect, it } from 'vitest';
import { errorOf } from '../../support/errors.js';
import { read, refusal, skim, withSubset } from './read.js';

/** Entities e0 to e{top}, each of which refers `times` times to the one before it. */
function tower(top, times, leaf, parameter = false) {
  const [mark, sign] = parameter ? ['% ', '&#37;'] : ['', '&'];
  const text = (level) => (level === 0 ? leaf : `${sign}e${level - 1};`.repeat(times));
  return Array.from({ length: top + 1 }, (_, level) => `<!ENTITY ${mark}e${level} "${text(level)}">`).join('');
}

describe.each(['scanner', 'saxes'])('limits on a DTD, with %s', (tokenizer) => {
  const small = { tokenizer, limits: { entityAllowance: 1000, entityExpansion: 2 } };

  it.each([
    ['content', withSubset(tower(9, 10, 'lol'), '<r>&e9;</r>')],
    ['content, of nothing', withSubset(tower(9, 10, ''), '<r>&e9;</r>')],
    ['content, of elements', withSubset(tower(9, 10, '<a/>'), '<r>&e9;</r>')],
    ['an attribute', withSubset(tower(9, 10, 'lol'), '<r a="&e9;"/>')],
    ['a default', withSubset(`${tower(9, 10, 'lol')}<!ATTLIST unused a CDATA "&e9;">`)],
    ['parameter entities', withSubset(`${tower(9, 10, '<!--lol-->', true)}%e9;`)],
  ])('refuses a billion laughs in %s, wanted or not', (_, xml) => {
    for (const error of [refusal(xml, { tokenizer, mode: 'recover' }), errorOf(() => skim(xml, { tokenizer }))]) {
      expect(error.code).toBe('limit-exceeded');
      expect(error.reason).toContain('limits.entityExpansion');
    }
  });

  it('accepts a bomb that is only declared, or only mentioned', () => {
    const subset = `${tower(9, 10, 'lol')}<!ENTITY a "<!--&e9;--><?p &e9;?><![CDATA[&e9;]]>">`;
    expect(read(withSubset(subset, '<r>&a;</r>'), { tokenizer })).toBe('<r>&e9;</r>');
  });

  it('counts every use of an entity, in bytes', () => {
    const xml = (uses) => withSubset(`<!ENTITY a "${'é'.repeat(50)}">`, `<r>${'&a;'.repeat(uses)}</r>`);
    expect(read(xml(10), small)).toBe(`<r>${'é'.repeat(500)}</r>`);
    expect(refusal(xml(11), small).reason).toContain('limits.entityExpansion');
  });

  it('counts every use of a default', () => {
    const xml = withSubset(`<!ATTLIST e a CDATA "${'x'.repeat(200)}">`, `<r>${'<e/>'.repeat(50)}</r>`);
    expect(refusal(xml, small).reason).toContain('limits.entityExpansion');
  });

  it('counts nothing for predefined and numeric references, or for the entities option', () => {
    const limits = { entityAllowance: 0, entityExpansion: 0, entityDepth: 0 };
    const xml = '<r a="&e;&lt;&#65;">&e;&lt;&#65;</r>';
    expect(read(xml, { tokenizer, limits, entities: { e: 'x' } })).toBe('<r a="x<A">x<A</r>');
  });

  it.each([
    ['content', (top) => withSubset(tower(top, 1, 'x'), `<r>&e${top};</r>`)],
    ['an attribute', (top) => withSubset(tower(top, 1, 'x'), `<r a="&e${top};"/>`)],
    ['parameter entities', (top) => withSubset(`${tower(top, 1, '', true)}%e${top};`)],
  ])('lets entities nest 20 deep in %s, and deeper on request', (_, xml) => {
    expect(skim(xml(19), { tokenizer })).toBe(1);
    expect(refusal(xml(20), { tokenizer }).reason).toContain('limits.entityDepth');
    expect(skim(xml(10_000), { tokenizer, limits: { entityDepth: Infinity } })).toBe(1);
  });

  it('keeps valueSize in an expanded attribute', () => {
    const xml = withSubset(tower(3, 10, 'x'), '<r a="&e3;"/>');
    expect(refusal(xml, { tokenizer, limits: { valueSize: 900 } }).reason).toContain('limits.valueSize');
  });

  it.each(['<!ELEMENT # ANY>', '<!ENTITY # "">', '<!ENTITY a "&#;">', '<?# ?>'])('keeps nameLength in %s', (subset) => {
    const options = { tokenizer, limits: { nameLength: 8 } };
    expect(skim(withSubset(subset.replace('#', '𐀀'.repeat(8))), options)).toBe(1);
    expect(refusal(withSubset(subset.replace('#', 'n'.repeat(9))), options).reason).toContain('limits.nameLength');
  });

  it('reads a content model of any depth', () => {
    expect(skim(withSubset(`<!ELEMENT r ${'('.repeat(50_000)}a${')'.repeat(50_000)}>`), { tokenizer })).toBe(1);
  });
});
