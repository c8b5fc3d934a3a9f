import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { externalDtd, htmlEntities, type XmlDtd, type XmlReadOptions } from '../engine/index.js';
import { encodingOf, messageOf } from '../engine/internal.js';
import type { ReadingFlags } from './flags.js';
import { note, reportWarning, UsageError } from './terminal/problems.js';

/** The options for reading one file. A minor fault leaves no doubt about any value, so by default only recovery warns. */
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
    entities: flags.htmlEntities ? withHtmlEntities(flags.entity) : flags.entity,
    dtd: flags.dtd === undefined ? undefined : loadDtd(flags.dtd),
    limits: flags.limit,
    tokenizer: flags.tokenizer,
    trace: flags.trace ? note : undefined,
    onWarning: warns && !flags.quiet ? (warning) => reportWarning(warning, file) : undefined,
  };
  // A flag that is not given must not hide a default of the model's.
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

function withHtmlEntities(own: ReadingFlags['entity'] = {}): (name: string) => string | undefined {
  return (name) => (Object.hasOwn(own, name) ? own[name] : htmlEntities(name));
}

/** A command may read many files with one DTD. */
const loadedDtds = new Map<string, XmlDtd>();

/** The files that the DTD includes are looked for from its own folder. */
function loadDtd(path: string): XmlDtd {
  const read = (file: string): Uint8Array => {
    try {
      return readFileSync(file);
    } catch (error) {
      throw new UsageError(`--dtd ${path} cannot be loaded: ${messageOf(error)}`);
    }
  };
  const dtd =
    loadedDtds.get(path) ?? externalDtd(read(path), { include: (name) => read(resolve(dirname(path), name)) });
  loadedDtds.set(path, dtd);
  return dtd;
}
