import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { launchBrowser, skipBrowser } from '../test/support/browser.js';
import { sh } from './shell.js';

const { project } = inject('places');

const rows = Array.from({ length: 5000 }, (_, n) => ({ n, text: `é€😀 & row ${n} ${'of text '.repeat(n % 20)}` }));
const xml = Buffer.from(
  `<rows>${rows.map(({ n, text }) => `<row n="${n}">${text.replace('&', '&amp;')}</row>`).join('\n')}</rows>`,
);

const encoded = (encoding, hex) =>
  Buffer.concat([
    Buffer.from(`<?xml version="1.0" encoding="${encoding}"?><rows><row n="1">`),
    Buffer.from(hex, 'hex'),
    Buffer.from('</row></rows>'),
  ]);

const xsd = (body) => `<schema xmlns="http://www.w3.org/2001/XMLSchema">${body}</schema>`;
const rowSchema = `<element name="rows"><complexType><sequence><element name="row" maxOccurs="unbounded">
  <complexType mixed="true"><attribute name="n" type="int"/></complexType></element></sequence></complexType>
  <unique name="numbers"><selector xpath="row"/><field xpath="@n"/></unique></element>`;

async function serve(script, policy) {
  const files = {
    '/': ['text/html', '<!DOCTYPE html><script type="module" src="page.js"></script>'],
    '/page.js': ['text/javascript', readFileSync(join(project, 'browser', script))],
    '/rows.xsd': ['application/xml', xsd('<include schemaLocation="parts/row.xsd"/>')],
    '/parts/row.xsd': ['application/xml', xsd(rowSchema)],
    '/windows-1251.xml': ['application/xml', encoded('windows-1251', 'cce8f0')],
    '/shift_jis.xml': ['application/xml', encoded('Shift_JIS', '93fa967b')],
    '/feed.xml': ['application/xml', '<rss version="2.0"><channel><title>R&D &oplus;</title></channel></rss>'],
  };
  const cut = xml.indexOf('😀', 2000) + 2;
  let held;
  const server = createServer(({ url }, response) => {
    const [type, body] = files[url] ?? ['application/xml'];
    response.writeHead(200, { 'content-type': type, 'content-security-policy': policy, connection: 'close' });
    if (url === '/go-on') held.end(xml.subarray(cut));
    if (url !== '/rows.xml') return response.end(body);
    held = response;
    response.write(xml.subarray(0, cut));
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

describe.skipIf(skipBrowser)('a page that forbids eval', () => {
  let browser;
  beforeAll(async () => {
    await sh(
      'esbuild browser/page.ts browser/validate.ts --bundle --minify --format=esm --target=es2022 --outdir=browser',
      project,
    );
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** What the script logs. */
  async function outcomeOf(script, policy) {
    const page = await browser.newPage();
    const outcome = new Promise((resolve, reject) => {
      page.on('pageerror', reject);
      page.on('console', (message) => message.type() === 'log' && resolve(JSON.parse(message.text())));
    });
    await page.goto(await serve(script, `default-src 'self'; ${policy}`));
    return outcome;
  }

  test('validates against schemas that it has fetched', async () => {
    expect(await outcomeOf('validate.js', "script-src 'self'")).toEqual({
      numbers: [1],
      problems: ['2: duplicate-key', '3: invalid-value'],
      byPath: 'invalid-argument',
    });
  });

  test.each([
    ['in plain JavaScript', "script-src 'self'", { wasmInstances: 0, violations: ['wasm-eval'] }],
    ['with WebAssembly', "script-src 'self' 'wasm-unsafe-eval'", { wasmInstances: 1, violations: [] }],
  ])('binds a streamed fetch %s under %s', async (_, policy, kernel) => {
    const { rows: read, ...rest } = await outcomeOf('page.js', policy);
    expect(rest).toEqual({
      texts: ['Мир', '日本', 'Мир'],
      title: 'R&D ⊕',
      error: { code: 'invalid-value', line: 2 },
      ...kernel,
    });
    expect(read).toEqual(rows);
  });
});
