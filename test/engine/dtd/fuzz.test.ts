import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { XmlError } from 'xmlbind/engine';
import { read, recover } from './read.js';

const DECLARATIONS = [
  '<!ELEMENT r ((a|b)*,c?)+>',
  '<!ELEMENT a (#PCDATA|b)*>',
  '<!ATTLIST r x NMTOKENS " 1  2 " y (p|q) #FIXED "p" z NOTATION (n) #IMPLIED>',
  '<!ATTLIST r w CDATA "&a;&#10;">',
  '<!ENTITY a "é&b;">',
  '<!ENTITY a SYSTEM "a.txt">',
  '<!ENTITY b "&#38;#60;😀">',
  `<!ENTITY b "<i k='&a;'/>">`,
  '<!ENTITY u PUBLIC "p" "s" NDATA n>',
  `<!ENTITY % p "<!ENTITY b '2'>&#37;q;">`,
  '<!ENTITY % q "&#37;p;">',
  '<!NOTATION n PUBLIC "p">',
  '%p;',
  '<!-- c -->',
  '<?t d?>',
];
const DAMAGE = ['', ...'<>[]()|,*%&#;:"\' \n-?!é', '<!', '-->', '&#0;', '&a;', '%p;', 'SYSTEM'];

const edit = fc.tuple(fc.nat(1000), fc.nat(3), fc.constantFrom(...DAMAGE));
const documents = fc
  .tuple(
    fc.constantFrom('', '<?xml version="1.0" standalone="yes"?>', '<?xml version="1.1"?>'),
    fc.constantFrom('', ' SYSTEM "r.dtd"'),
    fc.array(fc.constantFrom(...DECLARATIONS), { maxLength: 8 }),
    fc.array(edit, { maxLength: 3 }),
    fc.constantFrom('<r/>', '<r>&a;</r>', '<r x="&b;">&b;</r>'),
  )
  .map(([prolog, external, declarations, edits, root]) => {
    const doctype = [...`<!DOCTYPE r${external} [${declarations.join('')}]>`];
    for (const [place, length, text] of edits) doctype.splice(place % doctype.length, length, text);
    return prolog + doctype.join('') + root;
  });

/** The result, or `undefined` after a located XmlError. */
function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof XmlError) || error.line === undefined) throw error;
    return undefined;
  }
}

describe('damaged DOCTYPEs', () => {
  it('throw only located XmlErrors, and recovery changes nothing in those that are well-formed', () => {
    const verdicts = { accepted: 0, refused: 0 };
    const property = fc.property(documents, (xml) => {
      const events = attempt(() => read(xml));
      const recovered = attempt(() => recover(xml));
      verdicts[events === undefined ? 'refused' : 'accepted']++;
      if (events !== undefined) expect(recovered).toEqual({ events, codes: [] });
      else expect(recovered?.codes).not.toEqual([]);
    });
    fc.assert(property, { seed: 28, numRuns: 2000 });
    expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(100);
  });
});
