import type { ReadingFlags } from '../flags.js';
import { loadModel } from '../model/load-model.js';
import { printCsv } from '../print/csv.js';
import { readingOptions } from '../reading-options.js';
import { openInput } from '../terminal/input.js';
import { print } from '../terminal/output.js';
import { reporting, UsageError } from '../terminal/problems.js';

interface ReadFlags extends ReadingFlags {
  readonly model: string;
  readonly each?: string;
  readonly all?: boolean;
  readonly csv?: boolean;
  readonly unknown?: 'ignore' | 'error';
  readonly repeated?: 'ignore' | 'error';
  readonly onError?: 'throw' | 'collect' | 'warn' | 'skip';
}

/** `xmlbind read`: the bound object as JSON, or the items of one of its lists, or each document of a log, as JSON Lines or CSV. */
export async function read(file: string, flags: ReadFlags): Promise<void> {
  const { each, all, csv, unknown, repeated, onError } = flags;
  const isWhole = each === undefined && !all;
  if (csv && isWhole) throw new UsageError('--csv prints the items of a list. Add --each FIELD, or --all for a log.');
  if (all && each !== undefined) throw new UsageError('--all prints whole documents. Leave out --all or --each.');
  const { model, library } = await loadModel(flags.model);
  // Warnings tell of data that is passed over, so they are shown in every mode.
  const options = { ...readingOptions(file, flags, true), unknown, repeated, onError };
  await reporting(file, async () => {
    if (isWhole) {
      const object = await library.unmarshalStream(model, openInput(file), options);
      print(JSON.stringify(library.toPlain(model, object), null, 2));
      return;
    }
    const items = all
      ? library.unmarshalAll(model, openInput(file), options)
      : library.unmarshalEach(model, each as never, openInput(file), options);
    const toPlain = (item: object): unknown => (all ? library.toPlain(model, item) : library.toPlain(item));
    async function* plainItems(): AsyncGenerator<unknown> {
      for await (const item of items) yield toPlain(item);
    }
    if (csv) await printCsv(plainItems());
    else for await (const item of items) print(JSON.stringify(toPlain(item)));
  });
}
