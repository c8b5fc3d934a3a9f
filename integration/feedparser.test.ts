// Python's feedparser reads back what `writeFeed` wrote.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { hasCorpus, readCorpus } from '../test/support/corpus.js';
import { checkout } from './shell.js';

const { readFeed, writeFeed } = createRequire(join(inject('places').project, 'test.js'))('xmlbind/feeds');

// Debian's own interpreter is the one that sees python3-feedparser.
const python = ['/usr/bin/python3', 'python3'].find(
  (each) => spawnSync(each, ['-c', 'import feedparser']).status === 0,
);

function readBack(feeds, format) {
  const input = JSON.stringify(feeds.map((feed) => writeFeed(feed, format)));
  const script = checkout('integration/feedparser/read-feeds.py');
  return JSON.parse(execFileSync(python ?? 'python3', [script], { input, encoding: 'utf8', maxBuffer: 1 << 28 }));
}

const seconds = (date) => date && Math.floor(date.getTime() / 1000);
const defined = (fields) => Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

/** What feedparser should find of an item. */
function expectedOf(item, format) {
  // RSS has no plain text, so there such a summary or content becomes HTML.
  const body = (key) => (format === 'rss' && item[`${key}Type`] === 'text' ? undefined : item[key]?.trim());
  return defined({
    // In Atom, an ID that is no IRI becomes one.
    id: format === 'rss' || /^(?:https?|tag|urn):\S+$/.test(item.id) ? item.id : undefined,
    title: item.title,
    link: item.link,
    published: seconds(item.published),
    updated: seconds(item.updated),
    summary: body('summary'),
    content: body('content'),
    categories: item.categories,
    enclosures: item.enclosures.map(({ url }) => url),
  });
}

describe.skipIf(!python && !process.env.CI).each([
  ['atom', 'atom10'],
  ['rss', 'rss20'],
])('feedparser reads what was written as %s', (format, version) => {
  function expectSame(feeds) {
    for (const [index, read] of readBack(feeds, format).entries()) {
      const { title, link, description, self, items } = feeds[index];
      expect(read).toMatchObject({
        complaint: null,
        version,
        feed: defined({ title, link, description, self }),
        items: items.map((item) => expectedOf(item, format)),
      });
    }
  }

  test('for a feed that a program made', () => {
    const common = { title: 'R&D in Tromsø 🐟', link: 'https://example.com/?a=1&b=2', categories: ['a', 'b & c'] };
    const authors = [{ name: 'The office', email: 'office@example.com' }];
    const about = { ...common, authors, description: '1 < 2', language: 'nb', copyright: '© 2024' };
    const item = {
      ...common,
      id: 'urn:example:1',
      published: new Date('2024-06-04T09:00:00Z'),
      updated: new Date('2024-06-05T09:00:00Z'),
      summary: 'Short',
      content: '<p>a &amp; b ]]&gt;</p>',
      enclosures: [{ url: 'https://example.com/1.mp3' }],
      authors,
    };
    expect(readBack([{ ...about, items: [item] }], format)).toMatchObject([
      { complaint: null, version, feed: about, items: [{ ...expectedOf(item, format), authors }] },
    ]);
  });

  test('for a podcast', () => {
    expectSame([readFeed(readFileSync(checkout('test/feeds/show.xml')))]);
  });

  test.skipIf(!hasCorpus)('for real feeds', () => {
    const names = Object.keys(JSON.parse(readCorpus('feeds/expected.json').toString()));
    // Writing resolves the links inside HTML, so they are resolved here too.
    expectSame(names.map((name) => readFeed(readCorpus(`feeds/${name}`), { resolveLinks: true })));
  });
});
