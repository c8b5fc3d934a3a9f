import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { unmarshal, unmarshalEach, XmlPath, XmlType } from 'xmlbind';
import { AtomFeed, RdfFeed, RssFeed, RssItem, readFeed, readFeedItems, readFeedStream } from 'xmlbind/feeds';
import { errorOf, rejectionOf } from '../support/errors.js';
import { ATOM, atom, RDF, rss, XHTML } from './documents.js';

const ITEMS = '<item><title>a</title></item><item><title>b</title></item>';
const CHANNEL = `<channel><title>T</title>${ITEMS}</channel>`;
const BESIDE = `<channel><title>T</title></channel>${ITEMS}`;
const ENTRIES = '<title>T</title><entry><title>a</title></entry><entry><title>b</title></entry>';

describe.each([
  ['RSS 0.91 with its DOCTYPE', 'rss 0.91', `<!DOCTYPE rss SYSTEM "rss-0.91.dtd"><rss version="0.91">${CHANNEL}</rss>`],
  ['RSS in a namespace of its own', 'rss 2.0', `<rss version="2.0" xmlns="urn:anything">${CHANNEL}</rss>`],
  ["RSS in Atom's namespace", 'rss 2.0', `<rss version="2.0" xmlns="${ATOM}">${CHANNEL}</rss>`],
  ['RSS in capitals', 'rss 2.0', `<RSS version="2.0">${CHANNEL.replace(/<.*?>/g, (tag) => tag.toUpperCase())}</RSS>`],
  ['items outside the channel', 'rss 2.0', `<rss version="2.0">${BESIDE}</rss>`],
  ['items after a tag that is left open', 'rss 2.0', rss(`<title>T</title><atom:link rel="self" href="s">${ITEMS}`)],
  ['items inside each other', 'rss 2.0', rss('<title>T</title><item><title>a</title><item><title>b</title><item/>')],
  ['items in a wrapper', 'rss 2.0', rss(`<title>T</title><items>${ITEMS}</items>`)],
  [
    'RSS after a server error',
    'rss 2.0',
    `<br /><b>Warning</b>: x<?xml version="1.0"?>${rss(`<title>T</title>${ITEMS}`)}`,
  ],
  ['RSS after a long comment', 'rss 2.0', `<!--${'é'.repeat(3000)}--><rss version="2.0">${CHANNEL}</rss>`],
  ['RSS that is cut short', 'rss 2.0', `<rss version="2.0">${CHANNEL.slice(0, -20)}`],
  ['RSS 1.0', 'rdf 1.0', `<r:RDF xmlns:r="${RDF}" xmlns="http://purl.org/rss/1.0/">${BESIDE}</r:RDF>`],
  ['RSS 0.90', 'rdf 0.90', `<r:RDF xmlns:r="${RDF}" xmlns="http://my.netscape.com/rdf/simple/0.9/">${BESIDE}</r:RDF>`],
  ['RDF with no namespace', 'rdf 1.0', `<rdf:RDF>${CHANNEL}</rdf:RDF>`],
  [
    'RSS 1.0 with a prefix',
    'rdf 1.0',
    `<RDF xmlns="${RDF}" xmlns:s="http://purl.org/rss/1.0/">${BESIDE.replace(/<\/?/g, '$&s:')}</RDF>`,
  ],
  ['Atom 1.0', 'atom 1.0', atom(ENTRIES)],
  ['Atom 0.3', 'atom 0.3', `<feed version="0.3" xmlns="http://purl.org/atom/ns#">${ENTRIES}</feed>`],
  ['Atom with no namespace', 'atom 1.0', `<feed>${ENTRIES}</feed>`],
  ['Atom with a namespace that is off', 'atom 1.0', `<feed xmlns="https://www.w3.org/2005/atom/">${ENTRIES}</feed>`],
  [
    'Atom with a prefix',
    'atom 1.0',
    `<a:feed xmlns:a="${ATOM}" xmlns="${XHTML}">${ENTRIES.replace(/<\/?/g, '$&a:')}</a:feed>`,
  ],
])('%s', (_, format, xml) => {
  const outline = (feed, items = feed.items) => [
    `${feed.format} ${feed.version}`,
    feed.title,
    ...items.map((item) => item.title),
  ];

  test('is read whole', () => expect(outline(readFeed(xml))).toEqual([format, 'T', 'a', 'b']));

  test('is read item by item', async () => {
    const stream = readFeedItems(xml.match(/.{1,7}/gs));
    const items = [];
    for await (const item of stream) items.push(item);
    expect(outline(stream.feed, items)).toEqual([format, 'T', 'a', 'b']);
  });
});

test('items whose end tags are missing keep their order', () => {
  const items = '<item><title>a</title><item><title>b</title><item><title>c</title>';
  for (const xml of [rss(items), atom(items.replaceAll('item', 'entry'))]) {
    expect(readFeed(xml).items.map((item) => item.title)).toEqual(['a', 'b', 'c']);
  }
});

test('a lone entry is a feed of one item', async () => {
  const xml = `<entry xmlns="${ATOM}"><title>a</title></entry>`;
  expect(readFeed(xml)).toMatchObject({ format: 'atom', items: [{ title: 'a' }] });
  const titles = [];
  for await (const item of readFeedItems(xml)) titles.push(item.title);
  expect(titles).toEqual(['a']);
});

test('repairs are listed, and told to onWarning', () => {
  const told = [];
  const xml = '<rss><channel><title>R&D &rarr; &nbsp;x</title><item><dc:creator>Jo</dc:creator></item></channel></rss>';
  const feed = readFeed(xml, { onWarning: (warning) => told.push(warning) });
  expect(feed).toMatchObject({ title: 'R&D → \u00a0x', items: [{ authors: [{ name: 'Jo' }] }] });
  const codes = ['invalid-reference', 'undefined-entity', 'undefined-entity', 'undeclared-prefix'];
  expect(feed.warnings.map(({ code }) => code)).toEqual(codes);
  expect(told).toEqual(feed.warnings);
  expect(errorOf(() => readFeed(xml, { mode: 'strict' })).code).toBe('invalid-reference');
});

test('the list of warnings is bounded, and a flood of one kind hides no other', () => {
  const { warnings } = readFeed(rss(`<title>${'& '.repeat(1100)}</title><pubDate>x</pubDate>`));
  expect([warnings.length, warnings.at(-1).code]).toEqual([1001, 'invalid-value']);
});

test.each([
  ['', /is empty/],
  ['\ufeff \n', /is empty/],
  ['<!DOCTYPE html>\n<html lang=en><title>404</title>', /an HTML page/],
  ['<!doctype html><meta charset=utf-8><main>x', /an HTML page/],
  ['<h1>Bad gateway</h1>', /an HTML page/],
  ['{"version":"https://jsonfeed.org/version/1.1","items":[{"content_html":"<p>x</p>"}]}', /a JSON Feed/],
  ['{"contents":"<rss><channel></channel></rss>"}', /is JSON/],
  ['Too many requests', /is text.*Too many requests/],
  ['https://example.com/feed.xml', /not its URL/],
  ['<?xml version="1.0"?>', /ends before its root/],
  ['<opml version="2.0"/>', /OPML/],
  ['<urlset/>', /sitemap/],
  ['<Error><Code>AccessDenied</Code></Error>', /its root is <Error>/],
  [`<rdf:RDF xmlns:rdf="${RDF}"><rdf:Description/></rdf:RDF>`, /RDF, but not/],
  ['<feed><product/></feed>', /not an Atom feed/],
  [gzipSync(rss(ITEMS)), /compressed with gzip/],
])('says what %j is', async (input, message) => {
  const drain = async () => {
    for await (const _ of readFeedItems(input));
  };
  const errors = [errorOf(() => readFeed(input)), await rejectionOf(readFeedStream(input)), await rejectionOf(drain())];
  for (const error of errors)
    expect([error.code, error.message]).toEqual(['not-a-feed', expect.stringMatching(message)]);
});

test("the format's own object is reachable, but not printed", () => {
  const feed = readFeed(rss('<ttl>60</ttl><item><source url="urn:talk"/></item>'));
  expect([feed.raw.channel.ttl, feed.items[0].raw.source.url]).toEqual([60, 'urn:talk']);
  expect(JSON.stringify(feed) + inspect(feed, { depth: 9 })).not.toMatch(/ttl|urn:talk|undefined/);
});

test('a subclass adds a namespace to the items', () => {
  @XmlType({ prefixes: { w: 'urn:weather' } })
  class Report extends RssItem {
    @XmlPath('w:wind', Number) wind = 0;
  }
  const xml = rss('<item><title>Gale</title><wind xmlns="urn:weather">8</wind></item>');
  expect(readFeed(xml, { subclasses: [Report] }).items[0].raw).toMatchObject({ title: 'Gale', wind: 8 });
});

test('the classes work with plain unmarshal and unmarshalEach', async () => {
  expect(unmarshal(AtomFeed, atom(ENTRIES)).entries[1].title.value).toBe('b');
  const rdf = `<r:RDF xmlns:r="${RDF}" xmlns="http://purl.org/rss/1.0/">${BESIDE}</r:RDF>`;
  expect(unmarshal(RdfFeed, rdf).items[1].title).toBe('b');
  const titles = [];
  for await (const item of unmarshalEach(RssFeed, 'items', rss(ITEMS))) titles.push(item.title);
  expect(titles).toEqual(['a', 'b']);
});
