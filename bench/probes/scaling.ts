// Binds a document, and one with ten times as many records.
import { strictEqual } from 'node:assert';
import { unmarshal } from 'xmlbind';
import { MODELS } from '../contenders/models.js';
import { freight, orders, rss } from '../documents/generated.js';
import { compareSizes } from '../harness/compare-sizes.js';

const DOCUMENTS: Readonly<Record<string, [count: number, make: (count: number) => string]>> = {
  samsung: [140, (count) => rss(count, 1400)],
  freight: [700, freight],
  'every-value': [4000, orders],
};

const [job, milliseconds] = process.argv.slice(2);
const [count, make] = DOCUMENTS[job];

function reading(records: number): () => void {
  const bytes = Buffer.from(make(records));
  return () => strictEqual(unmarshal(MODELS[job], bytes).records.length, records);
}

await compareSizes(reading(count), reading(count * 10), Number(milliseconds));
