import type { ReadingFlags } from '../flags.js';
import { loadModel } from '../model/load-model.js';
import { readingOptions } from '../reading-options.js';
import { openInput } from '../terminal/input.js';
import { print } from '../terminal/output.js';
import { reporting } from '../terminal/problems.js';

interface ReadFlags extends ReadingFlags {
  readonly model: string;
  readonly each?: string;
  readonly unknown?: 'ignore' | 'error';
  readonly repeated?: 'ignore' | 'error';
  readonly onError?: 'throw' | 'collect' | 'warn';
}

/** `xmlbind read`: the bound object as JSON, or the items of one of its lists as JSON Lines. */
export async function read(file: string, flags: ReadFlags): Promise<void> {
  const { model, library } = await loadModel(flags.model);
  const { each, unknown, repeated, onError } = flags;
  const warns = flags.mode === 'recover' || onError === 'warn';
  const options = { ...readingOptions(file, flags, warns), unknown, repeated, onError };
  await reporting(file, async () => {
    if (each === undefined) {
      const object = await library.unmarshalStream(model, openInput(file), options);
      print(JSON.stringify(library.toPlain(model, object), null, 2));
      return;
    }
    for await (const item of library.unmarshalEach(model, each as never, openInput(file), options)) {
      print(JSON.stringify(library.toPlain(item)));
    }
  });
}
