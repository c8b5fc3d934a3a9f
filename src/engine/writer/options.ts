import { XmlError } from '../errors/xml-error.js';
import { checkChoice, optionsCheck } from '../options.js';
import type { XmlOutputEncoding } from './encodings.js';
import type { XmlSink } from './sinks.js';

/** How written XML looks. */
export interface XmlFormatOptions {
  /**
   * One level of indentation: a number of spaces, or a string of spaces and tabs. `''` breaks lines without
   * indenting them. Default `0`, which adds no white space. An element that has text never gets any.
   */
  readonly indent?: number | string | undefined;
  /** What ends an indented line. Default `'\n'`. Line ends in values are left as they are. */
  readonly newline?: '\n' | '\r\n' | '\r' | undefined;
  /** What attribute values are put in. Default `'"'`. */
  readonly quote?: '"' | "'" | undefined;
  /** `false` writes an empty element as `<id></id>`. Default `true`, which writes `<id/>`. */
  readonly selfClosing?: boolean | undefined;
  /** Default `'UTF-8'`. Any other is always declared, and characters that it lacks are written as references. */
  readonly encoding?: XmlOutputEncoding | undefined;
}

/** The options of an `XmlWriter`. */
export interface XmlWriterOptions extends XmlFormatOptions {
  /** Prefixes to use for these namespaces. Each is declared where it is first needed. `xsi` is known already. */
  readonly prefixes?: Readonly<Record<string, string>> | undefined;
  /** A web `WritableStream` or a Node `Writable`, which `drain`, `flush` and `close` send the bytes to. */
  readonly stream?: XmlSink | undefined;
  /** Leaves the stream open after `close` and `abort`. */
  readonly preventClose?: boolean | undefined;
}

/** Refuses a misspelt option. */
export const checkWriterOptions = /* @__PURE__ */ optionsCheck(
  'indent newline quote selfClosing encoding prefixes stream preventClose',
);

/** Checks the options of the layout, and gives one level of indentation, or `undefined` for no line breaks. */
export function checkLayout({ indent = 0, newline, quote }: XmlFormatOptions): string | undefined {
  checkChoice('quote', quote, ['"', "'"]);
  if (newline !== undefined && !['\n', '\r\n', '\r'].includes(newline)) {
    throw new XmlError('invalid-argument', "The option newline is one of '\\n', '\\r\\n' and '\\r'.");
  }
  if (indent === 0) return undefined;
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent;
  if (typeof indent === 'number' && Number.isInteger(indent) && indent > 0 && indent <= 100) return ' '.repeat(indent);
  const expected = 'a whole number from 0 to 100, or a string of spaces and tabs';
  throw new XmlError('invalid-argument', `The option indent is ${expected}, not '${String(indent)}'.`);
}
