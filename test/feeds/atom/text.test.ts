import { expect, test } from 'vitest';
import { fromPlain, marshal, toPlain, unmarshal } from 'xmlbind';
import { AtomFeed, AtomLink, AtomText, AtomXml, readFeed } from 'xmlbind/feeds';
import { errorOf } from '../../support/errors.js';
import { atom, atomItem, XHTML } from '../documents.js';

const HEAD = '<id>urn:a</id><title>T</title><updated>2024-06-04T09:00:00Z</updated>';
const feedOf = (entry) =>
  unmarshal(AtomFeed, atom(`${HEAD}<author><name>Jo</name></author><entry>${HEAD}${entry}</entry>`));
const xhtml = (attributes, inner) =>
  `<content type="xhtml"><div xmlns="${XHTML}"${attributes}>${inner}</div></content>`;
const MATH = '<math xmlns="http://www.w3.org/1998/Math/MathML"><mi>x</mi></math>';

function written(entry) {
  const feed = feedOf('<link href="urn:p"/>');
  Object.assign(feed.entries[0], entry);
  return marshal(feed);
}

test('an empty XHTML element is one tag in HTML', () => {
  expect(atomItem(xhtml('', 'a<br></br><img src="b"></img>')).content).toBe('a<br/><img src="b"/>');
});

test('a prefix that the div declares stays bound', () => {
  const feed = feedOf(xhtml(' xmlns:s="urn:s" xmlns:t="urn:t"', '<s:a>y</s:a><p><i t:b="c"/></p><p>z</p>'));
  const { value } = feed.entries[0].content;
  expect(value).toBe('<s:a xmlns:s="urn:s">y</s:a><p xmlns:t="urn:t"><i t:b="c"/></p><p>z</p>');
  expect(unmarshal(AtomFeed, marshal(feed)).entries[0].content.value).toBe(value);
});

test('xml:base and xml:lang count on the div, and xml:base on any element that holds a URL', () => {
  const author = '<author><name>Jo</name><uri xml:base="/u/">jo</uri></author>';
  const entry = `<entry xml:base="/e/">${xhtml(' xml:base="d/" xml:lang="fr"', 'a')}</entry>`;
  const xml = atom(`<logo xml:base="/l/">a.png</logo><icon xml:base="/i/">b.png</icon>${author}${entry}`);
  expect(readFeed(xml, { url: 'https://h.test/' })).toMatchObject({
    image: 'https://h.test/l/a.png',
    icon: 'https://h.test/i/b.png',
    authors: [{ url: 'https://h.test/u/jo' }],
    items: [{ base: 'https://h.test/e/d/', language: 'fr' }],
  });
});

test.each([
  'type="application/octet-stream"',
  'type="application/json" mode="base64"',
  'type="text/csv" mode="base64"',
])('Base64 that holds text is decoded: %s', (type) => {
  const elements = ['title', 'summary', 'content'].map((name) => `<${name} ${type}>Q2Fm\nw6k=</${name}>`);
  expect(atomItem(elements.join(''))).toMatchObject({ title: 'Café', summary: 'Café', content: 'Café' });
});

test('binary content is an enclosure of its type', () => {
  const { content, enclosures } = atomItem('<content type="application/zip">UEsD\nBAA=</content>');
  expect([content, enclosures]).toEqual([
    undefined,
    [{ url: 'data:application/zip;base64,UEsDBAA=', type: 'application/zip' }],
  ]);
});

test('content of any XML type is read and written as XML', () => {
  const element = `<content type="application/mathml+xml">${MATH}</content>`;
  const feed = feedOf(element);
  expect(feed.entries[0].content).toBeInstanceOf(AtomXml);
  expect(marshal(feed)).toContain(element);
  expect(marshal(fromPlain(AtomFeed, JSON.parse(JSON.stringify(toPlain(feed)))))).toContain(element);
  for (const Class of [AtomXml, AtomText]) {
    expect(written({ content: new Class(MATH, 'application/mathml+xml') })).toContain(element);
  }
});

test('a media type may be in capitals, and a relation an IRI', () => {
  expect(written({ content: new AtomText('a,b', 'TEXT/csv') })).toContain('>a,b<');
  const rel = 'http://www.iana.org/assignments/relation/alternate';
  expect(written({ links: [new AtomLink('urn:p', rel)] })).toContain(rel);
});

test.each([
  [{ title: new AtomText('a', 'text/html') }, /type text, html or xhtml/],
  [{ summary: new AtomText('a'), content: Object.assign(new AtomText('', 'html'), { src: 'urn:c' }) }, /a media type/],
  [{ links: [new AtomLink('urn:p'), new AtomLink('urn:q', 'alternate')] }, /differ in their type or hreflang/],
])('what RFC 4287 forbids is refused: case %#', (entry, message) => {
  expect(errorOf(() => written(entry))).toMatchObject({
    code: 'invalid-write',
    reason: expect.stringMatching(message),
  });
});
