import { expect, test } from 'vitest';
import { readFeed, readFeedStream } from 'xmlbind/feeds';
import { atom, codesOf, cut, rss, rssItem } from '../documents.js';

const REST = '<title>A</title><dc:creator>Jo</dc:creator>';

test.each([
  '<enclosure url="a.mp3">',
  '<itunes:image href="a.png">',
  '<media:thumbnail url="a.png"><media:content url="a.mp3">',
  '<atom:link rel="self" href="s">\n',
  '<podcast:transcript url="t" type="text/vtt">',
  '<itunes:category text="News"><itunes:explicit>no</itunes:explicit>',
  '<link>https://h.test/',
  '<description>a <b>b</b>',
  '<ENCLOSURE url="a"><enclosure url="b"></enclosure>',
])('%s takes in no siblings', async (start) => {
  const xml = rss(`<item>${start}${REST}</item><item>${REST}</item>`);
  const feed = readFeed(xml);
  expect(feed.items).toMatchObject(Array(2).fill({ title: 'A', authors: [{ name: 'Jo' }] }));
  expect(new Set(codesOf(feed))).toEqual(new Set(['mismatched-tag']));
  expect(await readFeedStream(cut(xml, 3))).toEqual(feed);
});

test('the element keeps its own text and attributes', () => {
  const item = rssItem('<link>https://h.test/<enclosure url="a"><description>a <b>b</b><guid>1</guid>');
  expect(item).toMatchObject({ link: 'https://h.test/', enclosures: [{ url: 'a' }], summary: 'a <b>b</b>', id: '1' });
});

test('so it is in Atom, and before more items than are looked through', () => {
  const entries = '<entry><link href="p"><category term="c"><title>A</title></entry>'.repeat(100);
  const feed = readFeed(atom(`<link href="s"><title>T</title>${entries}`));
  expect([feed.title, feed.link]).toEqual(['T', 's']);
  expect(feed.items).toMatchObject(Array(100).fill({ link: 'p', categories: ['c'], title: 'A' }));
});

test.each([
  '<enclosure url="a"><title>Audio</title></enclosure>',
  '<media:content url="a"><title>Cover</title></media:content>',
  '<description>Write <item><title>x</title></item><![CDATA[</item>]]></description>',
  `<description><title>x</title>${'<p>x</p>'.repeat(200)}</description>`,
])('a well-formed element keeps its children: case %#', async (element) => {
  const xml = rss(`<item>${element}<title>A</title></item>`);
  expect(readFeed(xml)).toMatchObject({ items: [{ title: 'A' }], warnings: [] });
  expect(await readFeedStream(cut(xml, 5))).toEqual(readFeed(xml));
});

test.each(['<p>one<p>two', '<ul><li>a<li>b</ul>c', '<b><i>x</b></i>y'])('no end tag is added to %s', (html) => {
  expect(rssItem(`<description>${html}</description>`).summary).toBe(html);
});

test.each(['Use Vec<T> today', 'Option<Vec<T>> and more', 'Ends with <T>'])('the title %s stays as it is', (title) => {
  expect(rssItem(`<title>${title}</title>`).title).toBe(title);
  expect(readFeed(atom(`<title>${title}</title>`)).title).toBe(title);
});
