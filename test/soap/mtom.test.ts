import { describe, expect, test } from 'vitest';
import { envelope, generated, joined, mocked, rejection, wsdlPath, xmlResponse } from './support.js';

const { ports } = await generated(wsdlPath('shop'));

const FILE = Uint8Array.from([...Buffer.from('\r\n--b-not\r\n'), 0, 255, 13, 10, 13]);
const include = (id) => `<xop:Include xmlns:xop="http://www.w3.org/2004/08/xop/include" href="cid:${id}"/>`;
const root = (id) => envelope(`<PutResponse xmlns="urn:shop"><id>1</id><file>${include(id)}</file></PutResponse>`);

function multipart(parts, { newline = '\r\n', end = '--b--' } = {}) {
  const pieces = parts.flatMap(([headers, body]) => [['--b', ...headers, '', ''].join(newline), body, newline]);
  return Buffer.concat([`preamble${newline}`, ...pieces, end].map((piece) => Buffer.from(piece)));
}

const read = (body, type = 'multipart/related; type="application/xop+xml"; boundary=b', options = {}) =>
  mocked(ports.P11, () => xmlResponse(body, 200, type), options).client.Put({ id: 1n });

describe('a reply gives the bytes of its attachment', () => {
  const attachment = [['Content-ID: <a@b>'], FILE];
  test.each([
    ['in the usual form', multipart([[[], root('a@b')], attachment])],
    ['by an escaped ID', multipart([[[], root('a%40b')], attachment])],
    ['with bare line feeds', multipart([[[], root('a@b')], attachment], { newline: '\n' })],
    [
      'in base64, under folded headers',
      multipart([
        [[], root('a@b')],
        [['content-id:', ' <a@b>', 'Content-Transfer-Encoding: BASE64'], Buffer.from(FILE).toString('base64')],
      ]),
    ],
  ])('%s', async (_, body) => expect((await read(body)).file).toEqual(FILE));

  test('when the root is not the first part', async () => {
    const body = multipart([attachment, [['Content-ID: <root>'], root('a@b')]]);
    expect((await read(body, 'Multipart/Related; start="<root>"; boundary="b"')).file).toEqual(FILE);
  });
});

test('a missing attachment, a missing end and a multiplied attachment are errors', async () => {
  expect(await rejection(read(multipart([[[], root('gone')]])))).toMatchObject({ code: 'invalid-attachment', line: 1 });
  const parts = [
    [[], root('a')],
    [['Content-ID: <a>'], FILE],
  ];
  expect(await rejection(read(multipart(parts, { end: '' })))).toMatchObject({ code: 'truncated' });
  const many = [
    [[], envelope(include('a').repeat(10))],
    [['Content-ID: <a>'], 'x'.repeat(1000)],
  ];
  expect(await rejection(read(multipart(many), undefined, { maxBytes: 5000 }))).toMatchObject({
    code: 'limit-exceeded',
  });
});

test.each(['P11', 'P12'])(
  'on %s, bytes travel both ways as attachments, and hooks see them as base64',
  async (name) => {
    const seen = [];
    const hook = (xml) => seen.push(/<file>(.*)<\/file>/.exec(xml)[1]);
    const { client, exchanges } = joined(
      ports[name],
      { Put: (input) => input },
      { mtom: true, onSend: hook, onReceive: hook },
    );
    expect(await client.Put({ id: 1n, file: FILE, note: 'text' })).toMatchObject({ file: FILE, note: 'text' });
    const base64 = Buffer.from(FILE).toString('base64');
    expect(seen).toEqual([base64, base64]);
    const [{ sent, received, request, response }] = exchanges;
    for (const text of [sent, received]) {
      expect(text).toMatch(/<file><xop:Include [^>]*href="cid:([^"]+)"\/><\/file>.*Content-ID: <\1>/s);
      expect(text).not.toContain(base64);
    }
    for (const { headers } of [request, response]) {
      expect(headers.get('content-type')).toMatch(/^multipart\/related;.*type="application\/xop\+xml"/);
    }
  },
);
