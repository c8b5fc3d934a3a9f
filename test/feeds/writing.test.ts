import { describe, expect, test } from 'vitest';
import { fromPlain, marshal, toPlain, unmarshal } from 'xmlbind';
import {
  AtomEntry,
  AtomFeed,
  AtomLink,
  AtomPerson,
  AtomText,
  AtomXhtml,
  Opml,
  OpmlOutline,
  RssEnclosure,
  RssFeed,
  RssItem,
  readFeed,
} from 'xmlbind/feeds';
import { hasCorpus, readCorpus } from '../support/corpus.js';
import { errorOf } from '../support/errors.js';
import { ATOM, atom, RDF, rss, XHTML } from './documents.js';

const NINE = new Date('2024-06-04T09:00:00Z');
const write = (feed) => marshal(feed, { declaration: false });
const CHANNEL = '<title>T</title><link>urn:site</link><description>D</description>';
const HEAD = '<id>urn:a</id><title>T</title><updated>2024-06-04T09:00:00Z</updated>';
const AUTHOR = '<author><name>Jo</name></author>';

function rssFeed(item) {
  const feed = new RssFeed();
  Object.assign(feed.channel, { title: 'T', link: 'urn:site', description: 'D' });
  feed.items.push(Object.assign(new RssItem(), item));
  return feed;
}

function atomFeed(entry, feed?) {
  const head = { id: 'urn:a', title: new AtomText('T'), updated: NINE };
  const entries = [Object.assign(new AtomEntry(), head, entry)];
  return Object.assign(new AtomFeed(), head, { authors: [new AtomPerson('Jo')], entries }, feed);
}

test('RSS is written as 2.0, with RFC 822 dates and nothing that is unused', () => {
  const feed = rssFeed({
    description: '<p>a</p>',
    pubDate: NINE,
    enclosures: [new RssEnclosure('urn:e', 'audio/mpeg')],
  });
  expect(write(feed)).toBe(
    `<rss version="2.0"><channel>${CHANNEL}<item><description>&lt;p&gt;a&lt;/p&gt;</description>` +
      '<pubDate>Tue, 04 Jun 2024 09:00:00 GMT</pubDate><enclosure url="urn:e" length="0" type="audio/mpeg"/>' +
      '</item></channel></rss>',
  );
});

test('Atom is written with RFC 3339 dates, and each kind of text in its own way', () => {
  const feed = atomFeed({ summary: new AtomText('<p>', 'html'), content: new AtomXhtml('a <b>&lt;</b>') });
  expect(write(feed)).toBe(
    `<feed xmlns="${ATOM}">${HEAD}${AUTHOR}<entry>${HEAD}<summary type="html">&lt;p&gt;</summary>` +
      `<content type="xhtml"><div xmlns="${XHTML}">a <b>&lt;</b></div></content></entry></feed>`,
  );
});

test('older versions are written as the current ones', () => {
  const old = `<feed version="0.3" xmlns="http://purl.org/atom/ns#"><id>urn:a</id><title>T</title>
    <modified>2024-06-04T11:00:00+02:00</modified><tagline type="text/html" mode="escaped">x</tagline></feed>`;
  expect(write(unmarshal(AtomFeed, old))).toBe(
    `<feed xmlns="${ATOM}">${HEAD}<subtitle type="html">x</subtitle></feed>`,
  );
  expect(write(unmarshal(RssFeed, `<rss version="0.91"><channel>${CHANNEL}</channel></rss>`))).toBe(
    `<rss version="2.0"><channel>${CHANNEL}</channel></rss>`,
  );
});

test.each([
  [new RssFeed(), /channel needs its title/],
  [rssFeed({ link: 'urn:x' }), /title or a description/],
  [rssFeed({ title: 'a', enclosures: [new RssEnclosure('urn:e')] }), /enclosure needs its type/],
  [atomFeed({}, { updated: undefined }), /feed needs its updated/],
  [atomFeed({}), /urn:a needs content or an alternate link/],
  [atomFeed({ links: [new AtomLink('urn:x')] }, { authors: [] }), /needs an author/],
  [atomFeed({ content: new AtomText('AAAA', 'image/png') }), /needs a summary/],
  [new Opml(), /at least one outline/],
  [readFeed(`<r:RDF xmlns:r="${RDF}"><channel>${CHANNEL}</channel></r:RDF>`).raw, /into an RssFeed/],
])('refuses to write an invalid feed: case %#', (feed, message) => {
  expect(errorOf(() => write(feed))).toMatchObject({ code: 'invalid-write', message: expect.stringMatching(message) });
});

test('the modules are read, and survive writing and plain data', () => {
  const xml = rss(`${CHANNEL}<sy:updatePeriod>daily</sy:updatePeriod><atom:link rel="self" href="urn:s"/>
    <itunes:owner><itunes:name>Jo</itunes:name><itunes:email>jo@h.test</itunes:email></itunes:owner>
    <itunes:category text="A"><itunes:category text="B"/></itunes:category><itunes:explicit>clean</itunes:explicit>
    <podcast:locked owner="jo@h.test">yes</podcast:locked><skipHours><hour>1</hour><hour>2</hour></skipHours>
    <item><title>a</title><slash:comments>3</slash:comments><georss:point>1.5 -2</georss:point>
      <thr:in-reply-to ref="urn:p"/><dc:date>2024-06-04T09:00:00Z</dc:date><itunes:image href="urn:i"/>
      <podcast:transcript url="urn:t" type="text/vtt"/><content:encoded>&lt;p></content:encoded>
      <media:group><media:content url="urn:m"><media:credit role="by">Al</media:credit></media:content></media:group>
    </item>`);
  const feed = unmarshal(RssFeed, xml);
  expect(feed.channel).toMatchObject({
    syndication: { updatePeriod: 'daily' },
    itunes: { ownerName: 'Jo', explicit: false, categories: [{ text: 'A', subcategories: [{ text: 'B' }] }] },
    podcast: { locked: true, lockOwner: 'jo@h.test' },
    skipHours: [1, 2],
  });
  expect(feed.items[0]).toMatchObject({
    slash: { comments: 3 },
    geo: { point: [1.5, -2] },
    threading: { inReplyTo: [{ ref: 'urn:p' }] },
    podcast: { transcripts: [{ url: 'urn:t' }] },
    media: { groups: [{ contents: [{ credits: [{ role: 'by', name: 'Al' }] }] }] },
  });
  expect(unmarshal(RssFeed, write(feed), { mode: 'strict' })).toEqual(feed);
  expect(fromPlain(RssFeed, JSON.parse(JSON.stringify(toPlain(feed))))).toEqual(feed);
});

test.each([
  '<content type="application/xml"><a xmlns="urn:x">&lt;<b/></a></content>',
  `<content type="xhtml"><div xmlns="${XHTML}"><p>a</p><p>b</p></div></content>`,
  '<summary>s</summary><content type="video/mp4" src="urn:v"/>',
])('%s is written as it was read', (content) => {
  const feed = unmarshal(AtomFeed, atom(`${HEAD}${AUTHOR}<entry>${HEAD}${content}</entry>`));
  expect(write(feed)).toContain(content);
  expect(write(fromPlain(AtomFeed, JSON.parse(JSON.stringify(toPlain(feed)))))).toContain(content);
});

test('OPML is read in any letter case, and written with its head and all attributes', () => {
  const opml = unmarshal(
    Opml,
    '<opml version="1.0"><body><outline title="F" mine="1"><outline text="a" xmlurl="urn:a"/></outline></body></opml>',
  );
  opml.outlines.push(new OpmlOutline('b', 'urn:b'));
  expect(write(opml)).toBe(
    '<opml version="2.0"><head/><body><outline text="F" title="F" mine="1"><outline text="a" xmlUrl="urn:a"/></outline>' +
      '<outline text="b" type="rss" xmlUrl="urn:b"/></body></opml>',
  );
});

describe.skipIf(!hasCorpus)('real feeds', () => {
  test.each([
    'feed-rs/rss_2.0_nightvale.xml',
    'feed-rs/rss_2.0_spiegel.xml',
    'node-feedparser/intertwingly.atom',
    'rss-parser/feedburner.atom',
    'rss-parser/guardian.rss',
  ])('%s says the same after it is written', (name) => {
    const feed = readFeed(readCorpus(`feeds/${name}`));
    expect(readFeed(marshal(feed.raw, { indent: 2 }), { mode: 'strict' })).toEqual(feed);
  });
});

test('an AtomText of the type xhtml is refused, as its markup would be escaped', () => {
  const feed = Object.assign(new AtomFeed(), { id: 'urn:a', updated: NINE, title: new AtomText('<b>a</b>', 'xhtml') });
  expect(() => write(feed)).toThrow(/needs to be an AtomXhtml/);
});
