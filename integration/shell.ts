import { exec } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** A path in the checkout. */
export const checkout = (path = '') => fileURLToPath(new URL(`../${path}`, import.meta.url));

// What npm and Vitest have added would let a command find the checkout's tools, or act as a test worker.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_PATH|NODE_ENV)/.test(name))),
  PATH: process.env.PATH?.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
  NO_COLOR: '1',
};

/** Runs a command as an npm script of that folder would, and gives its standard output. Rejects if it fails. */
export async function sh(command: string, cwd: string) {
  const PATH = [`${cwd}/node_modules/.bin`, `${cwd}/../node_modules/.bin`, env.PATH].join(':');
  const { stdout } = await promisify(exec)(command, { cwd, env: { ...env, PATH } }).catch((error) => {
    throw Object.assign(error, { message: `${error.message}${error.stdout}` });
  });
  return stdout;
}
