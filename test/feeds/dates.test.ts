import { expect, test } from 'vitest';
import { readFeed } from 'xmlbind/feeds';
import { rss, rssItem } from './documents.js';

const NINE = '2024-06-04T09:00:00.000Z';
const MIDNIGHT = '2024-06-04T00:00:00.000Z';

test.each([
  ['Tue, 04 Jun 2024 09:00:00 GMT', NINE],
  ['Fri, 4 Jun 24 09:00 UT', NINE],
  ['Tue, 04 Jun 2024 11:00:00 &amp;#43;0200', NINE],
  ['Tue, 04 Jun 2024 11:00:00 +0200 +0200', NINE],
  ['Tue, 04 Jun 2024 05:00:00 Eastern Daylight Time', NINE],
  ['Tue, 04 Jun 2024 02:00:00 Pacific', NINE],
  ['June 4, 2024, noon +0300', NINE],
  ['04/Jun/2024:09:00:00 +0000', NINE],
  ['20240604090000', NINE],
  ['周二, 04 6月 2024 17:00:00 +0800', NINE],
  ['火, 04 6 2024 18:00:00 +0900', NINE],
  ['Tue, 04 Jun 2024 02:00:00 PDT', NINE],
  ['Tue, 04 Jun 2024 10:00:00 BST', NINE],
  ['Tue, 04 Jun 2024 12:00:00 MSK', NINE],
  ['Tue, 04 Jun 2024 05:00:00 ET', NINE],
  ['Tue, 04 Jun 2024 11:00:00 Europe/Brussels', NINE],
  ['Tue, 04 Jun 2024 02:00:00 America/Los_Angeles', NINE],
  ['Tue, 04 Jun 2024 11:00:00 GMT+2', NINE],
  ['Tue, 04 Jun 2024 11:00:00 GMT +02:00', NINE],
  ['Tue, 04 Jun 2024 02:00:00 -700', NINE],
  ['Tue, 04 Jun 2024 02:00:00 --0700', NINE],
  ['Tue, 04 Jun 2024 02:00:00 -0700 GMT', NINE],
  ['Tue, 04 Jun 2024 09:00:00 0000', NINE],
  ['Tue, 04 Jun 2024 09:00:00 00', NINE],
  ['Tue, 04 Jun 2024 11:00:00 0200', NINE],
  ['Tue, 04 Jun 2024 9:0:0', NINE],
  ['Tue, 04 Jun 2024T09:00:00Z', NINE],
  ['Tues, 4th June 2024 09:00:00GMT', NINE],
  ['Tue,\n  04 Jun 2024\u00a009:00:00 +0000', NINE],
  ['Tuesday, June 4, 2024 - 9:00am', NINE],
  ['June 4, 2024 at 5 a.m. EDT', NINE],
  ['Jun 3, 2024 11:00 PM HST', NINE],
  ['Jun 4, 2024 12:00 AM', MIDNIGHT],
  ['Tue Jun  4 05:00:00 EDT 2024', NINE],
  ['Tue Jun 04 11:00:00 +0200 2024', NINE],
  ['Tue Jun 04 2024 11:00:00 GMT+0200 (Central European Summer Time)', NINE],
  ['2024-06-04T11:00:00+02:00', NINE],
  ['2024-06-04T11:00:00+02:00Z', NINE],
  ['2024-06-04T02:00:00:-0700', NINE],
  ['2024-06-04T02:00:00-07:00:00', NINE],
  ['2024-6-4T9:00:00Z', NINE],
  ['2024-06-04 09:00:00 +0000 UTC', NINE],
  ['2024-06-04EDT05:00', NINE],
  ['2024/06/04 09:00', NINE],
  ['2024年6月4日 9時00分', NINE],
  ['2024년 6월 4일 오전 9:00', NINE],
  ['04.06.2024 09:00', NINE],
  ['11:00 04.06.2024 +0200', NINE],
  ['2024-06-04 09.30', '2024-06-04T09:30:00.000Z'],
  ['2024-06-04T09.30Z', '2024-06-04T09:30:00.000Z'],
  ['20240604T09.30', '2024-06-04T09:30:00.000Z'],
  ['2024-06-04 14.45 +0545', NINE],
  ['2024-06-04T14.45.00+05.45', NINE],
  ['2024-06-04 09:30.15', '2024-06-04T09:30:15.000Z'],
  ['2024-06-04 09.30.15.250', '2024-06-04T09:30:15.250Z'],
  ['04.06.24 14.30 +05:30', NINE],
  ['04.06.24', MIDNIGHT],
  ['14.30 04.06.2024 +0530', NINE],
  ['Tue, 04 Jun 24 14.30.00 +0530', NINE],
  ['June 4, 2024 at 2.30pm IST', NINE],
  ['June 4,2024', MIDNIGHT],
  ['6/4/2024 9:00:00 AM', NINE],
  ['Tue, 06/04/2024 - 09:00', NINE],
  ['24/06/2024', '2024-06-24T00:00:00.000Z'],
  ['<time datetime="2024-06-04T09:00:00Z">Tuesday</time>', NINE],
  ['&lt;time datetime="2024-06-04T09:00:00Z">Tuesday&lt;/time>', NINE],
  ['1717491600', NINE],
  ['1717491600000', NINE],
  ['Di, 04 Jun 2024 11:00:00 MESZ', NINE],
  ['Dienstag, 4. Juni 2024, 09.00 Uhr', NINE],
  ['mar., 04 juin 2024 11:00:00 +0200', NINE],
  ['mardi 4 juin 2024 à 9h00', NINE],
  ['martes, 4 de junio de 2024', MIDNIGHT],
  ['mar, 04 giu 2024 09:00:00 GMT', NINE],
  ['mar, 05 mar 2024', '2024-03-05T00:00:00.000Z'],
  ['wt., 04 cze 2024 09:00', NINE],
  ['4. června 2024', MIDNIGHT],
  ['Вт, 04 июня 2024 12:00:00 +0300', NINE],
  ['4 мая 2024 г.', '2024-05-04T00:00:00.000Z'],
  ['Mo, 04 Mär 2024', '2024-03-04T00:00:00.000Z'],
  ['4 août 2024', '2024-08-04T00:00:00.000Z'],
  ['Seg, 04 Out 2024', '2024-10-04T00:00:00.000Z'],
  ['4. marraskuuta 2024', '2024-11-04T00:00:00.000Z'],
])('reads the date %j', (written, iso) => {
  expect(rssItem(`<pubDate>${written}</pubDate>`).published?.toISOString()).toBe(iso);
});

test.each([
  'yesterday',
  '3 hours ago',
  'Tue, 31 Jun 2024 09:00:00 GMT',
  'Tue, 04 Jun 2024 25:00:00 GMT',
  'Tue, 04 Jun 2024 09:00:00 XYZT',
  'Tue, 04 Jun 2024 09:00:00 Mars/Olympus',
  'Tue, 04 Jun 09:00:00 GMT',
  'mar, 04 jui 2024 09:00:00 GMT',
  'Wed, 30 Nov -0001 00:00:00 +0000',
  '0000-00-00 00:00:00',
  '04/06/2024',
])('gives a warning for %j and keeps the item', (written) => {
  const feed = readFeed(rss(`<item><pubDate>${written}</pubDate><title>Kept</title></item>`));
  expect(feed.items).toEqual([{ title: 'Kept', authors: [], categories: [], enclosures: [] }]);
  expect(feed.warnings).toMatchObject([{ code: 'invalid-value', field: 'RssItem.pubDate', line: 1 }]);
});

test('an empty date is absent, with no warning', () => {
  const feed = readFeed(rss('<item><pubDate> </pubDate></item>'));
  expect([feed.items[0].published, feed.warnings]).toEqual([undefined, []]);
});

test('date is whichever of the two an item has', () => {
  const item = rssItem('<dc:date>2024-06-04</dc:date>');
  expect([item.published, item.updated, item.date]).toEqual([undefined, new Date(MIDNIGHT), new Date(MIDNIGHT)]);
});
