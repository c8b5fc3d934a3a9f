import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { marshal } from 'xmlbind';
import { readFeed, writeFeed } from 'xmlbind/feeds';
import { errorOf } from '../../support/errors.js';
import { rss } from '../documents.js';

const NINE = new Date('2024-06-04T09:00:00Z');
const link = 'https://h.test/';
const again = (feed, format) => readFeed(writeFeed(feed, format), { json: true, mode: 'strict', onError: 'throw' });

describe.each(['atom', 'rss', 'json'])('%s', (format) => {
  test('gives back the common fields, with text that stays text', () => {
    const feed = {
      title: 'A <b>bold</b> &amp; ]]>',
      description: 'R&D',
      link,
      self: `${link}feed`,
      hub: `${link}hub`,
      next: `${link}2`,
      language: 'en',
      image: `${link}logo.png`,
      icon: `${link}icon.png`,
      authors: [{ name: 'Jo', email: 'jo@h.test' }],
      items: [
        {
          id: 'urn:1',
          title: 'Vec<T>',
          link: `${link}1`,
          published: NINE,
          updated: new Date('2024-06-05'),
          summary: 'Short',
          content: '<p>a &amp; b</p>',
          image: `${link}1.png`,
          language: 'fr',
          authors: [{ name: 'Al', url: `${link}al` }, { name: 'Bo' }],
          categories: ['a', 'b & c'],
          enclosures: [{ url: `${link}1.mp4`, length: 5, duration: 7, alternatives: [{ url: `${link}1.webm` }] }],
        },
      ],
    };
    expect(again(feed, format)).toMatchObject({ ...feed, format });
    expect(writeFeed(JSON.parse(JSON.stringify(feed)), format)).toBe(writeFeed(feed, format));
  });

  test('has a stand-in for what the format requires', () => {
    const items = [{ title: 'a' }, { link: `${link}b` }, { content: 'c' }, { enclosures: [{ url: `${link}d.mp3` }] }];
    const read = again({ link, items }, format);
    expect(new Set(read.items.map(({ id }) => id ?? expect.unreachable())).size).toBe(4);
    expect(read.items[2].content).toBe('c');
  });

  test('resolves links in HTML against the base that they had', () => {
    const items = [{ content: '<a href="b">', base: 'https://o.test/a/' }];
    expect(again({ link, items }, format).items[0].content).toBe('<a href="https://o.test/a/b">');
  });

  test('refuses a feed that it cannot name, and a bad date', () => {
    expect(errorOf(() => writeFeed({}, format)).code).toBe('invalid-write');
    expect(errorOf(() => writeFeed({ link, items: [{ published: 'soon' }] }, format)).reason).toContain(
      'items[0].published',
    );
  });
});

test.each(['atom', 'rss'])('a podcast keeps its fields in %s', (format) => {
  const feed = readFeed(readFileSync(new URL('../show.xml', import.meta.url)));
  const { podcast, movedTo, authors, categories } = feed;
  const items = feed.items.map(({ podcast, enclosures }) => ({ podcast, enclosures }));
  expect(again(feed, format)).toMatchObject({ podcast, movedTo, authors, categories, items });
});

test('plain text is escaped where RSS wants HTML', () => {
  expect(again({ link, items: [{ summary: 'a < b\nc' }] }, 'rss').items[0].summary).toBe('a &lt; b<br>\nc');
});

test('an ID that is no IRI becomes one in Atom, which differs from feed to feed', () => {
  const idIn = (self) => again({ self, items: [{ id: '1' }] }, 'atom').items[0].id;
  expect(idIn('urn:a')).toMatch(/^urn:uuid:[\da-f-]{36}$/);
  expect(new Set(['urn:a', 'urn:a', 'urn:b'].map(idIn)).size).toBe(2);
});

test('a format that is not written is refused', () => {
  expect(errorOf(() => writeFeed({ link }, 'rdf')).code).toBe('invalid-argument');
});

test('an RSS item with an empty title and a description is written', () => {
  const { raw } = readFeed(rss('<title>T</title><link>urn:s</link><item><description>d</description></item>'));
  raw.items[0].title = '';
  expect(marshal(raw)).toContain('<description>d</description>');
});
