import { once } from 'node:events';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { launchBrowser, skipBrowser } from '../test/support/browser.js';
import { OUTCOME, printedJson } from './outcome.js';
import { checkout, installWith, launch, sh } from './shell.js';

const { home, tarball } = inject('places');
const root = join(home, 'frameworks');
const [nest, next, vite, runtimes] = ['nest', 'next', 'vite', 'runtimes'].map((name) => join(root, name));

beforeAll(async () => {
  cpSync(checkout('integration/frameworks'), root, { recursive: true });
  for (const folder of [join(nest, 'src'), next, join(vite, 'src'), runtimes]) {
    cpSync(checkout('integration/project/toolchains/src/model.ts'), join(folder, 'model.ts'));
  }
  await installWith(tarball, root);
}, 400_000);

/** Starts a server on a free port of the loopback interface, and gives its URL once it answers. */
async function serve(command, folder) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const server = launch(`${command} --port ${port}`, folder);
  onTestFinished(server.stop);
  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(url).catch(() => false))) {
    if (server.hasEnded()) throw new Error(`${command} has ended: ${server.printed()}`);
    await setTimeout(200);
  }
  return url;
}

// A production build shortens the names of classes.
const MINIFIED = { ...OUTCOME, kinds: [expect.any(String), 'BigInt', 'Date', expect.any(String)] };

test('Nest 11 compiles, and its Jest runs models and xmlbind/nest with no set-up', async () => {
  expect(await sh('tsc --noEmit --types jest,node', nest)).toBe('');
  expect(printedJson(await sh('jest --runInBand', nest))).toEqual(OUTCOME);
});

describe.skipIf(skipBrowser)('in a browser', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function shown(url, selector) {
    const page = await browser.newPage();
    const failure = new Promise((_, reject) => page.on('pageerror', reject));
    const text = page.goto(url).then(() => page.textContent(`${selector}:has-text("kinds")`, { timeout: 60_000 }));
    return JSON.parse(await Promise.race([text, failure]));
  }

  test('Next 16 runs a model with no set-up, in a route and in a page', async () => {
    await sh('next build', next);
    const url = await serve('next start --hostname 127.0.0.1', next);
    expect(await (await fetch(`${url}/api/shelf`, { method: 'POST' })).json()).toEqual(MINIFIED);
    expect(await shown(url, 'output')).toEqual(MINIFIED);
  });

  test('Vite 8 runs a model with one line in tsconfig.json, in development and built', async () => {
    expect(await shown(await serve('vite --host 127.0.0.1', vite), 'body')).toEqual(OUTCOME);
    await sh('tsc && vite build', vite);
    expect(await shown(await serve('vite preview --host 127.0.0.1', vite), 'body')).toEqual(MINIFIED);
  });
});

describe('other runtimes', () => {
  /** The packages' install scripts are not run, so each program is taken from the package for this platform. */
  function program(scope, path) {
    const folder = join(root, 'node_modules', scope);
    const names = readdirSync(folder).filter((name) => !name.includes('musl'));
    return names.map((name) => join(folder, name, path)).find(existsSync);
  }
  const REPORT = { outcome: OUTCOME, read: { count: 5000, title: 'Thé ⊕', usedWasm: true } };

  test.each([
    ['Bun', () => `${program('@oven', 'bin/bun')} run --no-install`],
    ['Deno', () => `${program('@deno', 'deno')} run --allow-read --node-modules-dir=manual`],
  ])('%s runs a model with WebAssembly, and has one copy for import and require()', async (_, command) => {
    expect(printedJson(await sh(`${command()} main.ts`, runtimes))).toEqual(REPORT);
    expect(await sh(`${command()} one-copy.mjs`, runtimes)).toBe('read true\n');
  });

  test('workerd runs a model with WebAssembly', async () => {
    // These are the settings with which Wrangler bundles a worker.
    await sh(
      'esbuild worker.ts --bundle --format=esm --target=es2024 --keep-names --conditions=workerd,worker,browser --outdir=out',
      runtimes,
    );
    const printed = await sh(`${program('@cloudflare', 'bin/workerd')} test worker.capnp 2>&1`, runtimes);
    expect(printedJson(printed)).toEqual(REPORT);
  });
});
