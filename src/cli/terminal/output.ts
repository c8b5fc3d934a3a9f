import { once } from 'node:events';
import { escapeControls } from '../../engine/internal.js';
import { clearProgress } from './progress.js';

/** One write for each line would cost more than reading the document does. */
const BATCH_SIZE = 32 << 10;

let batch = '';

/** Ends the command quietly when its reader, such as `head`, has had enough. */
export function watchPipes(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    clearProgress();
    if (error.code === 'EPIPE' || error.code === 'ECONNRESET') process.exit();
    process.stderr.write(`xmlbind: The output cannot be written: ${error.message}\n`);
    process.exit(1);
  });
  // With nobody to read the problems, the results and the exit code still count.
  process.stderr.on('error', () => {});
}

/** Adds a line to the results. A command that prints without bound also awaits `flush`, as `openInput` does. */
export function print(line: string): void {
  // In JSON and in code, the escapes mean the characters that they replace.
  gather(escapeControls(`${line}\n`));
}

/** Adds XML or CSV, which an escape would change. So only a terminal gets its control characters escaped. */
export function printData(text: string): void {
  gather(process.stdout.isTTY ? escapeControls(text.replaceAll('\r\n', '\n')) : text);
}

function gather(text: string): void {
  batch += text;
  if (batch.length >= BATCH_SIZE) send();
}

/** Hands over what has been printed, without waiting. */
export function send(): void {
  if (batch === '') return;
  if (process.stdout.isTTY) clearProgress();
  process.stdout.write(batch);
  batch = '';
}

/** Hands over what has been printed, and waits while a reader is behind. */
export async function flush(): Promise<void> {
  send();
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableNeedDrain) await once(stream, 'drain').catch(() => {});
  }
}
