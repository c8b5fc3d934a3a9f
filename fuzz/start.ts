// Installs Jazzer.js, bundles the targets with the source as it is now, and fuzzes each target in turn.
import { execSync, spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdirSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import type { Target } from './target.js';

const home = fileURLToPath(new URL('.', import.meta.url));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '60' }, node: { type: 'string', default: process.execPath } },
});
const known = readdirSync(join(home, 'targets')).map((file) => file.replace(/\.ts$/, ''));
const unknown = positionals.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no target "${unknown}". Use ${known.join(', ')}.`);
  process.exit(2);
}
if (!existsSync(join(home, 'node_modules/.package-lock.json'))) execSync('npm ci', { cwd: home, stdio: 'inherit' });

const names = positionals.length > 0 ? positionals : known;
for (const name of names) if (!fuzz(name, await prepare(name))) process.exitCode = 1;

/** Writes the target's bundle, its seeds and its dictionary. The corpus of earlier runs is kept. */
async function prepare(name: string): Promise<Target> {
  const work = join(home, '.work', name);
  rmSync(join(work, 'findings'), { recursive: true, force: true });
  for (const folder of ['corpus', 'findings']) mkdirSync(join(work, folder), { recursive: true });
  const outfile = join(work, 'target.cjs');
  const contents = `export { target } from './targets/${name}.js'; import { target } from './targets/${name}.js';
    import { recording } from './target.js'; export const fuzz = recording(target);`;
  await build({
    stdin: { contents, resolveDir: home },
    outfile,
    bundle: true,
    platform: 'node',
    target: 'es2022',
    packages: 'external',
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(outfile).href) },
  });
  const target: Target = createRequire(import.meta.url)(outfile).target;
  const { seeds, words } = target;
  for (const [index, seed] of seeds.entries()) writeFileSync(join(work, 'corpus', `seed-${index}`), seed);
  const escaped = words.map((word) => Buffer.from(word).toString('hex').replace(/../g, '\\x$&'));
  writeFileSync(join(work, 'words'), escaped.map((word) => `"${word}"\n`).join(''));
  return target;
}

/** Prints one line, and tells whether nothing was found. */
function fuzz(name: string, { asynchronous }: Target): boolean {
  const cwd = join(home, '.work', name);
  const jazzer = [join(home, 'node_modules/@jazzer.js/core/dist/cli.js'), 'target.cjs', 'corpus', '-i', 'target.cjs'];
  if (!asynchronous) jazzer.push('--sync');
  const engine = ['-dict=words', '-max_len=2048', '-artifact_prefix=findings/'];
  const flags = ['--timeout=10000', '--disableBugDetectors=.*', '--', ...engine, `-max_total_time=${values.seconds}`];
  const logFile = openSync(join(cwd, 'log'), 'w');
  const { status } = spawnSync(values.node, [...jazzer, ...flags], { cwd, stdio: ['ignore', logFile, logFile] });
  closeSync(logFile);
  const log = readFileSync(join(cwd, 'log'), 'utf8');
  const [, executions = 0, seconds = 0] = /^Done (\d+) runs in (\d+)/m.exec(log) ?? [];
  const findings = readdirSync(join(cwd, 'findings')).filter((file) => !file.endsWith('.txt'));
  console.log(`${name}: ${seconds} s, ${executions} executions, ${findings.length} findings`);
  for (const file of findings) console.log(`  ${join(cwd, 'findings', file)}`);
  if (status !== 0) console.error(log.slice(-2000));
  return status === 0 && findings.length === 0;
}
