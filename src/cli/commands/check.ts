import { tagRule, XmlParser, type XmlReadOptions, type XmlSource } from '../../engine/index.js';
import type { ReadingFlags } from '../flags.js';
import { readingOptions } from '../reading-options.js';
import { checkInputs, openInput } from '../terminal/input.js';
import { Exit, reportError, reporting, reportWarning, UsageError } from '../terminal/problems.js';

interface CheckFlags extends ReadingFlags {
  readonly schema?: string[];
  readonly catalog?: string;
}

/** Gives the problems of a document, or throws the one that ends its reading. */
type Checker = (source: XmlSource, options: XmlReadOptions) => Promise<readonly unknown[]>;

/** `xmlbind check`: the first fault of each file that is not well-formed, or with a schema every problem. */
export async function check(files: readonly string[], flags: CheckFlags): Promise<void> {
  checkInputs(files);
  if (flags.catalog !== undefined && !flags.schema) throw new UsageError('--catalog needs --schema.');
  const problemsOf = flags.schema ? await validator(flags.schema, flags) : wellFormedness;
  for (const file of files) {
    await reporting(file, async () => {
      const options = readingOptions(file, flags);
      for (const problem of await problemsOf(openInput(file), options)) reportError(problem, file);
    });
    if (process.exitCode === Exit.BadUsage) return;
  }
}

async function wellFormedness(source: XmlSource, options: XmlReadOptions): Promise<[]> {
  // No rule asks for text: a reference to an entity of a DTD that is not read is well-formed (XML §4.1).
  await new XmlParser([tagRule('/*', () => {})], options).parseStream(source);
  return [];
}

async function validator(paths: readonly string[], { catalog, namespaces, quiet }: CheckFlags): Promise<Checker> {
  if (namespaces === false) throw new UsageError('--schema cannot be used with --no-namespaces.');
  const { loadSchema } = await import('../../schema/index.js');
  const schema = await loadSchema(paths, {
    catalog,
    onWarning: (warning) => quiet || reportWarning(warning, warning.file),
  });
  return (source, options) => schema.validateStream(source, options);
}
