import { basename } from 'node:path';
import { maskControls } from '../../engine/internal.js';

/** A run that is over by then shows nothing. */
const MS_BEFORE_FIRST = 500;
const MS_BETWEEN = 100;
const BAR_WIDTH = 20;
const ERASE_LINE = '\r\x1b[K';

let shown = false;

/** Gives the function to call with the size of each chunk of a file. It draws only on a terminal. */
export function trackProgress(file: string, size: number | undefined): (bytes: number) => void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return () => {};
  const start = Date.now();
  let due = start + MS_BEFORE_FIRST;
  let done = 0;
  return (bytes) => {
    done += bytes;
    const now = Date.now();
    if (now < due) return;
    due = now + MS_BETWEEN;
    const amount = size ? `${bar(Math.min(done / size, 1))} of ${megabytes(size)}` : megabytes(done);
    const line = `${amount}  ${megabytes((done * 1000) / (now - start))}/s  ${maskControls(basename(file))}`;
    // A line that wraps could not be erased.
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    shown = true;
  };
}

/** Makes way for other text. */
export function clearProgress(): void {
  if (shown) process.stderr.write(ERASE_LINE);
  shown = false;
}

function bar(share: number): string {
  return `${'█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')} ${Math.floor(share * 100)}%`;
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}
