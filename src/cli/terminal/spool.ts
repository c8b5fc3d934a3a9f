import { type FileHandle, mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { flush } from './output.js';

const CHUNK_SIZE = 64 << 10;

/** Keeps what can be read only once in a temporary file, which `use` may read as often as it likes. */
export async function spooled(
  chunks: AsyncIterable<string | Uint8Array>,
  use: (read: () => AsyncGenerator<Uint8Array>) => Promise<void>,
): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'xmlbind-'));
  const file = await open(join(folder, 'spool'), 'w+');
  const remove = (): Promise<void> => rm(folder, { recursive: true, force: true });
  try {
    // Removed while it is open, so that nothing is left if the command is killed. Windows may refuse until later.
    await remove().catch(() => {});
    await writeFile(file, chunks);
    await use(() => chunksOf(file));
  } finally {
    await file.close();
    await remove();
  }
}

/** Each chunk waits until the results so far have been taken. */
async function* chunksOf(file: FileHandle): AsyncGenerator<Uint8Array> {
  for (let position = 0; ; ) {
    const { buffer, bytesRead } = await file.read(new Uint8Array(CHUNK_SIZE), 0, CHUNK_SIZE, position);
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
    await flush();
  }
}
