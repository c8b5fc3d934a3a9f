import { encodingOf } from '../engine/input/encodings/labels.js';
import type { XmlReadOptions } from '../engine/options.js';
import type { ReadingFlags } from './flags.js';
import { note, reportWarning, UsageError } from './terminal/problems.js';

/** The options for reading one file. A slip leaves no doubt about any value, so by default only recovery warns. */
export function readingOptions(file: string, flags: ReadingFlags, warns = flags.mode === 'recover'): XmlReadOptions {
  if (flags.encoding !== undefined && encodingOf(flags.encoding) === undefined) {
    throw new UsageError(`--encoding ${flags.encoding} is not one that can be read. Use a name such as windows-1252.`);
  }
  const options: XmlReadOptions = {
    mode: flags.mode,
    encoding: flags.encoding,
    xmlns: flags.xmlns,
    prefixes: flags.prefix,
    namespaces: flags.namespaces === false ? false : undefined,
    matching: flags.matching,
    aliases: flags.alias,
    entities: flags.entity,
    limits: flags.limit,
    tokenizer: flags.tokenizer,
    trace: flags.trace ? note : undefined,
    onWarning: warns && !flags.quiet ? (warning) => reportWarning(warning, file) : undefined,
  };
  // A flag that is not given must not hide a default of the model's.
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
