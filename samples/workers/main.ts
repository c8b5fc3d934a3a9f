// Sums up files of orders on a pool of threads:
//   npx tsx samples/workers/main.ts samples/workers/*.xml
import { basename } from 'node:path';
import { Piscina } from 'piscina';
import type { Summary } from './summarise.js';

const files = process.argv.slice(2);
const pool = new Piscina<string, Summary>({ filename: new URL('worker.js', import.meta.url).href, maxThreads: 2 });
try {
  const summaries = await Promise.all(files.map((file) => pool.run(file)));
  for (const [at, summary] of summaries.entries()) console.log(basename(files[at]), JSON.stringify(summary));
} finally {
  await pool.destroy();
}
