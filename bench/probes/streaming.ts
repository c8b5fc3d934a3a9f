// Reads or writes a given number of megabytes of records, which are made on the way.
import { strictEqual } from 'node:assert';
import { marshalStream, unmarshal, unmarshalEach } from 'xmlbind';
import { type Order, Orders } from '../contenders/orders.js';
import { order, orders, times } from '../documents/generated.js';

const BATCH = 256;
const [direction, megabytes] = process.argv.slice(2);
const goal = Number(megabytes) * 1e6;
let size = 0;
let made = 0;

async function* chunks(): AsyncGenerator<Buffer> {
  const batch = Buffer.from(times(BATCH, order));
  yield Buffer.from('<orders>');
  // Each chunk is a copy, as from a file, so a reader that kept chunks would show in the peak.
  for (; size < goal; size += batch.length, made += BATCH) yield Buffer.from(batch);
  yield Buffer.from('</orders>');
}

async function* records(): AsyncGenerator<Order> {
  const batch = unmarshal(Orders, orders(BATCH)).records;
  while (size < goal) yield { ...batch[made++ % BATCH] };
}

async function read(): Promise<number> {
  let count = 0;
  for await (const { quantity } of unmarshalEach(Orders, 'records', chunks())) if (quantity > 0) count++;
  return count;
}

/** Counts the orders by the `A-` of their ids. Only ids have that letter, and one byte cannot be split by a chunk. */
async function write(): Promise<number> {
  let count = 0;
  for await (const chunk of marshalStream(Orders, { records: records() })) {
    size += chunk.length;
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (let at = bytes.indexOf(0x41); at >= 0; at = bytes.indexOf(0x41, at + 1)) count++;
  }
  return count;
}

const start = performance.now();
const count = await (direction === 'unmarshalEach' ? read() : write());
const seconds = (performance.now() - start) / 1000;
strictEqual(count, made);
console.log(
  JSON.stringify({ count, speed: size / 1e6 / seconds, peak: (process.resourceUsage().maxRSS * 1024) / 1e6 }),
);
