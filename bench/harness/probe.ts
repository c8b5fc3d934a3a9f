import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './statistics.js';

export type Figures = Readonly<Record<string, number>>;

/** Runs a program of bench/probes in a fresh process. It checks its own result, and prints its figures as JSON. */
export function probe(
  name: string,
  args: readonly (string | number)[] = [],
  nodeFlags: readonly string[] = [],
): Figures {
  const file = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, file, ...args.map(String)], {
    encoding: 'utf8',
  });
  if (status !== 0)
    throw new Error(`${[name, ...args].join(' ')} ended with ${signal ?? status}.\n${stderr.slice(0, 2000)}`);
  return JSON.parse(stdout);
}

/** The median of each figure over several measurements. */
export function medians(count: number, measure: () => Figures): Figures {
  const runs = Array.from({ length: count }, measure);
  return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]));
}
