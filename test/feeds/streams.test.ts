import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { readFeedItems, readFeedStream } from 'xmlbind/feeds';
import { rejectionOf } from '../support/errors.js';
import { rss } from './documents.js';

function endless(start, item) {
  const state = { served: 0, closed: false };
  async function* chunks() {
    try {
      yield start;
      for (;;) yield item.replace('#', state.served++);
    } finally {
      state.closed = true;
    }
  }
  return { state, source: chunks() };
}

test.each([
  ['<rss><channel><title>T</title>', '<item><title>#</title></item>'],
  ['<feed xmlns="http://www.w3.org/2005/Atom"><title>T</title>', '<entry><title>#</title></entry>'],
  ['<rdf:RDF><channel><title>T</title></channel>', '<item><title>#</title></item>'],
])('taking ten items of an endless %s reads only that far', async (start, item) => {
  const { state, source } = endless(start, item);
  const stream = readFeedItems(source);
  const titles = [];
  for await (const { title } of stream) if (titles.push(`${stream.feed.title}${title}`) === 10) break;
  expect(titles.join('')).toBe('T0T1T2T3T4T5T6T7T8T9');
  expect(state).toEqual({ served: 10, closed: true });
});

test('a source that is no feed is released at its root', async () => {
  const { state, source } = endless('<urlset>', '<url>#</url>');
  expect((await rejectionOf(readFeedStream(source))).code).toBe('not-a-feed');
  expect(state).toEqual({ served: 0, closed: true });
});

test("a response's charset and URL are used", async () => {
  const [before, after] = rss('<title>#</title><link>/a</link>').split('#');
  const body = Buffer.concat([Buffer.from(before), Buffer.from([0xc4, 0xe0]), Buffer.from(after)]);
  const response = new Response(body, { headers: { 'content-type': 'text/xml; charset=windows-1251' } });
  Object.defineProperty(response, 'url', { value: 'https://h.test/feed' });
  expect(await readFeedStream(response)).toMatchObject({ title: 'Да', link: 'https://h.test/a', warnings: [] });
});

test('a producer may reuse its buffer', async () => {
  function* bytes() {
    const buffer = Buffer.alloc(1);
    for (buffer[0] of Buffer.from(`\ufeff${rss('<title>é</title>')}`, 'utf16le')) yield buffer;
  }
  expect((await readFeedStream(bytes())).title).toBe('é');
});

test('a failing source and an abort keep their codes', async () => {
  async function* failing() {
    yield '<rss><channel>';
    throw new Error('reset');
  }
  const error = await rejectionOf(readFeedStream(failing()));
  expect([error.code, error.cause.message]).toEqual(['source-failed', 'reset']);
  expect((await rejectionOf(readFeedStream(rss(''), { signal: AbortSignal.abort() }))).code).toBe('aborted');
});

test('the sample fetches a feed and prints its items', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--import',
    'tsx',
    'samples/fetch-feed/fetch-feed.ts',
  ]);
  expect(stdout.replace(/:\d+\//g, '/').split('\n')).toEqual([
    'Harbour notes (rss 2.0)',
    '2024-06-04T16:00:00.000Z  Tides & currents  http://127.0.0.1/notes/tides',
    '2024-05-21T07:30:00.000Z  The café reopens  http://127.0.0.1/notes/cafe',
    expect.stringMatching(/^line 14: .*eacute/),
    '',
  ]);
});
