import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs Node, and gives what it printed. It rejects if Node fails. */
export async function outputOf(args, cwd) {
  const options = { cwd, maxBuffer: 2 ** 26, env: { ...process.env, FORCE_COLOR: '0' } };
  return (await promisify(execFile)(process.execPath, args, options)).stdout;
}

/** Runs Node, and gives all that it printed if it failed, or else `''`. */
export function failureOf(args, cwd) {
  return outputOf(args, cwd).then(
    () => '',
    ({ stdout, stderr, message }) => stdout + stderr || message,
  );
}
