import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser, skipBrowser } from '../support/browser.js';

describe.skipIf(skipBrowser)('the playground', () => {
  let server;
  let browser;
  let page;
  let address;
  const faults = [];

  const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents(), { timeout: 10_000 });

  beforeAll(async () => {
    const cwd = fileURLToPath(new URL('../..', import.meta.url));
    const stdio = ['ignore', 'pipe', 'inherit'];
    server = spawn(process.execPath, ['--import', 'tsx', 'playground/serve.ts', '--port', '0'], { cwd, stdio });
    [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
    browser = await launchBrowser();
    page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => request.url().startsWith(address) || faults.push(request.url()));
    await page.goto(address);
  });

  afterEach(() => expect(faults.splice(0)).toEqual([]));

  afterAll(async () => {
    await browser?.close();
    server?.kill();
  });

  it('opens on loopback with a worked example', async () => {
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:/);
    await texts('#matches .value').toEqual(['Pride & Prejudice', 'The Time Machine']);
  });

  it('shows the paths and the classes of pasted XML', async () => {
    await page.fill('#xml', '<zoo xmlns="urn:z"><cat age="3">Tom</cat><cat age="5">Kit</cat></zoo>');
    await texts('#paths td').toEqual(['/zoo', '1', '', '/zoo/cat', '2', 'Tom', '/zoo/cat/@age', '2', '3']);
    await page.click('#show-classes');
    expect(await page.innerText('#classes')).toContain("@XmlAttr('age', Number) age!: number;");
    expect(await page.isVisible('#paths')).toBe(false);
    await page.click('#show-paths');
  });

  it('opens a file in its own encoding, and shows the objects that its classes read', async () => {
    const xml =
      '<?xml version="1.0" encoding="ISO-8859-1"?><zoo><cat age="3">Zoë</cat><dog/><cat age="5">Kit</cat></zoo>';
    await page.setInputFiles('#file', { name: 'zoo.xml', mimeType: 'text/xml', buffer: Buffer.from(xml, 'latin1') });
    await texts('#objects').toEqual([expect.stringMatching(/^Zoo \{.*Cat \{\s+age: 3,\s+value: "Zoë",/s)]);
  });

  it('shows the matches of a path that is picked or typed', async () => {
    await page.fill('#xml', '<zoo xmlns="urn:z"><cat age="3">Tom</cat><dog age="5">Rex</dog></zoo>');
    await page.getByRole('button', { name: '/zoo/dog/@age' }).click();
    await texts('#matches td').toEqual(['5', '/zoo/dog', '1:42']);
    await page.fill('#path', '//*[@age="3"]');
    await texts('#matches .value').toEqual(['Tom']);
  });

  it('points at the mistake in a path', async () => {
    await page.fill('#xml', '<a/>');
    await page.fill('#path', '/a/b[');
    await texts('#matches .error pre').toEqual(['/a/b[\n     ^']);
  });

  it('locates an error, goes to it, and repairs it on request', async () => {
    await page.fill('#path', '/a/b');
    await page.fill('#xml', '<a>\n<b>😀 R&D</b></a>');
    await page.getByRole('button', { name: 'Line 2, column 7' }).click();
    const selected = (editor) => editor.value.slice(editor.selectionStart, editor.selectionEnd);
    expect(await page.locator('#xml').evaluate(selected)).toBe('&');
    await texts('#paths td').toEqual([]);
    await page.selectOption('#mode', 'recover');
    await texts('#matches .value').toEqual(['😀 R&D']);
    await texts('#xml-status').toEqual(['1 warning']);
    await page.selectOption('#mode', 'tolerant');
  });

  it('keeps pasted text as text in every view', async () => {
    const markup = '<img src="x"><i>hi</i>';
    const escaped = markup.replaceAll('<', '&lt;');
    await page.fill('#path', '/a');
    await page.fill('#xml', `<a xmlns='urn:${escaped}'>${escaped}</a>`);
    await texts('#matches .value').toEqual([markup]);
    await texts('#paths .sample').toEqual([markup]);
    expect(await page.textContent('#classes')).toContain('<i>hi</i>');
    expect(await page.locator('img, i').count()).toBe(0);
    await page.fill('#xml', `${markup}</b>`);
    await texts('#problems pre').toEqual([expect.stringContaining('<i>hi</i>')]);
    expect(await page.locator('img, i').count()).toBe(0);
  });
});
