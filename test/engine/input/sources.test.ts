import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { createGunzip, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { errorOf, rejectionOf } from '../../support/errors.js';
import { bytes, cut, declaration, streamedTextOf, textOf } from './reading.js';

const XML = '<t>é€😀</t>';
const encoded = () => new TextEncoder().encode(XML);
const chunks = () => Array.from(encoded(), (byte) => Uint8Array.of(byte));

describe('an input', () => {
  it.each([
    ['a string', XML],
    ['a Buffer', Buffer.from(XML)],
    ['an ArrayBuffer', encoded().buffer],
    ['a view of part of a buffer', new DataView(new TextEncoder().encode(`x${XML}x`).buffer, 1, encoded().length)],
    ['bytes of another realm', runInNewContext('Uint8Array.from(list)', { list: encoded() })],
    ['a buffer of another realm', runInNewContext('Uint8Array.from(list).buffer', { list: encoded() })],
  ])('may be %s', async (_, input) => {
    expect(textOf(input)).toBe('é€😀');
    expect(await streamedTextOf(input)).toBe('é€😀');
  });

  it.each([
    [undefined, /got undefined\. Check/],
    [Promise.resolve(XML), /got a Promise\. Await/],
    [new Response(XML), /got a Response\..*parseStream/],
    [Readable.from([XML]), /got a Readable\..*parseStream/],
    [{ t: 'é' }, /got a plain object\..*parsed already/],
    [Object.create(null), /got a plain object/],
    [new URL('file:///feed.xml'), /got a URL\. Nothing is opened/],
  ])('of the wrong kind is named, with what to do (%#)', (input, reason) => {
    expect(errorOf(() => textOf(input))).toMatchObject({
      code: 'invalid-argument',
      reason: expect.stringMatching(reason),
    });
  });
});

describe('a source', () => {
  it.each([
    ['an array', chunks],
    ['a generator that reuses its buffer', () => cut(Buffer.from(XML), 2)],
    ['an async iterable', () => Readable.from(chunks()).iterator()],
    ['a Node stream', () => Readable.from(chunks())],
    ['a Node stream of text', () => Readable.from(chunks(), { objectMode: false }).setEncoding('utf8')],
    ['a gunzip stream', () => createGunzip().end(gzipSync(XML))],
    ['a web stream', () => ReadableStream.from(chunks())],
    ['a Response', () => new Response(XML)],
    ['a Request', () => new Request('http://localhost/', { method: 'POST', body: XML })],
    ['a Blob', () => new Blob(chunks())],
    ['a body that is no stream', () => ({ headers: new Headers(), arrayBuffer: async () => encoded().buffer })],
    ['strings, bytes and empty chunks mixed', () => [bytes('<'), 't>é', bytes(''), Buffer.from('€'), '', '😀</t>']],
  ])('may be %s', async (_, make) => {
    expect(await streamedTextOf(make())).toBe('é€😀');
  });

  it.each([
    ['text/xml;charset=KOI8-R', 'М'],
    ['text/xml; a="; charset=big5"; Charset = "koi8-r"', 'М'],
    ['text/xml; charset=', 'í'],
    ['application/xml; charset=binary', 'í'],
    ['text/xml', 'í'],
  ])('of type %s gives %s', async (type, text) => {
    const body = bytes(`${declaration('latin1')}<t>\xed</t>`);
    expect(await streamedTextOf(new Response(body, { headers: { 'content-type': type } }))).toBe(text);
    expect(await streamedTextOf(new Blob([body], { type }))).toBe(text);
  });

  it('with a null body is empty', async () => {
    expect((await rejectionOf(streamedTextOf(new Response(null)))).code).toBe(errorOf(() => textOf('')).code);
  });

  it('is refused if it is used, locked or no source', async () => {
    const used = new Response(XML);
    await used.text();
    const locked = new Response(XML);
    locked.body.getReader();
    const drained = Readable.from([XML]);
    await drained.toArray();
    for (const [source, reason] of [
      [used, 'already been read'],
      [locked, 'locked'],
      [drained, 'already been read'],
      [Promise.resolve(XML), 'Await'],
      [null, 'got null'],
      [[60, 116], 'gave a number'],
    ]) {
      const error = await rejectionOf(streamedTextOf(source));
      expect(error).toMatchObject({ code: 'invalid-argument', reason: expect.stringContaining(reason) });
    }
  });
});

describe('a source that fails', () => {
  const cause = new Error('disk on fire');
  function* failing() {
    yield bytes('<t>a</t>');
    throw cause;
  }

  it.each([
    ['a generator', failing],
    ['a Node stream', () => Readable.from(failing())],
    ['a Node stream that has only just failed', () => new Readable().destroy(cause)],
    ['a web stream', () => ReadableStream.from(failing())],
    ['an iterable that cannot start', () => ({ [Symbol.iterator]: () => [...failing()] })],
  ])('is an error with its cause, even after a whole document: %s', async (_, make) => {
    const error = await rejectionOf(streamedTextOf(make()));
    expect(error).toMatchObject({ code: 'source-failed', reason: expect.stringContaining('disk on fire') });
    expect(error.cause).toBe(cause);
  });

  it('may be a file that is not there', async () => {
    const error = await rejectionOf(streamedTextOf(createReadStream(new URL('./absent.xml', import.meta.url))));
    expect(error).toMatchObject({ code: 'source-failed', cause: { code: 'ENOENT' } });
  });

  it('may be a stream that closes before its end', async () => {
    const stream = new Readable({ read() {} });
    stream.push('<t>a</t>');
    setImmediate(() => stream.destroy());
    expect((await rejectionOf(streamedTextOf(stream))).reason).toContain('closed before its end');
  });
});
