import { describe, expect, test } from 'vitest';
import { XmlError } from 'xmlbind';
import { NotAFeedError, readFeed, readFeedStream } from 'xmlbind/feeds';
import { errorOf, rejectionOf } from '../../support/errors.js';
import { atomItem, cut, rssItem } from '../documents.js';

const url = 'https://h.test/a/feed';

describe('resolveLinks', () => {
  const resolved = (html, options = { url }, rest = '') =>
    rssItem(`${rest}<description><![CDATA[${html}]]></description>`, { ...options, resolveLinks: true }).summary;

  test.each([
    ['<a class=x href=b?c&amp;d>e</a>', '<a class=x href="https://h.test/a/b?c&amp;d">e</a>'],
    [`<IMG alt="a > b" SRC='//i.test/"'/>`, '<IMG alt="a > b" SRC="https://i.test/%22"/>'],
    [
      '<img srcset="a,b.png 1x,/c.png, d 2x">',
      '<img srcset="https://h.test/a/a,b.png 1x,https://h.test/c.png, https://h.test/a/d 2x">',
    ],
    ['<video poster="p"><source src="v">', '<video poster="https://h.test/a/p"><source src="https://h.test/a/v">'],
  ])('resolves %s', (html, expected) => expect(resolved(html)).toBe(expected));

  test.each([
    '<a href="#note" title="href=x">href="x"</a><a href=\'mailto:a@h.test\'><a href>',
    '<!-- <a href="x"> --><script>"<a href=x>"</script>',
    '&lt;a href="x"> <a href="x',
  ])('leaves %s alone', (html) => expect(resolved(html)).toBe(html));

  test("falls back on the item's link, and is off by default and for text", () => {
    expect(resolved('<a href="c">', {}, '<link>https://l.test/b/</link>')).toBe('<a href="https://l.test/b/c">');
    expect(rssItem('<description>&lt;a href="c"></description>', { url }).summary).toBe('<a href="c">');
    expect(atomItem('<summary>&lt;a href="c"></summary>', { url, resolveLinks: true }).summary).toBe('<a href="c">');
  });
});

describe('the error for an HTML page', () => {
  const LINKS = `<!-- <link rel="alternate" type="application/rss+xml" href="old"> -->
    <link rel="alternate" hreflang="fr" href="/fr"><link rel="alternate" type="application/json" href="/wp-json/1">
    <LINK HREF=rss?a&amp;b TYPE='application/rss+xml' REL="home alternate" title="Caf&eacute;">
    <link rel="alternate" type="application/feed+json" href="/feed.json">`;
  const feeds = [
    { url: 'https://h.test/a/rss?a&b', type: 'application/rss+xml', title: 'Café' },
    { url: 'https://h.test/feed.json', type: 'application/feed+json' },
  ];

  test.each([
    `<!doctype html><html><head><script>${'1<2;'.repeat(500)}</script>${LINKS}</head><body><p>x`,
    `<html><head><title>T</title></head><body><p>x</p>${LINKS}`,
    LINKS,
  ])('lists its feeds: case %#', async (page) => {
    const errors = [
      errorOf(() => readFeed(page, { url })),
      await rejectionOf(readFeedStream(cut(Buffer.from(page), 7), { url })),
    ];
    for (const error of errors) {
      expect(error).toBeInstanceOf(NotAFeedError);
      expect(error).toBeInstanceOf(XmlError);
      expect([error.code, error.feeds]).toEqual(['not-a-feed', feeds]);
      expect(error.message).toContain('https://h.test/feed.json');
    }
  });

  test('honours <base>, and reads no further than a head that names a feed', async () => {
    function* page() {
      yield '<html><head><base href="/b/"><link rel="feed" href="f"></head>';
      throw new Error('The head was enough.');
    }
    expect((await rejectionOf(readFeedStream(page(), { url }))).feeds).toEqual([{ url: 'https://h.test/b/f' }]);
  });
});
