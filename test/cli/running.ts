import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { scratch as folder } from '../support/scratch.js';

export const project = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The working folder of the command. It lies outside any project, so neither xmlbind nor tsx is installed there. */
export { folder };

/** Writes files, by their paths, into the working folder. */
export function save(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Starts the built command. The arguments are an array, or a string to split at spaces. */
export function start(given, { main = project('dist/cli/main.js'), nodeFlags = [] } = {}) {
  const words = typeof given === 'string' ? given.split(' ') : given;
  // Test runners set NODE_PATH, which would make their packages seem installed everywhere.
  const child = spawn(process.execPath, [...nodeFlags, main, ...words], {
    cwd: folder,
    env: { ...process.env, NODE_PATH: '' },
  });
  child.stdin.on('error', () => {});
  return child;
}

/** Runs the built command to its end. */
export async function xmlbind(given, input = '', options = {}) {
  const child = start(given, options);
  child.stdin.end(input);
  const [out, err, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code, out, err };
}

export const jsonLines = (out) =>
  out
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** The `file:line:column` that each problem starts with. */
export const placesIn = (err) => err.match(/^\S+(?=: )/gm);
