import fc from 'fast-check';
import { expect, it } from 'vitest';
import { defineBinding, marshal, unmarshalEach, XmlAttr, XmlPath, XmlTag } from 'xmlbind';
import { bindFields, model } from '../../support/models.js';

const numRuns = Number(process.env.RUNS ?? 150);

const DAMAGE = [
  'x',
  '<i>y</i>',
  '&',
  '&nbsp;',
  '<',
  '<br>',
  '</q>',
  '<!--c-->',
  '\u0001',
  ' ',
  '<![CDATA[]]>',
  '<u:v/>',
];

/** A list of random objects, with other fields before, between and after its items. */
const lists = model.chain(({ binding, values }) => {
  const type = bindFields({
    marks: XmlPath('mark', [String]),
    last: XmlPath('mark', String, { optional: true }),
    items: XmlTag('item', () => [binding]),
  });
  const part = values.map((item) => {
    const xml = marshal(type, { marks: ['é😀'], items: [item] }, { declaration: false });
    return xml.slice(xml.indexOf('>') + 1, -'</r>'.length);
  });
  const xml = fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => `<r xmlns:p="urn:p">${parts.join('')}</r>`);
  return fc.record({ type: fc.constant(type), xml });
});

function damaged(xml, edits) {
  const pieces = xml.split(/(?<=>)/);
  for (const [at, piece, replaces] of edits) pieces.splice(1 + (at % (pieces.length - 1)), Number(replaces), piece);
  return pieces.join('');
}

function* cut(bytes, sizes) {
  for (let at = 0, index = 0; at < bytes.length; index++) {
    const end = at + sizes[index % sizes.length];
    yield bytes.subarray(at, end);
    at = end;
  }
}

/** All that a caller can see, in the order in which it happens. */
async function observe(type, source, options) {
  const seen = [];
  const each = unmarshalEach(type, 'items', source, { ...options, onWarning: (warning) => seen.push(warning) });
  try {
    for await (const item of each) seen.push({ item: structuredClone(item), root: structuredClone(each.root) });
    seen.push(each.root);
  } catch ({ name, code, reason, line, column, path }) {
    expect(name).toBe('XmlError');
    seen.push({ code, reason, line, column, path });
  }
  return seen;
}

it('gives the same items, root, warnings and error in the same order, however a document is cut', async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...DAMAGE), fc.boolean()), { maxLength: 3 });
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 4 });
  const options = fc.record({
    mode: fc.constantFrom('recover', 'tolerant'),
    onError: fc.constantFrom('skip', 'warn', 'collect', 'throw'),
    unknown: fc.constantFrom('ignore', 'error'),
    tokenizer: fc.constantFrom('scanner', 'saxes'),
  });
  const property = fc.asyncProperty(lists, edits, sizes, options, async ({ type, xml }, edits, sizes, options) => {
    const bytes = Buffer.from(damaged(xml, edits));
    expect(await observe(type, cut(bytes, sizes), options)).toEqual(await observe(type, bytes, options));
  });
  await fc.assert(property, { seed: 12, numRuns, endOnFailure: true });
});

it.each(['scanner', 'saxes'])(
  'shows the document up to the end of each item and no further (%s)',
  async (tokenizer) => {
    const payment = defineBinding(class Payment {}, { fields: { fee: XmlAttr('fee', Number, { optional: true }) } });
    const type = bindFields({ accounts: XmlPath('account', [String]), items: XmlTag('pay', () => [payment]) });
    const xml = '<r><account>A</account><pay fee="1"/><account>B</account><pay fee=""/><account>C</account></r>';
    expect(await observe(type, xml, { tokenizer })).toMatchObject([
      { item: { fee: 1 }, root: { accounts: ['A'] } },
      { code: 'empty-value' },
      { item: {}, root: { accounts: ['A', 'B'] } },
      { accounts: ['A', 'B', 'C'] },
    ]);
  },
);
