import { stat } from 'node:fs/promises';
import { type XmlSource, XmlStreamReader } from '../../engine/index.js';
import type { ReadingFlags } from '../flags.js';
import { findMixedElements, writeIndented } from '../print/indent.js';
import { readingOptions } from '../reading-options.js';
import { openInput } from '../terminal/input.js';
import { printData } from '../terminal/output.js';
import { reporting, UsageError } from '../terminal/problems.js';
import { spooled } from '../terminal/spool.js';

/** `xmlbind format`: the document, indented. A first pass checks it, and finds where white space is content. */
export async function format(file: string, flags: ReadingFlags & { readonly indent: number }): Promise<void> {
  if (flags.mode === 'recover') throw new UsageError('format copies the markup as it is, so it cannot repair any.');
  const options = readingOptions(file, flags);

  async function print(open: () => XmlSource): Promise<void> {
    const mixed = await findMixedElements(new XmlStreamReader(open(), options));
    const reader = new XmlStreamReader(open(), { ...options, onWarning: undefined, exact: true });
    await writeIndented(reader, mixed, ' '.repeat(flags.indent), printData);
  }

  await reporting(file, async () => {
    const canReread = file !== '-' && (await stat(file).catch(() => undefined))?.isFile();
    await (canReread ? print(() => openInput(file)) : spooled(openInput(file), print));
  });
}
