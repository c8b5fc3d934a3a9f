// Reads a GPX track of a given number of megabytes into generated classes, and weighs what stays in memory.
import { ok } from 'node:assert';
import { unmarshal } from 'xmlbind';
import { generatedRoots, sampleOf } from '../documents/schemas.js';

function held(): number {
  for (let round = 0; round < 3; round++) globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const [, head, points, tail] = /^(.*?<trkseg>)(.*)(<\/trkseg>.*)$/s.exec(String(sampleOf('gpx'))) as string[];
const copies = Math.ceil((Number(process.argv[2]) * 1e6) / points.length);
const bytes = Buffer.concat([head, ...Array(copies).fill(points), tail].map((part) => Buffer.from(part)));
const roots = await generatedRoots('gpx');
unmarshal(roots, sampleOf('gpx'));

const before = held();
const start = performance.now();
const gpx = unmarshal(roots, bytes) as { trk: { trkseg: { trkpt: unknown[] }[] }[] };
const seconds = (performance.now() - start) / 1000;
const growth = held() - before;
ok(gpx.trk[0].trkseg.flatMap(({ trkpt }) => trkpt).length === copies * (points.split('<trkpt ').length - 1));
console.log(JSON.stringify({ megabytes: bytes.length / 1e6, seconds, times: growth / bytes.length }));
