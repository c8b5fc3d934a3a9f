import { strictEqual } from 'node:assert';
import { Piscina } from 'piscina';
import { READERS } from '../contenders/saxes-binding.js';
import { documentOf } from '../documents/documents.js';
import { median } from '../harness/statistics.js';
import { figure, type Suite, selected } from '../harness/suite.js';

const filename = new URL('pool-worker.js', import.meta.url).href;

/** Megabytes a second on one thread and on two. */
async function measure(job: string, rounds: number): Promise<number[]> {
  const document = documentOf(job);
  const expected = READERS[job](document).length;

  async function speedOf(pool: Piscina): Promise<number> {
    const start = performance.now();
    let size = 0;
    const keepBusy = async (): Promise<void> => {
      while (performance.now() - start < 250) {
        const bytes = new Uint8Array(document);
        strictEqual(await pool.run({ job, bytes }, { transferList: [bytes.buffer] as never }), expected);
        size += document.length;
      }
    };
    await Promise.all(Array.from({ length: 2 * pool.maxThreads }, keepBusy));
    return size / (performance.now() - start) / 1000;
  }

  const pools = [1, 2].map((threads) => new Piscina({ filename, minThreads: threads, maxThreads: threads }));
  const speeds: number[][] = [[], []];
  try {
    for (let round = 0; round < rounds; round++)
      for (const [at, pool] of pools.entries()) speeds[at].push(await speedOf(pool));
  } finally {
    await Promise.all(pools.map((pool) => pool.destroy()));
  }
  return speeds.map((all) => median(all.slice(rounds >> 1)));
}

export const workers: Suite = {
  name: 'workers',
  title: 'Binding on a Piscina pool',
  async run({ quick, jobs }) {
    const rows = [['', 'one thread', 'two threads', 'gain']];
    for (const job of selected(['samsung', 'freight'], jobs)) {
      const [one, two] = await measure(job, quick ? 4 : 10);
      rows.push([job, figure(one), figure(two), `${figure(two / one)}x`]);
    }
    return {
      caption: 'MB/s. The main thread copies each document and transfers it, and gets a count back.',
      rows,
      checks: [],
    };
  },
};
