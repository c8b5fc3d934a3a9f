import { expect, test } from 'vitest';
import { readFeed, readFeedItems, readFeedStream } from 'xmlbind/feeds';
import { errorOf, rejectionOf } from '../../support/errors.js';
import { bytes, codesOf, cut, rss } from '../documents.js';

const json = true;
const START = '{"version":"https://jsonfeed.org/version/1","title":"T",';
const DOCUMENT = JSON.stringify({
  version: 'https://jsonfeed.org/version/1.1',
  title: 'Café <T>',
  home_page_url: 'https://h.test/',
  feed_url: 'https://h.test/feed.json',
  next_url: '?page=2',
  hubs: [{ type: 'WebSub', url: 'https://hub.test/' }],
  authors: [{ name: 'Jo', url: 'mailto:jo@h.test' }],
  items: [
    {
      id: 1,
      url: '/1',
      content_html: '<a href="b">',
      summary: 'a < b',
      date_published: '2024-06-04T11:00:00+02:00',
      tags: ['x', 'x'],
      attachments: [
        { url: 'a.mp3', mime_type: 'audio/mpeg', title: 'A', size_in_bytes: 5, duration_in_seconds: 7 },
        { url: 'a.ogg', mime_type: 'audio/ogg', title: 'A' },
      ],
      _mine: 3,
    },
    { id: '2', content_text: 'c', author: { name: 'Al' }, language: 'fr' },
  ],
});

test('a JSON Feed has the fields of any feed', () => {
  const feed = readFeed(DOCUMENT, { json, resolveLinks: true });
  const date = new Date('2024-06-04T09:00:00Z');
  expect(feed).toMatchObject({
    format: 'json',
    version: '1.1',
    title: 'Café <T>',
    hub: 'https://hub.test/',
    next: 'https://h.test/feed.json?page=2',
    warnings: [],
    items: [
      {
        id: '1',
        link: 'https://h.test/1',
        date,
        summaryType: 'text',
        content: '<a href="https://h.test/b">',
        authors: [{ name: 'Jo', email: 'jo@h.test' }],
        categories: ['x'],
        enclosures: [{ url: 'https://h.test/a.mp3', length: 5, duration: 7, alternatives: [{ type: 'audio/ogg' }] }],
      },
      { content: 'c', contentType: 'text', authors: [{ name: 'Al' }], language: 'fr' },
    ],
  });
  expect(feed.items[0].raw._mine).toBe(3);
});

test('every function reads it, and XML too, in any chunks', async () => {
  for (const text of [DOCUMENT, rss('<item><title>é</title></item>')]) {
    const whole = readFeed(text, { json });
    for (const encoding of ['utf8', 'utf16le']) {
      expect(await readFeedStream(cut(Buffer.from(`\ufeff\n${text}`, encoding), 1), { json })).toEqual(whole);
    }
    const stream = readFeedItems(cut(text, 9), { json });
    const items = [];
    for await (const item of stream) items.push(item);
    expect({ ...stream.feed, items }).toEqual(whole);
  }
});

test('it is read only on request, and other JSON never', () => {
  expect(errorOf(() => readFeed(DOCUMENT))).toMatchObject({
    code: 'not-a-feed',
    reason: expect.stringContaining('json: true'),
  });
  for (const text of ['{"items":[]}', '[{}]']) expect(errorOf(() => readFeed(text, { json })).code).toBe('not-a-feed');
});

test('a bad value costs only its field, as onError says', () => {
  const text = `${START}"items":[7,\n{"id":"a","title":{},"date_published":"soon"}]}`;
  const feed = readFeed(text, { json });
  expect(feed.items).toEqual([{ id: 'a', authors: [], categories: [], enclosures: [] }]);
  expect(feed.warnings).toMatchObject([
    { path: '/items' },
    { path: '/items/1/date_published', line: 2 },
    { path: '/items/1/title' },
  ]);
  expect(errorOf(() => readFeed(text, { json, onError: 'throw' })).code).toBe('invalid-value');
  expect(errorOf(() => readFeed(text, { json, onError: 'collect' })).errors).toHaveLength(3);
});

test('a long numeric id stays exact', () => {
  expect(readFeed(`${START}"items":[{"id": 12345678901234567891}]}`, { json }).items[0].id).toBe(
    '12345678901234567891',
  );
});

test("a template's mistakes are repaired in recovery alone", () => {
  const text = bytes(`${START}"items":[{"content_text":"caf\xe9,]\n\\"b"},]}`);
  const feed = readFeed(text, { json });
  expect([feed.items[0].content, codesOf(feed)]).toEqual(['café,]\n"b', ['invalid-markup', 'undecodable-bytes']]);
  expect(errorOf(() => readFeed(text, { json, mode: 'strict' })).code).toBe('invalid-markup');
  expect(errorOf(() => readFeed(`${START}\n"items":[`, { json }))).toMatchObject({ code: 'invalid-markup', line: 2 });
});

test('an endless one is refused at the limit', async () => {
  function* endless() {
    for (;;) yield START;
  }
  const reading = readFeedStream(endless(), { json, limits: { valueSize: 1000 } });
  expect((await rejectionOf(reading)).code).toBe('limit-exceeded');
});
