import fc from 'fast-check';
import { XmlDocument } from 'libxml2-wasm';
import { expect, it } from 'vitest';
import { fromPlain, marshal, marshalStream, toPlain, unmarshal } from 'xmlbind';
import { documents, model } from '../support/models.js';

const formats = fc.record({
  indent: fc.constantFrom(0, 2, '\t'),
  quote: fc.constantFrom('"', "'"),
  encoding: fc.constantFrom('UTF-8', 'UTF-16', 'ISO-8859-1', 'US-ASCII'),
});
const seeded = { seed: 20240604, numRuns: 120 };

it('reads back what it wrote, indented or not and in every encoding, and so does libxml2', async () => {
  const property = fc.asyncProperty(documents, formats, async ({ binding, value }, format) => {
    const bytes = new Uint8Array(await new Response(marshalStream(binding, value, format)).arrayBuffer());
    expect(unmarshal(binding, bytes, { mode: 'strict', unknown: 'error', repeated: 'error' })).toEqual(value);
    const document = XmlDocument.fromBuffer(bytes);
    const rewritten = document.toString({ format: false, encoding: 'utf-8' });
    document.dispose();
    expect(unmarshal(binding, rewritten)).toEqual(value);
  });
  await fc.assert(property, seeded);
});

it('writes the same document again after reading it with preserve', () => {
  const property = fc.property(documents, formats, ({ binding, value }, format) => {
    const xml = marshal(binding, value, format);
    expect(marshal(unmarshal(binding, xml, { preserve: true }), format)).toBe(xml);
  });
  fc.assert(property, seeded);
});

it('writes any new values that are put into an object read with preserve', () => {
  const pairs = model.chain(({ binding, values }) => fc.tuple(fc.constant(binding), values, values));
  const property = fc.property(pairs, ([binding, before, after]) => {
    const object = unmarshal(binding, marshal(binding, before), { preserve: true });
    for (const key of Object.keys(after)) object[key] = after[key];
    expect(unmarshal(binding, marshal(object, { indent: 1 }), { repeated: 'error' })).toEqual(after);
  });
  fc.assert(property, seeded);
});

it('gets the values back from JSON', () => {
  const property = fc.property(documents, ({ binding, value }) => {
    const again = fromPlain(binding, JSON.parse(JSON.stringify(toPlain(value))));
    expect(toPlain(again)).toEqual(JSON.parse(JSON.stringify(toPlain(value))));
    expect(unmarshal(binding, marshal(again))).toEqual(again);
  });
  fc.assert(property, seeded);
});
