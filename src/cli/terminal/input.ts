import { type FileHandle, open } from 'node:fs/promises';
import { XmlError } from '../../engine/index.js';
import { messageOf } from '../../engine/internal.js';
import { flush } from './output.js';
import { UsageError } from './problems.js';
import { clearProgress, trackProgress } from './progress.js';

const CHUNK_SIZE = 64 << 10;

const GZIP_START = 0x1f;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  Z_BUF_ERROR: 'The gzip data is cut short.',
  Z_DATA_ERROR: 'The gzip data is damaged.',
  EACCES: 'You have no permission to read this file.',
};

/**
 * A file's bytes, or for `-` those of standard input, unpacked if they are gzip. Each chunk waits until the results so
 * far have been taken.
 */
export async function* openInput(file: string): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of unpacked(chunksOf(file))) {
      yield chunk;
      await flush();
    }
  } catch (error) {
    throw unreadable(file, error as NodeJS.ErrnoException);
  }
}

/** No XML document starts with gzip's first byte, so the name of the file need not be asked. */
async function* unpacked(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  const first = await chunks.next();
  if (first.done) return;
  async function* all(): AsyncGenerator<Uint8Array> {
    try {
      yield first.value;
      yield* chunks;
    } finally {
      await chunks.return(undefined);
    }
  }
  if (first.value[0] !== GZIP_START) return yield* all();
  const [{ pipeline }, { createGunzip }] = await Promise.all([import('node:stream'), import('node:zlib')]);
  // A failure of either stream is thrown where the last is read.
  yield* pipeline(all(), createGunzip({ chunkSize: CHUNK_SIZE }), () => {});
}

async function* chunksOf(file: string): AsyncGenerator<Uint8Array> {
  let handle: FileHandle | undefined;
  try {
    handle = file === '-' ? undefined : await open(file);
    const advance = trackProgress(file, (await handle?.stat())?.size);
    for await (const chunk of handle?.createReadStream({ highWaterMark: CHUNK_SIZE }) ?? process.stdin) {
      yield chunk;
      advance(chunk.length);
    }
  } finally {
    clearProgress();
    await handle?.close();
  }
}

/** Refuses to read standard input twice, which would find it empty. */
export function checkInputs(files: readonly string[]): void {
  if (files.indexOf('-') !== files.lastIndexOf('-')) throw new UsageError('Standard input, -, can be read only once.');
}

function unreadable(file: string, cause: NodeJS.ErrnoException): XmlError {
  const reason = /^https?:\/\//i.test(file)
    ? 'Only files are read. Fetch it and pipe it in, with - as the file.'
    : (REASONS[cause.code ?? ''] ?? `The file cannot be read: ${messageOf(cause)}`);
  return new XmlError('source-failed', reason, { file, cause });
}
