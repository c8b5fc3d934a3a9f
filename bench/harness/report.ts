import { availableParallelism, cpus } from 'node:os';
import type { Report } from './suite.js';

export function describeMachine(): string {
  const processor = cpus()[0]?.model.trim() ?? 'unknown processor';
  return `Node ${process.versions.node} on ${process.platform} ${process.arch}, ${processor}, ${availableParallelism()} cores`;
}

export function printReport({ caption, rows, checks }: Report): void {
  console.log(caption);
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  for (const row of rows) {
    console.log(row.map((cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]))).join('  '));
  }
  for (const { target, measured, met } of checks) console.log(`${met ? 'met   ' : 'MISSED'} ${target} (${measured})`);
}
