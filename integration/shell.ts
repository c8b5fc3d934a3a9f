import { exec, spawn } from 'node:child_process';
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
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  npm_config_prefer_offline: 'true',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  DENO_NO_UPDATE_CHECK: '1',
};

const envIn = (cwd: string) => ({
  ...env,
  PATH: [`${cwd}/node_modules/.bin`, `${cwd}/../node_modules/.bin`, env.PATH].join(':'),
});

/** Runs a command as an npm script of that folder would, and gives its standard output. Rejects if it fails. */
export async function sh(command: string, cwd: string) {
  const { stdout } = await promisify(exec)(command, { cwd, env: envIn(cwd) }).catch((error) => {
    throw Object.assign(error, { message: `${error.message}${error.stdout}` });
  });
  return stdout;
}

/** Installs the versions in a folder's lock file and the packed xmlbind, in one pass. */
export function installWith(tarball: string, folder: string) {
  return sh(`npm install --no-save --ignore-scripts "${tarball}"`, folder);
}

/** Starts a command that runs until it is stopped, with all the processes that it starts. */
export function launch(command: string, cwd: string) {
  const child = spawn(command, { cwd, env: envIn(cwd), shell: true, detached: true });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  const hasEnded = () => child.exitCode !== null;
  return { hasEnded, printed: () => printed, stop: () => void (hasEnded() || process.kill(-child.pid, 'SIGKILL')) };
}
