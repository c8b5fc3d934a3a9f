import { tagRule, XmlParser } from '../../engine/index.js';
import type { ReadingFlags } from '../flags.js';
import { readingOptions } from '../reading-options.js';
import { checkInputs, openInput } from '../terminal/input.js';
import { Exit, reporting } from '../terminal/problems.js';

/** `xmlbind check`: the first fault of each file that is not well-formed. */
export async function check(files: readonly string[], flags: ReadingFlags): Promise<void> {
  checkInputs(files);
  // No rule asks for text: a reference to an entity of a DTD that is not read is well-formed (XML §4.1).
  const rules = [tagRule('/*', () => {})];
  for (const file of files) {
    await reporting(file, () => new XmlParser(rules, readingOptions(file, flags)).parseStream(openInput(file)));
    if (process.exitCode === Exit.BadUsage) return;
  }
}
