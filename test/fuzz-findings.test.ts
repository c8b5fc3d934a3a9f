import { expect, it } from 'vitest';
import { tagRule, XmlParser } from 'xmlbind/engine';
import { loadSchema } from 'xmlbind/schema';
import { rejectionOf } from './support/errors.js';

async function warningsOf(source) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  await new XmlParser([tagRule('//*', () => {})], { mode: 'recover', onWarning }).parseStream(source);
  return warnings;
}

it.each(['<http://www.example.com/abcd>"text<a><b/c\xffd></a>'])(
  'repairs %j with the same warnings, whole and a byte at a time',
  async (text) => {
    const bytes = Buffer.from(text, 'latin1');
    expect(await warningsOf([...bytes].map((byte) => Uint8Array.of(byte)))).toEqual(await warningsOf(bytes));
  },
);

it.each(['<attribute name="a" ref="t:a"/>', '<element name="a" ref="t:a"/>'])('refuses the schema %s', async (body) => {
  const content = `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t">${body}</schema>`;
  expect((await rejectionOf(loadSchema({ name: 'a.xsd', content }))).code).toBe('invalid-schema');
});
