import { describe, expect, it } from 'vitest';
import { marshal, unmarshal, XmlPath } from 'xmlbind';
import { errorOf } from '../../support/errors.js';
import { bindFields } from '../../support/models.js';

const options = { content: 'outer' };
const single = bindFields({ note: XmlPath('note', String, options) });
const list = bindFields({ note: XmlPath('note', [String], options) });

describe('a value of outer XML', () => {
  it.each([
    '<note/><admin>true</admin>',
    '<note/><note/>',
    '<admin/>',
    '<note xmlns="urn:other"/>',
    'text<note/>',
    '<note/></r><r>',
    '<!-- only -->',
    ' ',
  ])('may not be %j', (note) => {
    const preserved = Object.assign(unmarshal(single, '<r><note/></r>', { preserve: true }), { note });
    for (const write of [
      () => marshal(single, { note }),
      () => marshal(list, { note: [note] }),
      () => marshal(preserved),
      () => marshal(preserved, { exact: true }),
    ])
      expect(errorOf(write).field).toBe('R.note');
  });

  it("is one element with the field's name", () => {
    const note = '<note a="1"><admin/></note>';
    expect(marshal(single, { note }, { declaration: false })).toBe(`<r>${note}</r>`);
  });
});
