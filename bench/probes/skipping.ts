// Measures what the heap is asked for when a document has 200,000 more elements that no field binds.
import { strictEqual } from 'node:assert';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { unmarshal } from 'xmlbind';
import { Orders } from '../contenders/orders.js';
import { order } from '../documents/generated.js';
import { SKIPPED } from '../documents/skipped.js';
import { median } from '../harness/statistics.js';

const COUNT = 200_000;
const element = SKIPPED[process.argv[2]];
const [small, large] = [COUNT, 2 * COUNT].map((count) =>
  Buffer.from(`<orders xmlns:p="urn:p">${element.repeat(count)}${order(1)}</orders>`),
);

function allocated(bytes: Buffer): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  const { records } = unmarshal(Orders, bytes);
  let total = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    total += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  strictEqual(records.length, 1);
  return total;
}

const rounds = Array.from({ length: 8 }, () => (allocated(large) - allocated(small)) / COUNT);
console.log(JSON.stringify({ bytes: median(rounds.slice(3)) }));
