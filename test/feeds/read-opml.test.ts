import { expect, test } from 'vitest';
import { marshal } from 'xmlbind';
import { Opml, OpmlOutline, readOpml, readOpmlStream } from 'xmlbind/feeds';
import { errorOf } from '../support/errors.js';
import { cut } from './documents.js';

const list = (outlines) => `<opml version="1.0"><head><title>Mine</title></head><body>${outlines}</body></opml>`;

test('subscriptions are listed with their folders', async () => {
  const xml =
    list(`<outline text="News"><outline title="Local"><outline text="A" xmlUrl="urn:a" htmlUrl="urn:s"/></outline>
    <outline type="rss" text="B" xmlUrl="urn:b"><outline type="podcast-episode" text="E" url="urn:e"/></outline></outline>
    <outline type="link" text="L" url="urn:l"/><outline text="Empty"/><outline text="Off" isComment="true" xmlUrl="urn:o"/>`);
  expect(readOpml(xml)).toEqual({
    title: 'Mine',
    subscriptions: [
      { url: 'urn:a', title: 'A', link: 'urn:s', folders: ['News', 'Local'], categories: [] },
      { url: 'urn:b', title: 'B', folders: ['News'], categories: [] },
    ],
    warnings: [],
  });
  expect(await readOpmlStream(cut(xml, 5))).toEqual(readOpml(xml));
});

test.each([
  ['text="R&D" xmlUrl="http://h.test/?a&b"', 'R&D', 'http://h.test/?a&b'],
  ['text="The "best" show" XMLURL=" urn:a "', 'The "best" show', 'urn:a'],
  ['text="a < b" description="<a href="x">y</a> "z"" xmlUrl="urn:a"', 'a < b', 'urn:a'],
  ['text="" title="A &amp;amp; B&nbsp;C" created="never" xmlUrl="feed://h.test/"', 'A & B\u00a0C', 'http://h.test/'],
  ['text="A" text="B" type="RSS" url="feed:https://h.test/"', 'A', 'https://h.test/'],
  ['title=A app:order="1" xmlUrl=urn:a ', 'A', 'urn:a'],
])('reads <outline %s>, closed or not', async (attributes, title, url) => {
  for (const end of ['/>', '>']) {
    const xml = list(`<outline ${attributes}${end}`.repeat(2));
    expect(readOpml(xml).subscriptions).toMatchObject(Array(2).fill({ title, url, folders: [] }));
    expect(await readOpmlStream(cut(xml, 3))).toEqual(readOpml(xml));
  }
});

test('the head and the body may be missing, but the root may not', () => {
  expect(readOpml('\n<?xml version="1.0"?><opml><outline xmlUrl="urn:a"/>').subscriptions).toHaveLength(1);
  expect(errorOf(() => readOpml('<rss/>')).code).toBe('wrong-root');
});

test('a feed in place of a list gets an error that names readFeed', async () => {
  const error = { code: 'wrong-root', line: 1, reason: expect.stringMatching(/not OPML.*readFeed/) };
  expect(errorOf(() => readOpml('<rss/>'))).toMatchObject(error);
  await expect(readOpmlStream(['<rss/>'])).rejects.toMatchObject(error);
});

test('a subscription with no URL is not written, whatever the case of its type', () => {
  const opml = Object.assign(new Opml(), { outlines: [Object.assign(new OpmlOutline('a'), { type: 'RSS' })] });
  expect(errorOf(() => marshal(opml)).reason).toContain('needs its xmlUrl');
});
