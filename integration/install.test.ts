import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { checkout, sh } from './shell.js';

const { home, project, tarball } = inject('places');
const manifest = JSON.parse(readFileSync(checkout('package.json'), 'utf8'));
const entryPoints = Object.keys(manifest.exports).flatMap((path) =>
  path.endsWith('.json') ? [] : path.replace('.', 'xmlbind'),
);

const origins = {
  tarball,
  // A git install gets the last commit, and builds it.
  ...(existsSync(checkout('.git')) && { git: `git+${pathToFileURL(checkout())}` }),
};

async function expectOneCopy(entryPoint, folder) {
  const program = `const required = require("${entryPoint}"); import("${entryPoint}").then((imported) =>
    console.log(Object.keys(imported).length > 0 && Object.keys(imported).every((key) => imported[key] === required[key])))`;
  expect(await sh(`node --input-type=commonjs -e '${program}' 2>&1`, folder)).toBe('true\n');
}

test('import and require() give the same xmlbind/nest, where Nest is installed', () =>
  expectOneCopy('xmlbind/nest', project));

describe.each(Object.entries(origins))('installed alone, from a %s', (name, origin) => {
  const folder = join(home, name);
  beforeAll(async () => {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    await sh(`npm install "${origin}"`, folder);
    cpSync(join(project, 'plain'), folder, { recursive: true });
  });

  test('it reads and writes from plain JavaScript, with the dependencies that are loaded on demand', async () => {
    expect(JSON.parse(await sh('node main.cjs', folder))).toEqual({
      plain: { text: '똠 ⊕', sent: '2024-06-04T16:00:00.000Z' },
      xml: expect.stringMatching(/^<note sent="2024-06-04T16:00:00(.000)?Z">똠 ⊕<\/note>$/),
    });
  });

  test.each(entryPoints.filter((name) => name !== 'xmlbind/nest'))(
    'import and require() give the same %s, without a warning',
    (entryPoint) => expectOneCopy(entryPoint, folder),
  );

  test('reading loads neither saxes nor class-transformer until they are asked for', async () => {
    const program = `const { XmlParser, textRule } = require("xmlbind/engine"); require("xmlbind");
      const loaded = () => ["saxes", "class-transformer"].filter((name) => require.resolve(name) in require.cache);
      for (const tokenizer of ["scanner", "saxes"]) {
        new XmlParser([textRule("/a", (text) => console.log(text, loaded().join()))], { tokenizer }).parse("<a>b</a>");
      }`;
    expect(await sh(`node -e '${program}'`, folder)).toBe('b \nb saxes\n');
  });

  test('its command runs', async () => {
    expect(await sh('xmlbind --version', folder)).toBe(`${manifest.version}\n`);
    const note = `echo '<note sent="2024-06-04T16:00:00Z">hello</note>'`;
    const printed = await sh(`${note} | xmlbind read - --model ./note.cjs#Note`, folder);
    expect(JSON.parse(printed)).toEqual({ text: 'hello', sent: '2024-06-04T16:00:00.000Z' });
    await expect(sh(`echo '<a>' | xmlbind check -`, folder)).rejects.toMatchObject({ code: 1 });
  });
});

test('the tarball has the build of each source file, the manual, and nothing else', async () => {
  const files = (await sh(`tar -tzf "${tarball}"`, home)).trim().replaceAll('package/', '').split('\n');
  const sourceOf = (file) => file.replace(/^dist\/(?:modules\/|commonjs\/)?(.*)\.(m?js|d\.ts)$/, 'src/$1.ts');
  const hasSource = (file) =>
    /^dist\/(commonjs\/)?(shared\/|package\.json|LICENSES)/.test(file) || existsSync(checkout(sourceOf(file)));
  const isWanted = (file) =>
    file.startsWith('dist/') ? hasSource(file) : /^(docs\/|[A-Z]+(\.md)?$|package\.json$)/.test(file);
  expect(files.filter((file) => !isWanted(file))).toEqual([]);
  expect(await sh(`tar -tvzf "${tarball}" package/${manifest.bin.xmlbind}`, home)).toMatch(/^-rwxr-xr-x/);
});

test('publint finds no fault', async () => {
  expect(await sh(`publint run "${tarball}" --strict --level warning`, project)).toContain('All good');
});

test('arethetypeswrong finds types for every entry point under every resolution', async () => {
  const report = await sh(`attw "${tarball}" --no-definitely-typed`, project);
  for (const entryPoint of entryPoints) expect(report).toContain(`"${entryPoint}"`);
});
