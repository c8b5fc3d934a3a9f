import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { XmlReader, XmlStreamReader } from 'xmlbind/engine';
import { errorOf, rejectionOf } from '../../support/errors.js';
import { bytesOf, cut } from '../../support/events.js';

const BODY = `<!DOCTYPE r [<!ENTITY e "<i>y</i>"><!NOTATION n SYSTEM "s">]><r xmlns="urn:a" xmlns:p='urn:p' >a&lt;<!--c--><![CDATA[b]]>
<p:b p:k="v"/><?go  now?><t>x&#xE9;</t><s><deep>z</deep></s>&e;</r >`;
const XML = `<?xml version="1.0" standalone="yes"?>${BODY}`;

const summary = ({ type, name, text, depth }) => `${depth} ${type} ${name}${text && ` ${JSON.stringify(text)}`}`;

function at(name, xml = XML) {
  const reader = new XmlReader(xml);
  for (const type of reader) if (type === 'start-tag' && reader.name === name) break;
  return reader;
}

test('next joins text and passes over comments and instructions', () => {
  const reader = new XmlReader(XML);
  expect(reader.type).toBe('start-document');
  expect(Array.from(reader, () => summary(reader)).slice(0, 7)).toEqual([
    ...['1 start-tag r', '1 text  "a<b\\n"', '2 start-tag p:b', '2 end-tag p:b'],
    ...['2 start-tag t', '2 text  "xé"', '2 end-tag t'],
  ]);
  expect([reader.type, reader.next(), reader.depth]).toEqual(['end-document', 'end-document', 0]);
});

test('nextToken gives every token, with its place and as it is written', () => {
  const reader = new XmlReader(XML);
  const tokens = Array.from(reader.tokens(), (type) => ({
    type,
    raw: reader.raw,
    place: `${reader.line}:${reader.column}`,
  }));
  expect(tokens.slice(0, 10).map(({ type, place }) => `${type} ${place}`)).toEqual([
    ...['doctype 1:39', 'start-tag 1:100', 'text 1:134', 'reference 1:135', 'comment 1:139', 'cdata 1:147'],
    ...['text 1:160', 'start-tag 2:1', 'end-tag 2:1', 'instruction 2:15'],
  ]);
  expect(tokens.map(({ raw }) => raw).join('')).toBe(BODY.replace('&e;', '&e;<i>y</i>'));
  expect(reader.declaration).toEqual({ version: '1.0', encoding: undefined, standalone: true });
  expect(reader.doctype).toMatchObject({
    name: 'r',
    entities: [{ name: 'e' }],
    notations: [{ name: 'n', systemId: 's' }],
  });
});

test('a tag tells its names, attributes and namespaces', () => {
  const reader = at('p:b');
  expect(reader).toMatchObject({
    localName: 'b',
    prefix: 'p',
    namespace: 'urn:p',
    isEmptyElement: true,
    path: '/r/p:b',
  });
  expect(reader.attributes).toEqual([{ name: 'p:k', localName: 'k', prefix: 'p', namespace: 'urn:p', value: 'v' }]);
  expect([reader.attribute('k', 'urn:p'), reader.attribute('k'), reader.namespaceOf('')]).toEqual([
    'v',
    undefined,
    'urn:a',
  ]);
  expect(Object.fromEntries(reader.namespaces)).toEqual({ '': 'urn:a', p: 'urn:p' });
  expect([reader.declarations.length, at('r').declarations.length]).toEqual([0, 2]);
});

test('nextTag, nextText, skipSubTree and require move as in XmlPull', () => {
  const reader = at('p:b');
  expect(reader.nextText()).toBe('');
  expect(reader.nextTag()).toBe('start-tag');
  expect(reader.nextText()).toBe('xé');
  reader.require('end-tag', 't', 'urn:a');
  reader.nextTag();
  reader.skipSubTree();
  expect([summary(reader), reader.next(), reader.path]).toEqual(['2 end-tag s', 'start-tag', '/r/i']);
});

test('a wrong expectation is a located error', () => {
  expect(errorOf(() => at('r').nextTag()).reason).toBe('Expected a start-tag or an end-tag, but found text "a<b\\n".');
  expect(errorOf(() => at('s').nextText())).toMatchObject({ code: 'unexpected-token', line: 2, path: '/r/s/deep' });
  expect(errorOf(() => at('t').require('start-tag', 't', '')).reason).toBe(
    'Expected start-tag []t, but found start-tag [urn:a]t.',
  );
});

test('a skipped subtree is still checked, and the fault stays', () => {
  const reader = at('s', '<r><s><a></b></s></r>');
  const error = errorOf(() => reader.skipSubTree());
  expect(error.code).toBe('mismatched-tag');
  expect(errorOf(() => reader.next())).toBe(error);
});

test('an entity that is not to be had is a token, and an error where its text is wanted', () => {
  const xml = '<!DOCTYPE r SYSTEM "r.dtd"><r>&far;</r>';
  const reader = at('r', xml);
  expect([reader.nextToken(), reader.name]).toEqual(['reference', 'far']);
  expect(errorOf(() => at('r', xml).nextText())).toMatchObject({ code: 'undefined-entity', column: 31 });
  const skipping = at('r', xml);
  skipping.skipSubTree();
  expect(skipping.next()).toBe('end-document');
});

test('a stream reader gives the same events, however the bytes are cut', async () => {
  const whole = new XmlReader(XML);
  const stream = new XmlStreamReader(cut(bytesOf(XML), 1));
  const tell = (reader) => `${summary(reader)} ${reader.raw} ${reader.line}:${reader.column}`;
  const seen = [];
  for await (const _ of stream.tokens()) seen.push(tell(stream));
  expect(seen).toEqual(Array.from(whole.tokens(), () => tell(whole)));
});

test('a stream reader releases its source when it is left or meets a fault', async () => {
  const left = Readable.from(cut(XML, 8));
  for await (const _ of new XmlStreamReader(left)) break;
  const broken = Readable.from(['<r></b>', ...cut(XML, 8)]);
  const reader = new XmlStreamReader(broken);
  await reader.next();
  expect((await rejectionOf(reader.next())).code).toBe('mismatched-tag');
  expect([left.destroyed, broken.destroyed]).toEqual([true, true]);
});
