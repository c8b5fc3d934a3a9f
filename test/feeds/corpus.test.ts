import { describe, expect, test } from 'vitest';
import { readFeed, readFeedItems } from 'xmlbind/feeds';
import { hasCorpus, readCorpus } from '../support/corpus.js';

const expected = hasCorpus ? JSON.parse(readCorpus('feeds/expected.json').toString()) : {};

/** Where feedparser's view is not the right one. Each gives the item as it should be. */
const CORRECTIONS = {
  // Its titles are HTML inside CDATA. feedparser hands that on, and a normalised title is plain text.
  'rss-parser/craigslist.rss': (item) => ({
    ...item,
    title: item.title.replaceAll('&#x0024;', '$').replace(/<\/?sup>/g, ''),
  }),
  // Its dates are in Portuguese, "Seg, 24 Set 2018 19:42:40 -0300", which feedparser cannot read.
  'rss-parser/uolNoticias.rss': (item) => ({ ...item, published: expect.stringMatching(/^2018-09-24T22:/) }),
};

/** Each of its ten items ends with an empty `<item/>`, which feedparser counts as one more. */
const NESTED = 'node-feedparser/illegally-nested.xml';
if (hasCorpus)
  expected[NESTED] = { ...expected[NESTED], entries: 10, items: expected[NESTED].items.filter(({ title }) => title) };

const seconds = (date) => date?.toISOString().replace(/\.\d+Z/, 'Z') ?? null;

describe.skipIf(!hasCorpus)('real feeds', () => {
  test.each(Object.keys(expected))('%s agrees with feedparser', (name) => {
    const { title, entries, items, wellFormed } = expected[name];
    const feed = readFeed(readCorpus(`feeds/${name}`));
    expect(feed.title).toBe(title);
    expect(feed.items).toHaveLength(entries);
    const found = feed.items.slice(0, items.length).map((item) => ({
      title: item.title ?? null,
      link: item.link ?? null,
      id: item.id ?? null,
      published: seconds(item.published),
      updated: seconds(item.updated),
    }));
    expect(found).toEqual(items.map(CORRECTIONS[name] ?? ((item) => item)));
    if (!wellFormed) expect(feed.warnings).not.toEqual([]);
  });

  test('streaming in small chunks gives the same items and the same feed', async () => {
    for (const name of Object.keys(expected)) {
      const bytes = readCorpus(`feeds/${name}`);
      const chunks = Array.from({ length: Math.ceil(bytes.length / 701) }, (_, n) =>
        bytes.subarray(n * 701, n * 701 + 701),
      );
      const stream = readFeedItems(chunks);
      const items = [];
      for await (const item of stream) items.push(item);
      expect({ ...stream.feed, items }, name).toEqual(readFeed(bytes));
    }
  });
});
