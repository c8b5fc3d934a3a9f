import { describe, expect, test } from 'vitest';
import { identityOf, readFeed, readFeedItems } from 'xmlbind/feeds';
import { atom, atomItem, codesOf, rss, rssItem } from '../documents.js';

test.each([
  ['One &lt; two\nthree', 'text'],
  ['R&amp;D, Vec&lt;T>', 'text'],
  ['<![CDATA[<p>One</p>]]>', 'html'],
  ['a &amp;amp; b', 'html'],
])('the itunes:summary %j is %s', (written, type) => {
  expect(rssItem(`<itunes:summary>${written}</itunes:summary>`).summaryType).toBe(type);
});

test('an itunes:summary is the content if it says more than the description', () => {
  const item = (description, summary) =>
    rssItem(`<description><![CDATA[${description}]]></description><itunes:summary>${summary}</itunes:summary>`);
  const short = '<p><a href="https://h.test/long">Short</a></p>';
  expect(item(short, 'Short, then long')).toMatchObject({ content: 'Short, then long', contentType: 'text' });
  expect(item(short, 'Short').content).toBeUndefined();
});

test('references to windows-1252 characters are those characters in every text', () => {
  expect(rssItem('<description>It&#146;s</description>').summary).toBe('It’s');
  const entry = atomItem('<title>It&#146;s</title><content>It&#146;s</content>');
  expect([entry.title, entry.content]).toEqual(['It’s', 'It’s']);
});

test('dc:author, fullitem and languages are normalised', () => {
  const item = rssItem('<dc:author>Jo</dc:author><fullitem>&lt;p>a</fullitem><dc:language>pt_BR</dc:language>');
  expect(item).toMatchObject({ authors: [{ name: 'Jo' }], content: '<p>a', language: 'pt-BR' });
  const xml = atom('<entry/><entry xml:lang="de"/><entry xml:lang=""/>').replace('<feed', '<feed xml:lang="en_US"');
  const { language, items } = readFeed(xml);
  expect([language, ...items.map((each) => each.language)]).toEqual(['en-US', 'en-US', 'de', undefined]);
});

test('two authors with one name are two if their addresses differ', () => {
  const authors = ['a@h.test (Jo)', 'b@h.test (Jo)', 'Jo', 'b@h.test (Jo)'].map((each) => `<author>${each}</author>`);
  expect(rssItem(authors.join('')).authors.map(({ email }) => email)).toEqual(['a@h.test', 'b@h.test']);
});

test("a long list of a feed's authors is shared by its entries, and a short one is copied", async () => {
  const xml = (count) =>
    atom(Array.from({ length: count }, (_, n) => `<author><name>${n}</name></author>`).join('') + '<entry/>'.repeat(2));
  const streamed = [];
  for await (const item of readFeedItems(xml(500))) streamed.push(item);
  for (const [first, second] of [readFeed(xml(500)).items, streamed]) {
    expect([first.authors.length, first.authors === second.authors]).toEqual([500, true]);
  }
  const [first, second] = readFeed(xml(2)).items;
  expect(first.authors[0]).not.toBe(second.authors[0]);
});

test('an overlong xml:base is refused, as every link would repeat it', () => {
  const feed = readFeed(
    atom('<entry><link href="a"/></entry>').replace('<feed', `<feed xml:base="/${'x'.repeat(2000)}/"`),
  );
  expect([feed.items[0].link, codesOf(feed)]).toEqual(['a', ['invalid-value']]);
});

test('the qualities of one video are one enclosure, and a Flash player is none', () => {
  const forms = '<media:content url="sd.mp4" height="360"/><media:content url="hd.mp4" height="720" isDefault="true"/>';
  const flash = '<media:content url="https://h.test/v/1" type="application/x-shockwave-flash"/>';
  expect(rssItem(`<media:group>${forms}</media:group><media:group>${flash}</media:group>`).enclosures).toEqual([
    { url: 'hd.mp4', height: 720, alternatives: [{ url: 'sd.mp4', height: 360 }] },
  ]);
});

test('links to the hub, the next page and the comments are found', () => {
  const links = '<atom:link rel="hub" href="/hub"/><atom:link rel="next" href="?page=2"/>';
  const item = '<comments>/1#c</comments><wfw:commentRss>/1/feed</wfw:commentRss><slash:comments>0</slash:comments>';
  const replies =
    '<link rel="replies" href="/1/feed"/><link rel="replies" type="text/html" href="/1#c" thr:count="0"/>';
  for (const xml of [rss(`${links}<item>${item}</item>`), atom(`${links}<entry>${replies}</entry>`)]) {
    expect(readFeed(xml, { url: 'https://h.test/f' })).toMatchObject({
      hub: 'https://h.test/hub',
      next: 'https://h.test/f?page=2',
      items: [{ comments: 'https://h.test/1#c', commentsFeed: 'https://h.test/1/feed', commentCount: 0 }],
    });
  }
});

test("YouTube's IDs are given whole", () => {
  const id = 'abcdefghijklmnopqrstuv';
  const feed = readFeed(atom(`<yt:channelId>${id}</yt:channelId><entry><yt:videoId>v</yt:videoId></entry>`));
  expect([feed.youtube, feed.items[0].youtube]).toEqual([{ channelId: `UC${id}` }, { videoId: 'v' }]);
});

describe('identityOf', () => {
  const DATE = '<pubDate>4 Jun 2024</pubDate>';
  const of = (item) => identityOf(rssItem(item));

  test('is the id, or a value that no release may change', () => {
    expect(of('<guid>1</guid>')).toBe('1');
    expect(of(`<link>https://h.test/1</link>${DATE}`)).toMatchInlineSnapshot(
      `"urn:uuid:a9b8fc70-7e0a-83ed-81a4-ef795c0367d2"`,
    );
  });

  test('survives edits, and a trip through JSON', () => {
    const item = (text) => `<title>${text}</title><description>${text}</description>${DATE}`;
    expect(of(`<link>a</link>${item('one')}`)).toBe(of(`<link>a</link>${item('two')}`));
    const episode = (token) => `<enclosure url="a.mp3?t=${token}" type="audio/mpeg"/>${item(token)}`;
    expect(of(episode(1))).toBe(of(episode(2)));
    expect(identityOf(JSON.parse(JSON.stringify(rssItem(episode(1)))))).toBe(of(episode(1)));
  });

  test('tells apart items that share a link, or have none', () => {
    const items = [
      `<link>a</link>${DATE}`,
      '<link>a</link><pubDate>5 Jun 2024</pubDate>',
      '<link>a</link><title>one</title>',
      '<link>a</link><title>two</title>',
      '<title>one</title>',
      '<description>one</description>',
      '<description>two</description>',
    ];
    expect(new Set(items.map(of)).size).toBe(items.length);
  });
});

test('a long namespace that every title would repeat meets a limit', () => {
  const xml = rss('<item><title><y:a/></title></item>'.repeat(500)).replace(
    '<rss',
    `<rss xmlns:y="${'u'.repeat(50_000)}"`,
  );
  expect(() => readFeed(xml)).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
});
