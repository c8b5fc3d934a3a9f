import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromPlain, marshal, toPlain } from 'xmlbind';
import { RssFeed, readFeed } from 'xmlbind/feeds';
import { rssItem } from '../documents.js';

const xml = readFileSync(new URL('../show.xml', import.meta.url), 'utf8');

test("a show's fields are normalised", () => {
  const feed = readFeed(xml);
  expect([feed.movedTo, feed.items.length, feed.warnings]).toEqual(['https://example.org/feed.xml', 1, []]);
  expect(feed.podcast).toEqual({
    guid: '0b6f7c1e-5a3d-5e0c-9d42-7f1a2b3c4d5e',
    type: 'serial',
    explicit: false,
    artwork: 'https://example.com/cover.png',
    owner: { name: 'Office', email: 'office@example.com' },
    categories: [['Leisure', 'Hobbies']],
    people: [{ name: 'Pilot', role: 'host', group: 'cast' }],
    funding: [{ url: 'https://example.com/give', title: 'Give' }],
  });
  expect(readFeed(xml, { url: 'https://example.org/feed.xml' }).movedTo).toBeUndefined();
});

test("an episode's fields are normalised", () => {
  const [{ podcast, enclosures }] = readFeed(xml).items;
  expect(podcast).toEqual({
    episode: 3,
    season: 2,
    type: 'bonus',
    explicit: true,
    duration: 3723,
    artwork: 'https://example.com/3.png',
    chapters: [
      { start: 0, title: 'Ebb' },
      { start: 62.5, title: 'Flood', url: 'https://example.com/flood' },
    ],
    chaptersFile: { url: 'https://example.com/3.json', type: 'application/json+chapters' },
    transcripts: [{ url: 'https://example.com/3.vtt', type: 'text/vtt', language: 'en', rel: 'captions' }],
    people: [
      {
        name: 'Keeper',
        role: 'guest',
        group: 'cast',
        image: 'https://example.com/k.png',
        url: 'https://example.com/k',
      },
    ],
  });
  const opus = { url: 'https://example.com/3.opus', type: 'audio/opus', length: 300, bitrate: 32 };
  expect(enclosures).toMatchObject([{ url: 'https://example.com/3.mp3', alternatives: [opus] }]);
  expect(rssItem('<title>a</title>').podcast).toBeUndefined();
});

test('every tag and attribute is written again, those that no field binds too', () => {
  const parts = (text) =>
    text
      .replace(/ *xmlns:\w+="[^"]*"/g, '')
      .match(/<[\w:]+|[\w-]+="[^"]*"|(?<=>)[^<\n]+(?=<\/)/g)
      .filter((part) => part.trim())
      .sort();
  const { raw } = readFeed(xml);
  expect(raw.channel.extensions.map(({ localName }) => localName)).toEqual(['location', 'notYetInvented']);
  expect(parts(marshal(raw))).toEqual(parts(xml));
  expect(marshal(fromPlain(RssFeed, JSON.parse(JSON.stringify(toPlain(raw)))))).toBe(marshal(raw));
});
