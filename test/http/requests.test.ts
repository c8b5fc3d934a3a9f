import { once } from 'node:events';
import { createServer, request as send } from 'node:http';
import { PassThrough } from 'node:stream';
import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { XmlAttr, XmlError, XmlPath, XmlRoot, XmlTag } from 'xmlbind';
import { unmarshalRequest, unmarshalRequestEach, XmlRequestError } from 'xmlbind/http';

class Line {
  @XmlAttr('n', Number) n!: number;
}

@XmlRoot('order')
class Order {
  @XmlPath('note') note = '';
  @XmlTag('line', () => [Line]) lines: Line[] = [];
}

const XML = { 'content-type': 'application/xml' };
const GZIP = { ...XML, 'content-encoding': 'gzip' };
const ORDER = '<order><note>café</note><line n="1"/></order>';

const post = (body, headers = XML) =>
  new Request('http://localhost/', { method: 'POST', body, headers, duplex: 'half' });
const refusal = (request, options = {}) => unmarshalRequest(Order, request, options).then(expect.unreachable, (e) => e);

/** A body that starts with `first` and then repeats `rest`, or stalls if there is none. */
function endless(first, rest) {
  const state = { pulls: 0, cancelled: false };
  const stream = new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.from(first)),
    pull(controller) {
      if (++state.pulls > 5000) controller.close();
      else if (rest) controller.enqueue(Buffer.from(rest));
    },
    cancel() {
      state.cancelled = true;
    },
  });
  return { stream, state };
}

describe('media types', () => {
  test.each(['application/xml', 'Text/XML ; charset=UTF-8', 'application/soap+xml;action="x"'])(
    '%s is read',
    async (type) => {
      expect(await unmarshalRequest(Order, post(ORDER, { 'content-type': type }))).toEqual({
        note: 'café',
        lines: [{ n: 1 }],
      });
    },
  );

  test.each([
    {},
    { 'content-type': 'application/json' },
    { 'content-type': 'application/xml-dtd' },
    { 'content-type': 'text/plain; x=a+xml' },
    { 'content-type': 'text/xml; charset=klingon' },
    { ...XML, 'content-encoding': 'br' },
  ])('%o is a 415', async (headers) => {
    expect(await refusal(post(Buffer.from(ORDER), headers))).toMatchObject({ status: 415 });
  });

  test('anyMediaType reads a mislabelled body', async () => {
    expect((await unmarshalRequest(Order, post(ORDER, {}), { anyMediaType: true })).note).toBe('café');
  });

  test('the charset is honoured, under compression too', async () => {
    const request = post(gzipSync(Buffer.from(ORDER, 'latin1')), {
      ...GZIP,
      'content-type': 'text/xml;charset=latin1',
    });
    expect((await unmarshalRequest(Order, request)).note).toBe('café');
  });
});

describe('size', () => {
  test('a body of exactly maxBytes is read, and one byte more is a 413', async () => {
    const maxBytes = Buffer.byteLength(ORDER);
    expect((await unmarshalRequest(Order, post(ORDER), { maxBytes })).note).toBe('café');
    expect(await refusal(post(`${ORDER} `), { maxBytes })).toMatchObject({ status: 413, code: 'limit-exceeded' });
  });

  test('a Content-Length past the limit is refused unread', async () => {
    const request = post(ORDER, { ...XML, 'content-length': '1048577' });
    expect((await refusal(request)).status).toBe(413);
    expect(request.bodyUsed).toBe(false);
  });

  test.each(['throw', 'collect'])('a body without end is cancelled at the limit, with onError %s', async (onError) => {
    const { stream, state } = endless('<order>', ' '.repeat(1000));
    expect((await refusal(post(stream), { maxBytes: 10_000, onError })).status).toBe(413);
    expect(state.cancelled).toBe(true);
    expect(state.pulls).toBeLessThan(20);
  });

  test('the limit holds after decompression', async () => {
    const body = gzipSync(`<order>${' '.repeat(5_000_000)}</order>`);
    expect((await refusal(post(body, GZIP))).status).toBe(413);
  });

  test('the limit holds for compressed bytes that yield nothing', async () => {
    const emptyBlocks = Buffer.from('000000ffff'.repeat(200), 'hex');
    const { stream, state } = endless(gzipSync('').subarray(0, 10), emptyBlocks);
    expect((await refusal(post(stream, GZIP), { maxBytes: 10_000 })).status).toBe(413);
    expect(state.cancelled).toBe(true);
  });

  test('entities cannot make a small body large', async () => {
    const body = (uses) =>
      `<!DOCTYPE order [<!ENTITY e "${'x'.repeat(1000)}">]><order><note>${'&e;'.repeat(uses)}</note></order>`;
    expect((await unmarshalRequest(Order, post(body(5)), { maxBytes: 10_000 })).note).toHaveLength(5000);
    expect(await refusal(post(body(50)), { maxBytes: 10_000 })).toMatchObject({ status: 400, code: 'limit-exceeded' });
  });
});

describe('compression', () => {
  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
  ])('%s is undone', async (coding, compress) => {
    const body = compress(`<order>${'<line n="7"/>'.repeat(20_000)}</order>`);
    const { lines } = await unmarshalRequest(Order, post(body, { ...XML, 'content-encoding': coding }));
    expect(lines).toHaveLength(20_000);
  });

  test.each([
    ['not compressed', Buffer.from(ORDER)],
    ['without its checksum', gzipSync(ORDER).subarray(0, -8)],
  ])('a body that is %s is a 400', async (_, body) => {
    expect(await refusal(post(body, GZIP))).toMatchObject({ status: 400, code: 'undecodable-bytes' });
  });

  test('an early fault in a long compressed body is the one reported', async () => {
    const body = gzipSync(`<order><line n="x"/>${'<line n="7"/>'.repeat(70_000)}</order>`);
    expect(await refusal(post(body, GZIP))).toMatchObject({ status: 400, field: 'Line.n' });
  });
});

describe('whose fault it is', () => {
  test('a bad value is a 400 whose JSON has the field and the line, and nothing else', async () => {
    const error = await refusal(post('<order>\n<line n="two"/></order>'));
    expect(error).toBeInstanceOf(XmlError);
    expect(JSON.parse(JSON.stringify(error))).toEqual({
      title: 'Bad Request',
      status: 400,
      code: 'invalid-value',
      detail: expect.stringContaining('"two"'),
      field: 'Line.n',
      path: expect.stringContaining('/order/line'),
      line: 2,
      column: expect.any(Number),
    });
  });

  test('collected errors are listed, up to 100', async () => {
    const error = await refusal(post(`<order>${'\n<line/>'.repeat(150)}</order>`), { onError: 'collect' });
    expect(error.toJSON().errors.map(({ line }) => line)).toEqual(Array.from({ length: 100 }, (_, n) => n + 2));
  });

  test('a request with no body is a 400', async () => {
    expect(await refusal(post(null))).toMatchObject({ status: 400, code: 'no-root' });
  });

  test.each([XML, GZIP])('a body that stalls past a timeout is a 408, and is cancelled', async (headers) => {
    const { stream, state } = endless(headers === GZIP ? gzipSync(ORDER).subarray(0, 20) : '<order>');
    expect((await refusal(post(stream, headers), { signal: AbortSignal.timeout(20) })).status).toBe(408);
    expect(state.cancelled).toBe(true);
  });

  test("the service's own mistakes get no status", async () => {
    @XmlRoot('order', { afterRead: () => JSON.parse('{') })
    class Buggy {}
    const used = post(ORDER);
    await used.text();
    const errors = await Promise.all([
      unmarshalRequest(class Unbound {}, post(ORDER)).catch((error) => error),
      unmarshalRequest(Buggy, post(ORDER)).catch((error) => error),
      refusal(used),
      refusal(post(ORDER).body),
      refusal(post(ORDER), { maxBytes: '1mb' }),
      refusal(post(ORDER), { signal: AbortSignal.abort() }),
    ]);
    expect(errors.filter((error) => !(error instanceof XmlError) || error instanceof XmlRequestError)).toEqual([]);
  });
});

describe('item by item', () => {
  test('items come before the body ends, and leaving the loop cancels it', async () => {
    const { stream, state } = endless('<order><note>a</note><line n="1"/><line n="2"/>');
    const lines = unmarshalRequestEach(Order, 'lines', post(stream));
    for await (const line of lines) if (line.n === 2) break;
    expect(lines.root.note).toBe('a');
    expect(state.cancelled).toBe(true);
  });

  test('the items before a fault are delivered, and then the 400', async () => {
    const seen = [];
    const reading = async () => {
      for await (const { n } of unmarshalRequestEach(Order, 'lines', post('<order><line n="1"/><line/>'))) seen.push(n);
    };
    await expect(reading()).rejects.toMatchObject({ status: 400, code: 'missing-field' });
    expect(seen).toEqual([1]);
  });
});

test.each([XML, GZIP])('a client that disconnects from a Node server ends the reading', async (headers) => {
  const server = createServer();
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = send({ host: '127.0.0.1', port: server.address().port, method: 'POST', headers });
  client.on('error', () => {}).write(headers === GZIP ? gzipSync(ORDER).subarray(0, 20) : '<order>');
  const [request] = await once(server, 'request');
  const outcome = refusal(request);
  client.destroy();
  expect(await outcome).toMatchObject({ status: 400, code: 'source-failed' });
});

describe('what a client is told', () => {
  const lines = `<order>${'<line n="x"/>'.repeat(5000)}</order>`;

  test.each([
    ['a bare ampersand', '<order>&</order>'],
    ['an HTML entity', '<order><note>&nbsp;</note></order>'],
    ['a missing attribute', '<order><line/></order>'],
    ['a misspelt attribute', '<order><line N="1"/></order>'],
    ['another root', '<Order/>'],
    ['another namespace', '<order xmlns="urn:other"/>'],
    ['an undeclared prefix', '<order><p:a/></order>'],
    ['an external entity', '<!DOCTYPE order [<!ENTITY e SYSTEM "e">]><order><note>&e;</note></order>'],
    ['bad bytes', Buffer.from('<order>é</order>', 'latin1')],
    ['an unknown encoding', '<?xml version="1.0" encoding="what"?><order/>'],
    ['unknown content', '<order><what/></order>'],
    ['deep nesting', `<order>${'<a>'.repeat(2000)}`],
    ['a file name', 'order.xml'],
    ['nothing', ''],
    ['many faults', lines],
  ])('about %s is small, and has no advice for the programmer', async (_, body) => {
    const error = await refusal(post(body), { onError: 'collect', unknown: 'error' });
    const told = `${error.message} ${JSON.stringify(error)}`;
    expect(error).toBeInstanceOf(XmlRequestError);
    expect(told).not.toMatch(/\boptions?\b|mode:|limits\.|@Xml|\{ \w+:|unknown:|Stream|Bind |bind it|xmlns:\s/);
    expect(told.length).toBeLessThan(30_000);
  });

  test('about an unknown compression names those that are read', async () => {
    const { status, headers } = await refusal(post(ORDER, { ...XML, 'content-encoding': 'br' }));
    expect([status, headers]).toEqual([415, { 'accept-encoding': 'gzip, deflate' }]);
  });

  test('about an unknown charset names the header', async () => {
    const error = await refusal(post(Buffer.from(ORDER), { 'content-type': 'text/xml; charset=what' }));
    expect([error.status, error.toJSON().detail]).toEqual([415, expect.stringContaining('Content-Type')]);
  });
});

test('a quoted charset may have backslashes', async () => {
  const request = post(Buffer.from(ORDER, 'latin1'), { 'content-type': 'text/xml; charset="iso-8859\\-1"' });
  expect((await unmarshalRequest(Order, request)).note).toBe('café');
});

test.each([0, 3, ORDER.length + 1])('a Node stream that has lost %d bytes is no fault of the client', async (lost) => {
  const stream = Object.assign(new PassThrough(), { headers: XML }).end(ORDER);
  if (lost > 0) stream.read(lost);
  else await once(stream.resume(), 'end');
  const error = await refusal(stream);
  expect([error.code, error.status]).toEqual(['invalid-argument', undefined]);
});
