import { expect, test } from 'vitest';
import { readFeed, readFeedStream } from 'xmlbind/feeds';
import { atom, escaped, RDF, rss, rssItem } from '../documents.js';

test('keywords are the categories of a feed or an item that has no others', () => {
  const keywords = '<itunes:keywords>tides, moon,,tides</itunes:keywords>';
  expect(readFeed(rss(keywords)).categories).toEqual(['tides', 'moon']);
  expect(rssItem('<media:keywords>ebb, flood</media:keywords>').categories).toEqual(['ebb', 'flood']);
  expect(rssItem(`${keywords}<category>Sea</category>`).categories).toEqual(['Sea']);
});

test('an empty self link is the base, and an empty alternate link is no link', () => {
  const feed = readFeed(atom('<link rel="self" href=""/><link href=""/>'), { url: 'https://h.test/atom' });
  expect([feed.self, feed.link]).toEqual(['https://h.test/atom', undefined]);
});

test.each([
  ['<img alt="" src="https://h.test/a.png?w=1&amp;h=2">', 'https://h.test/a.png?w=1&h=2'],
  ["<a href='https://h.test/'><img src='https://h.test/a.png'></a>", 'https://h.test/a.png'],
  ['href=https://h.test/a.png">', 'https://h.test/a.png'],
  ['https://h.test/resize?src=a.png', 'https://h.test/resize?src=a.png'],
  ['<br>', undefined],
])('the picture %s has the URL %s', (written, url) => {
  expect(rssItem(`<itunes:image>${escaped(written)}</itunes:image>`).podcast.artwork).toBe(url);
  expect(rssItem(`<image>${escaped(written)}</image>`).image).toBe(url);
});

test('an empty RDF document in the namespace of RSS is an empty feed', () => {
  const feed = readFeed(`<r:RDF xmlns:r="${RDF}" xmlns="http://purl.org/rss/1.0/"/>`);
  expect(feed).toMatchObject({ format: 'rdf', version: '1.0', items: [] });
});

test.each([
  ['', 'pt_BR', 'pt-BR'],
  ['', 'de, fr', undefined],
  ['<language>nl</language>', 'de', 'nl'],
])('a channel with %j that is served as %j has the language %s', async (channel, served, language) => {
  const response = new Response(rss(channel), { headers: { 'content-language': served } });
  expect((await readFeedStream(response)).language).toBe(language);
});

test('a tag that has lost an opening quote is still removed from a title', () => {
  expect(rssItem(`<title>${escaped('High <a href=/tide">tide</a>')}</title>`).title).toBe('High tide');
});
