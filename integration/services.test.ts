import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { sh } from './shell.js';

const { project } = inject('places');
const folder = join(project, 'services');
const manifestOf = (path) => JSON.parse(readFileSync(join(project, path, 'package.json'), 'utf8'));

const ORDER = readFileSync(join(folder, 'order.xml'), 'utf8');
const RECEIPT = '<receipt order="00420"><item>2 × Thé vert</item><item>3 × Cup &amp; saucer</item></receipt>';
const XML = { 'content-type': 'application/xml' };

beforeAll(() => sh('node ../node_modules/typescript/bin/tsc', folder));

test.each(['services', 'sqlite-export'])('samples/%s asks for the versions that are tested', (sample) => {
  const { dependencies, devDependencies } = manifestOf(sample);
  const { xmlbind: _, ...wanted } = { ...dependencies, ...devDependencies };
  expect(manifestOf('.').devDependencies).toMatchObject(wanted);
});

describe.each(Object.entries(manifestOf('services').scripts))('%s', (name, script) => {
  let server;
  let url;
  let logged = '';

  beforeAll(async () => {
    server = spawn(process.execPath, [script.split(' ').at(-1)], { cwd: folder, env: { PORT: '0' } });
    server.stderr.on('data', (text) => (logged += text));
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
    expect(String(line), logged).toMatch(/^Listening on http:\/\/127\.0\.0\.1:/);
    url = `${String(line).trim().split(' ').at(-1)}/orders`;
  });
  afterAll(() => void server.kill());

  const post = (body, headers = XML) => fetch(url, { method: 'POST', body, headers });

  /** A request whose body is never ended. */
  function begin(start) {
    const client = request(url, { method: 'POST', headers: XML, agent: false });
    client.on('error', () => {}).write(start);
    return client;
  }

  async function replyBeforeTheEnd(start) {
    const client = begin(start);
    const [response] = await once(client, 'response');
    const problem = await json(response);
    client.destroy();
    return { ...problem, status: response.statusCode };
  }

  test.each([
    ['UTF-8', ORDER, XML],
    ['Latin-1', Buffer.from(ORDER, 'latin1'), { 'content-type': 'text/xml; charset=iso-8859-1' }],
    ['gzip', gzipSync(ORDER), { ...XML, 'content-encoding': 'gzip' }],
  ])('answers an order in %s with an XML receipt', async (_, body, headers) => {
    const response = await post(body, headers);
    expect(await response.text()).toContain(RECEIPT);
    expect(response.status).toBe(201);
    expect(response.headers.get('content-type')).toMatch(/^application\/xml/);
  });

  test('gives a 400 with the field and the line, while the body is still arriving', async () => {
    expect(await replyBeforeTheEnd(ORDER.replace('"3"', '"three"').replace('</order>', ''))).toMatchObject({
      status: 400,
      code: 'invalid-value',
      field: expect.stringMatching(/^Line(Dto)?\.quantity$/),
      line: 4,
    });
  });

  test('gives a 400 with the line for broken XML', async () => {
    const response = await post(ORDER.replace('</email>', '</mail>'));
    expect([response.status, await response.json()]).toMatchObject([400, { code: 'mismatched-tag', line: 2 }]);
  });

  test('gives a 413 by the length, by the count, and by the size once decompressed', async () => {
    const large = `<order>${' '.repeat(100_000)}`;
    expect((await post(large)).status).toBe(413);
    expect((await replyBeforeTheEnd(large)).status).toBe(413);
    expect((await post(gzipSync(large), { ...XML, 'content-encoding': 'gzip' })).status).toBe(413);
  });

  const refused = ['text/plain', 'image/png', ...(name === 'nest' ? [] : ['application/json'])];
  test.each(refused)('gives a 415 for %s', async (type) => {
    expect((await post('{}', { 'content-type': type })).status).toBe(415);
  });

  test.runIf(name === 'nest')("gives a 400 for class-validator's findings, and answers JSON with JSON", async () => {
    const response = await post(ORDER.replace('@', ' at ').replace('"3"', '"0"'));
    expect(response.status).toBe(400);
    expect((await response.json()).message).toEqual([
      'email must be an email',
      'lines.1.quantity must not be less than 1',
    ]);
    const order = { id: '1', email: 'a@example.com', lines: [{ sku: 'a', quantity: 2, name: 'Tea' }] };
    const reply = await post(JSON.stringify(order), { 'content-type': 'application/json' });
    expect(await reply.json()).toEqual({ order: '1', items: ['2 × Tea'] });
  });

  test('outlives a client that disconnects, and has logged no error', async () => {
    const client = begin('<order id="1">');
    await setTimeout(100);
    client.destroy();
    await setTimeout(100);
    expect((await post(ORDER)).status).toBe(201);
    expect(logged).toBe('');
  });
});
