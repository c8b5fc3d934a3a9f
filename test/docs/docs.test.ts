// Holds the README and docs/ to the built package. The words after a block's language say how it is checked:
//   ts              a whole program: compiled under `strict`, and run
//   ts continued    goes on from the ts block before it
//   ts legacy       compiled with experimentalDecorators and emitDecoratorMetadata
//   text output     what the ts or sh block just above prints; an sh block is run only if it has one
//   ANY file=PATH   quoted from a file that other tests run; a line of `// ...` skips part of it
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { anchorsOf, blocks, linksOf, pages, project } from './pages.js';
import { createProject, programsOf, runPrograms } from './programs.js';

const parent = mkdtempSync(join(tmpdir(), 'xmlbind-docs-'));
const folder = createProject(parent);
afterAll(() => rmSync(parent, { recursive: true }));

const tidy = (text) => text.replace(/ +$/gm, '').trimEnd();
const blocksIn = (...languages) => blocks.filter(({ language }) => languages.includes(language));

describe('a TypeScript snippet compiles, runs and prints what its page says', () => {
  const programs = programsOf(blocks);
  let outcomeOf;
  beforeAll(() => {
    outcomeOf = runPrograms(folder, programs);
  });

  for (const program of programs) {
    test(program[0].place, () => {
      const { typeErrors, thrown, outputs } = outcomeOf(program);
      expect(typeErrors).toEqual([]);
      expect(thrown).toBeUndefined();
      for (const [index, { output }] of program.entries()) {
        if (output !== undefined) expect(tidy(outputs[index])).toBe(tidy(output));
      }
    });
  }
});

describe('a quoted block is in its file', () => {
  const unindented = (text) => text.replace(/^ +/gm, '').trim();
  for (const { place, file, code } of blocks.filter((block) => block.file)) {
    test(place, () => {
      const text = unindented(readFileSync(project(file), 'utf8'));
      for (const part of code.split(/^ *\/\/ \.\.\.$/m)) expect(text).toContain(unindented(part));
    });
  }
});

describe('a shell block', () => {
  const { scripts, bin } = JSON.parse(readFileSync(project('package.json'), 'utf8'));
  const main = project(bin.xmlbind);
  const helps = new Map();
  function helpOf(command) {
    if (!helps.has(command)) helps.set(command, execFileSync(process.execPath, [main, 'help', command]).toString());
    return helps.get(command);
  }

  for (const { place, code, output } of blocksIn('sh', 'bash', 'console')) {
    test(`${place} names scripts, samples, commands and flags that exist`, () => {
      const named = (pattern) => [...code.matchAll(pattern)].map((match) => match.slice(1));
      const missing = [
        ...named(/npm run ([\w:-]+)/g).filter(([script]) => !(script in scripts || /\bcd /.test(code))),
        ...named(/\b(samples\/[\w./-]+)/g).filter(([path]) => !existsSync(project(path))),
        ...named(/(?:^|\| |npx |\$ )xmlbind ([a-z]+)([^|#\n]*)/gm).flatMap(([command, rest]) =>
          [command, ...(rest.match(/(?<= )--[a-z-]+/g) ?? [])].filter((word) => !helpOf(command).includes(word)),
        ),
      ];
      expect(missing).toEqual([]);
    });

    if (output === undefined) continue;
    test.skipIf(process.platform === 'win32')(`${place} prints what its page says`, () => {
      const script = `exec 2>&1; xmlbind() { node "$MAIN" "$@"; }\n${code.replace(/\bnpx xmlbind/g, 'xmlbind')}`;
      const env = { ...process.env, MAIN: main, NO_COLOR: '1' };
      const { stdout } = spawnSync('bash', ['-c', script], { cwd: folder, env, encoding: 'utf8' });
      expect(tidy(stdout)).toBe(tidy(output));
    });
  }
});

test('a JSON block is JSON, or JSON Lines', () => {
  for (const { place, language, code } of blocksIn('json', 'jsonl').filter(({ file }) => !file)) {
    const values = language === 'jsonl' ? code.trim().split('\n') : [code];
    expect(() => values.map((value) => JSON.parse(value)), place).not.toThrow();
  }
});

test('no block is left unchecked by a mistake in its first line', () => {
  const unchecked = blocks.filter(
    ({ language, flags, file, output }) =>
      flags.some((flag) => !/^(continued|legacy|file=.+)$/.test(flag)) ||
      (/^(js|javascript|tsx)$/.test(language) && !file) ||
      (output !== undefined && (file || !/^(ts|typescript|sh|bash)$/.test(language))),
  );
  expect(unchecked.map(({ place }) => place)).toEqual([]);
});

describe('links lead to files and headings that the installed package has', () => {
  const { files } = JSON.parse(readFileSync(project('package.json'), 'utf8'));
  const isPacked = (path) => ['README.md', 'LICENSE', ...files].includes(path.split('/')[0]);
  for (const { path, prose } of pages) {
    test(path, () => {
      const broken = linksOf(prose).filter((link) => {
        const [file, anchor] = decodeURI(link).split('#');
        const target = file === '' ? path : posix.join(posix.dirname(path), file);
        if (!existsSync(project(target)) || !isPacked(target)) return true;
        return anchor !== undefined && target.endsWith('.md') && !anchorsOf(target).includes(anchor);
      });
      expect(broken).toEqual([]);
    });
  }
});
