import { describe, expect, it } from 'vitest';
import { unmarshal, XmlAttr, XmlPath, XmlRoot, XmlTag } from 'xmlbind';
import { errorOf } from '../../support/errors.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

class Address {
  @XmlAttr('why', String, { optional: true }) why?: string;
  @XmlPath('town', String, { optional: true }) town?: string;
}

@XmlRoot('r')
class Person {
  @XmlPath('name', String, { optional: true }) name?: string;
  @XmlPath('alias', [String]) aliases: string[] = [];
  @XmlTag('address', () => Address, { optional: true }) address?: Address;
}

describe.each([{}, { tokenizer: 'saxes' }, { namespaces: false }])(
  'a nil element in a field that is not nillable, %j',
  (options) => {
    it('counts as absent', () => {
      const xml = `<r ${XSI}><name xsi:nil="true"/><alias xsi:nil="1"/><alias/><address xsi:nil="true"/></r>`;
      expect(unmarshal(Person, xml, options)).toEqual({ aliases: [''] });
    });

    it('is still read for its other attributes', () => {
      const { address } = unmarshal(Person, `<r ${XSI}><address xsi:nil="true" why="unknown"/></r>`, options);
      expect(address).toEqual({ why: 'unknown' });
    });

    it('is told apart from one that is not nil', () => {
      expect(unmarshal(Person, `<r ${XSI}><name xsi:nil="false"/></r>`, options).name).toBe('');
    });
  },
);

describe('a missing field is explained', () => {
  @XmlRoot('r')
  class Named {
    @XmlPath('r/name|name', String) name!: string;
  }

  it('when its element is nil', () => {
    const { code, message } = errorOf(() => unmarshal(Named, `<r ${XSI}><name xsi:nil="true"/></r>`));
    expect(code).toBe('missing-field');
    expect(message).toContain('add { nillable: true }');
  });

  it("when its path starts with the class's own element", () => {
    @XmlRoot('r')
    class Repeating {
      @XmlPath('r/name', String) name!: string;
    }
    expect(errorOf(() => unmarshal(Repeating, '<r><name/></r>')).message).toContain("write @XmlPath('name', ...)");
  });
});

describe.each(['scanner', 'saxes'])('an external entity, with the tokenizer %s,', (tokenizer) => {
  const doctype = '<!DOCTYPE r [<!ENTITY more SYSTEM "more.xml">]>';

  it('is an error where it could hold bound elements', () => {
    expect(errorOf(() => unmarshal(Person, `${doctype}<r>&more;</r>`, { tokenizer })).code).toBe('external-entity');
  });

  it('is passed over where nothing is bound', () => {
    expect(unmarshal(Person, `${doctype}<r><log>&more;</log><name>n</name></r>`, { tokenizer }).name).toBe('n');
  });
});

it.each([null, 'strict', { subclasses: Person }, { trace: true }])('refuses the options %o', (options) => {
  expect(errorOf(() => unmarshal(Person, '<r/>', options)).code).toBe('invalid-argument');
});

it.each([
  ['&lt;r/&gt;', 'escaped'],
  ['"<r/>"', 'JSON'],
  ['Not Found', 'plain text'],
  ['data/people.xml', 'name of a file'],
])('says what %s is', (input, what) => {
  expect(errorOf(() => unmarshal(Person, input)).message).toContain(what);
});
