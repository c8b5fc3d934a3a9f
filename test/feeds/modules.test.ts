import { expect, test } from 'vitest';
import { marshal } from 'xmlbind';
import { readFeed } from 'xmlbind/feeds';
import { atom, atomItem, RDF, rss, rssItem } from './documents.js';

const CHANNEL = '<title>T</title><link>urn:s</link><description>d</description>';
const written = (item) => marshal(readFeed(rss(`${CHANNEL}<item><title>a</title>${item}</item>`)).raw);

test("the tags of podcast hosts and blog engines are read, and give a feed's funding and own URL", () => {
  const feed = readFeed(
    rss(`<rawvoice:donate href="https://h.test/give">Give</rawvoice:donate><source:self>https://h.test/f</source:self>
      <item><acast:episodeId>7</acast:episodeId><source:markdown>*a*</source:markdown></item>`),
  );
  expect(feed).toMatchObject({
    self: 'https://h.test/f',
    podcast: { funding: [{ url: 'https://h.test/give', title: 'Give' }] },
  });
  expect(feed.items[0].raw).toMatchObject({ acast: { episodeId: '7' }, scripting: { markdown: '*a*' } });
  const draft = '<control xmlns="http://purl.org/atom/app#"><draft>yes</draft></control>';
  expect(atomItem(draft).raw.app.draft).toBe(true);
});

test.each([
  '<media:content url="u" framerate="25"><media:subTitle href="s"/></media:content>',
  '<media:group><media:content url="u"/><media:hash>1</media:hash></media:group>',
  '<podcast:value type="lightning"/><podcast:value type="hive"/>',
  '<dc:identifier>1</dc:identifier><dc:identifier>2</dc:identifier>',
])('%s is written again whole', (item) => {
  expect(written(item)).toContain(`<title>a</title>${item}</item>`);
});

test("Atom's elements are understood in RSS, with or without their namespace", () => {
  const feed = readFeed(
    rss(`<atom:subtitle>S</atom:subtitle><item><id>1</id><issued>2024-06-04</issued><modified>2024-06-05</modified>
      <category term="a"/><atom:category term="b"/><description>Short</description><summary>Much longer</summary></item>`),
  );
  const dates = { published: new Date('2024-06-04'), updated: new Date('2024-06-05') };
  expect(feed).toMatchObject({
    description: 'S',
    items: [{ id: '1', ...dates, categories: ['a', 'b'], summary: 'Short', content: 'Much longer' }],
  });
});

test("RSS's elements are understood in Atom", () => {
  const feed = readFeed(atom('<pubDate>4 Jun 2024</pubDate><entry><enclosure url="a.mp3" length="5"/></entry>'));
  expect(feed).toMatchObject({
    published: new Date('2024-06-04'),
    items: [{ enclosures: [{ url: 'a.mp3', length: 5 }] }],
  });
});

test('an itunes:author with an address is taken apart', () => {
  expect(rssItem('<itunes:author>jo@h.test (Jo)</itunes:author>').authors).toEqual([
    { name: 'Jo', email: 'jo@h.test' },
  ]);
});

test('a URL that was escaped twice keeps its parameters', () => {
  const item = rssItem('<link><![CDATA[/a?b=1&amp;c=2]]></link><enclosure url="/d?e=1&amp;amp;f=2"/>');
  expect([item.link, item.enclosures[0].url]).toEqual(['/a?b=1&c=2', '/d?e=1&f=2']);
});

test('RDF with a channel is a feed, however little the channel says', () => {
  const channel = '<channel xmlns="http://purl.org/rss/1.0/"><description>D</description></channel>';
  expect(readFeed(`<rdf:RDF xmlns:rdf="${RDF}">${channel}</rdf:RDF>`).description).toBe('D');
});
