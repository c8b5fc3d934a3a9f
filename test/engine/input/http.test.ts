import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { rejectionOf } from '../../support/errors.js';
import { bytes, stopEarly, streamedTextOf } from './reading.js';

const headers = { 'content-type': 'application/xml; charset=koi8-r' };
const BODY = bytes('<t>\xed\xc9\xd2</t>');

async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

const echo = (request, response) =>
  streamedTextOf(request).then(
    (text) => response.end(text),
    (error) => response.writeHead(400).end(error.code),
  );

it('reads a response in its charset, from fetch and from node:http', async () => {
  const url = await serve((_, response) => response.writeHead(200, headers).end(BODY));
  expect(await streamedTextOf(await fetch(url))).toBe('Мир');
  const [response] = await once(get(url), 'response');
  expect(await streamedTextOf(response)).toBe('Мир');
});

it('reads a request in its charset', async () => {
  const response = await fetch(await serve(echo), { method: 'POST', headers, body: BODY });
  expect(await response.text()).toBe('Мир');
});

it('lets a server answer a request that is bad long before its end', async () => {
  const response = await fetch(await serve(echo), { method: 'POST', body: `<t></u>${' '.repeat(2_000_000)}` });
  expect([response.status, await response.text()]).toEqual([400, 'mismatched-tag']);
});

it('hangs up on an endless response when reading stops', async () => {
  let closed = null;
  const url = await serve((_, response) => {
    closed = once(response, 'close').then(() => response.writableEnded);
    response.write('<t><a>1</a>');
  });
  await stopEarly(await fetch(url));
  expect(await closed).toBe(false);
});

it('reports a connection that breaks', async () => {
  const url = await serve((_, response) => response.write('<t>a</t>', () => response.socket.end()));
  expect((await rejectionOf(streamedTextOf(await fetch(url)))).code).toBe('source-failed');
});

it('reports an abort as such when fetch shares the signal', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const response = await fetch(await serve((_, stalled) => stalled.write('<t>')), { signal });
  setTimeout(() => controller.abort(), 5);
  expect((await rejectionOf(streamedTextOf(response, { signal }))).code).toBe('aborted');
});
