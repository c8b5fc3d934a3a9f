import { type Command, InvalidArgumentError, Option } from 'commander';
import type { XmlMode, XmlReadOptions } from '../engine/index.js';
import { findEncoding, messageOf, resolveLimits } from '../engine/internal.js';

type Pairs = Readonly<Record<string, string>>;

/** What `addReadingFlags` and `addMatchingFlags` give a command. */
export interface ReadingFlags {
  readonly mode: XmlMode;
  readonly encoding?: string;
  readonly xmlns?: string;
  readonly prefix?: Pairs;
  readonly namespaces?: boolean;
  readonly matching?: XmlReadOptions['matching'];
  readonly alias?: Pairs;
  readonly entity?: Pairs;
  readonly htmlEntities?: boolean;
  readonly dtd?: string;
  readonly limit?: XmlReadOptions['limits'];
  readonly tokenizer?: XmlReadOptions['tokenizer'];
  readonly trace?: boolean;
  readonly quiet?: boolean;
}

/** Gives a command the reading options as flags. */
export function addReadingFlags(command: Command, mode: XmlMode): void {
  const limits = Object.keys(resolveLimits(undefined)).join(', ');
  command
    .optionsGroup('Reading:')
    .addOption(new Option('--mode <mode>', 'what is accepted').choices(['strict', 'tolerant', 'recover']).default(mode))
    .option('--encoding <name>', 'the encoding of the bytes, whatever the document declares')
    .option('--entity <name=text>', 'define an entity; may be repeated', pair)
    .option('--html-entities', "define all of HTML's entities, such as &nbsp;")
    .option('--dtd <file>', 'apply the entities and attribute defaults of this DTD')
    .option('--limit <name=number>', `set one of ${limits}; Infinity lifts it; may be repeated`, limit)
    .addOption(new Option('--tokenizer <name>', 'force one tokenizer').choices(['scanner', 'saxes']))
    .option('--trace', 'print what is entered, matched and skipped, on standard error')
    .option('-q, --quiet', 'print no warnings')
    .optionsGroup('Names:')
    .option('--prefix <p=uri>', 'a prefix for paths to use; may be repeated', pair);
}

/** Adds the reading options that change how names match. */
export function addMatchingFlags(command: Command): void {
  command
    .option('--xmlns <uri>', 'the namespace of the element names in paths that have no prefix')
    .option('--no-namespaces', 'match names as they are written, prefix and all')
    .addOption(new Option('--matching <how>', 'loose ignores letter case').choices(['exact', 'loose']))
    .option('--alias <uri=uri>', 'read the first namespace as the second; may be repeated', pair);
}

/** Parses a flag that may be repeated. */
export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** Parses a count. */
export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

/** Parses the name of an encoding to write. */
export function outputEncoding(text: string): string {
  try {
    return findEncoding(text).name;
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

function pair(text: string, earlier?: Pairs): Pairs {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Expected a name, "=" and a value.');
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
}

function limit(text: string, earlier: ReadingFlags['limit']): ReadingFlags['limit'] {
  const [[name, value]] = Object.entries(pair(text));
  const names = Object.keys(resolveLimits(undefined));
  if (!names.includes(name)) throw new InvalidArgumentError(`The limits are ${names.join(', ')}.`);
  if (value.trim() === '' || !(Number(value) >= 0)) throw new InvalidArgumentError('Expected a number, or Infinity.');
  return { ...earlier, [name]: Number(value) };
}
