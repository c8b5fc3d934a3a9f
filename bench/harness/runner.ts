// The process of one contender on one job. It runs only when it is told to, so that contenders take turns.
import { writeFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { documentOf } from '../documents/documents.js';
import { RACES } from '../suites/races.js';

export type Order = { readonly milliseconds: number; readonly profile?: string | undefined };
export type Ready = { readonly values: string; readonly size: number };

const [raceName, contenderName, job] = process.argv.slice(2);
const race = RACES.find(({ name }) => name === raceName);
if (!race) throw new Error(`There is no race "${raceName}".`);
const task = await race.contenders[contenderName].prepare(job);
let result = await task.run();

/** One line for each value, with keys sorted, and with instances and dates told from what only looks like them. */
function canonical(values: unknown): string {
  function replace(this: Record<string, unknown>, key: string, value: unknown): unknown {
    if (this[key] instanceof Date) return { date: value };
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
    return { instance: value.constructor !== Object, ...Object.fromEntries(fields) };
  }
  return JSON.stringify(values ?? null, replace, 1);
}

/** Gives the milliseconds for each run. */
async function repeat(milliseconds: number): Promise<number> {
  const start = performance.now();
  let runs = 0;
  let elapsed = 0;
  while (elapsed < milliseconds) {
    // Runs come in batches, so that reading the clock does not count against a small document.
    for (let batch = 1 + (runs >> 4); batch > 0; batch--, runs++) {
      result = task.run();
      if (result instanceof Promise) result = await result;
    }
    elapsed = performance.now() - start;
  }
  return elapsed / runs;
}

async function profiled(milliseconds: number, file: string): Promise<number> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.setSamplingInterval', { interval: 200 });
  await session.post('Profiler.start');
  const time = await repeat(milliseconds);
  writeFileSync(file, JSON.stringify((await session.post('Profiler.stop')).profile));
  return time;
}

process.on('message', async ({ milliseconds, profile }: Order) => {
  process.send?.(await (profile ? profiled(milliseconds, profile) : (task.repeat ?? repeat)(milliseconds)));
});
// camaro's idle threads would keep the process alive.
process.on('disconnect', () => process.exit());
process.send?.({
  values: canonical(task.values ? await task.values(result as never) : result),
  size: task.size ?? documentOf(job).length,
} satisfies Ready);
