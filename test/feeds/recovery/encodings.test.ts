import { describe, expect, test } from 'vitest';
import { unmarshal } from 'xmlbind';
import { RssFeed, readFeed, readFeedItems, readFeedStream } from 'xmlbind/feeds';
import { bytes, codesOf, cut, rss } from '../documents.js';

const titled = (title) => `<rss version="2.0"><channel><title>${title}</title></channel></rss>`;
const declared = (label, title) => bytes(`<?xml version="1.0" encoding="${label}"?>${titled(title)}`);
const served = (body, charset) => new Response(body, { headers: { 'content-type': `text/xml; charset=${charset}` } });
const utf8 = (text) => Buffer.from(text).toString('latin1');
const hex = (digits) => Buffer.from(digits, 'hex').toString('latin1');
const PRIVET = hex('cff0e8e2e5f2');

describe('UTF-8 under another label', () => {
  test.each([
    ['ISO-8859-1', 'Café'],
    ['windows-1252', 'it’s 😀'],
    ['ISO-8859-2', 'żółw'],
    ['windows-1251', 'Привет'],
    ['gb2312', '今日新闻'],
  ])('%s: %s', async (label, title) => {
    const body = bytes(titled(utf8(title)));
    for (const feed of [readFeed(declared(label, utf8(title))), await readFeedStream(served(body, label))]) {
      expect([feed.title, codesOf(feed)]).toEqual([title, ['encoding-mismatch']]);
    }
  });

  test('is noticed in recovery alone, and never against the option', () => {
    const input = declared('ISO-8859-1', utf8('Café'));
    expect(unmarshal(RssFeed, input, { mode: 'recover' }).channel.title).toBe('Café');
    expect(readFeed(input, { mode: 'tolerant' })).toMatchObject({ title: 'CafÃ©', warnings: [] });
    expect(readFeed(bytes(titled(PRIVET)), { encoding: 'latin1' })).toMatchObject({ title: 'Ïðèâåò', warnings: [] });
  });
});

test.each([
  ['Caf\xe9', 'Café'],
  ['CAF\xc9\x92S', 'CAFÉ’S'],
  ['voil\xe0\xa0\xbb', 'voilà\u00a0»'],
  ['gro\xdf\x93', 'groß“'],
  ['\x95\x95\x95\x95 \xe6\xf8\xe5 \xf1 \xe8 \xe3 \xfc', '•••• æøå ñ è ã ü'],
])('true Latin-1 stays as it is: %j', (written, title) => {
  expect(readFeed(declared('ISO-8859-1', written))).toMatchObject({ title, warnings: [] });
});

test.each(['utf-8', 'ISO-8859-1', 'koi8-r'])('a right declaration wins over the charset %s', async (charset) => {
  const feed = await readFeedStream(served(declared('windows-1251', PRIVET), charset));
  expect([feed.title, codesOf(feed)]).toEqual(['Привет', ['encoding-mismatch']]);
});

test.each(['utf-8', 'ISO-8859-1', 'koi8-r'])('a right charset wins over the declaration %s', async (label) => {
  const feed = await readFeedStream(served(declared(label, PRIVET), 'windows-1251'));
  expect(feed).toMatchObject({ title: 'Привет', warnings: [] });
});

test.each([
  ['Привет', 'cff0e8e2e5f2'],
  ['Новости дня', 'eecfd7cfd3d4c920c4ced1'],
  ['Καλημέρα κόσμε', 'cae1ebe7ecddf1e120eafcf3ece5'],
  ['今日のニュース', '8da193fa82cc836a8385815b8358'],
  ['今天的新闻', 'bdf1ccecb5c4d0c2cec5'],
  ['오늘의 뉴스', 'bfc0b4c3c0c720b4babdba'],
  ['Café', '436166e9'],
])('%s is read with no label, wherever the chunks end', async (title, digits) => {
  const input = bytes(titled(hex(digits)));
  const feed = readFeed(input);
  expect([feed.title, codesOf(feed)]).toEqual([title, ['undecodable-bytes']]);
  expect(await readFeedStream(cut(input, 1))).toEqual(feed);
});

test('another script under a Latin-1 label is noticed', () => {
  const feed = readFeed(declared('ISO-8859-1', `${PRIVET} ${hex('ece8f0')}`));
  expect([feed.title, codesOf(feed)]).toEqual(['Привет мир', ['encoding-mismatch']]);
});

test('a feed may mix Latin-1 and UTF-8 in either order', () => {
  const [latin, unicode] = ['Caf\xe9', utf8('Café')];
  for (const [first, second] of [
    [latin, unicode],
    [unicode, latin],
  ]) {
    const xml = rss(`<title>${first}</title><item><title>${second}</title></item>`);
    const feed = readFeed(bytes(`<?xml version="1.0" encoding="latin1"?>${xml}`));
    expect([feed.title, feed.items[0].title, feed.warnings.length > 0]).toEqual(['Café', 'Café', true]);
  }
});

describe('UTF-8 that was encoded twice', () => {
  test.each([
    ['CafÃ©', 'Café'],
    ['Itâ€™s', 'It’s'],
    ['Caf&#195;&#169;', 'Café'],
    ['CafÃƒÂ©', 'Café'],
    [utf8('Привет'), 'Привет'],
  ])('%j is %j', (written, title) => {
    const feed = readFeed(Buffer.from(titled(written)));
    expect(feed).toMatchObject({ title, warnings: [{ code: 'encoding-mismatch', field: 'RssChannel.title' }] });
  });

  test.each(['Why é shows as Ã©', 'SÃO PAULO', 'CAFÉ’S'])('%j is left alone', (title) => {
    expect(readFeed(titled(title))).toMatchObject({ title, warnings: [] });
  });
});

test.each([
  ['UTF-8', utf8('é')],
  ['ISO-8859-1', '\xe9'],
])('an item in %s is not held back', async (label, letter) => {
  function* source() {
    yield bytes(`<?xml version="1.0" encoding="${label}"?><rss><channel><item><title>${letter}</title></item>`);
    throw new Error('The item was due.');
  }
  const { value } = await readFeedItems(source())[Symbol.asyncIterator]().next();
  expect(value.title).toBe('é');
});
