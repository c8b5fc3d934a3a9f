import { describe, expect, it } from 'vitest';
import { XmlReader } from 'xmlbind/engine';

function doctypeOf(xml) {
  const reader = new XmlReader(xml);
  reader.nextTag();
  return reader.doctype;
}

describe('the DOCTYPE that a caller reads', () => {
  it('has its name and identifiers, the public one normalised', () => {
    expect(doctypeOf('<!DOCTYPE r PUBLIC " -//A\n  B//EN " " r.dtd"><r/>')).toEqual({
      name: 'r',
      publicId: '-//A B//EN',
      systemId: ' r.dtd',
      internalSubset: undefined,
      entities: [],
      notations: [],
      instructions: [],
      comments: [],
    });
  });

  it('lists what the internal subset declares, the first of each name', () => {
    const internalSubset = `
      <!ENTITY a "&#65;&b;"><!ENTITY a "again">
      <!ENTITY % p "<!ENTITY b SYSTEM 'b.xml'>">%p;
      <!ENTITY logo PUBLIC "L" "logo.png" NDATA png>
      <!NOTATION png PUBLIC "PNG"><!NOTATION png SYSTEM "again">
      <?tool  a ] b ?><!-- note -->`;
    expect(doctypeOf(`<!DOCTYPE r [${internalSubset}] ><r/>`)).toEqual({
      name: 'r',
      internalSubset,
      entities: [
        { name: 'a', value: 'A&b;' },
        { name: 'b', systemId: 'b.xml' },
        { name: 'logo', publicId: 'L', systemId: 'logo.png', notation: 'png' },
      ],
      notations: [{ name: 'png', publicId: 'PNG' }],
      instructions: [{ target: 'tool', data: 'a ] b ' }],
      comments: [' note '],
    });
  });
});
