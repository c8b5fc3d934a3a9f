import { quote } from '../errors/xml-error.js';
import { codePointName, isCharacter } from '../syntax/characters.js';
import { referenceTo } from '../syntax/escape.js';
import { append } from '../syntax/long-text.js';
import type { Encoding } from './encoding.js';
import { checkString, type Refuse } from './refuse.js';
import { type Stops, stopsFor } from './stops.js';

/** What can be written as text or as an attribute's value. All but a string are written as `String` gives them. */
export type XmlWriterValue = string | number | bigint | boolean;

/** Checks and escapes a caller's text for one encoding, in one pass over it. */
export class Escaper {
  private readonly inText: Stops;
  private readonly inAttribute: Stops;
  private readonly inLiteral: Stops;

  constructor(
    readonly encoding: Encoding,
    readonly quote: '"' | "'",
    readonly refuse: Refuse,
  ) {
    const stops = stopsFor(encoding);
    this.inText = stops.text;
    this.inAttribute = stops[quote];
    this.inLiteral = stops.literal;
  }

  text(value: XmlWriterValue): string {
    return this.escape(this.stringOf(value), this.inText, referenceTo);
  }

  /** Without the quotes. */
  attribute(value: XmlWriterValue): string {
    return this.escape(this.stringOf(value), this.inAttribute, referenceTo);
  }

  /** As many CDATA sections as it takes, with references between them for what a section cannot hold. */
  cdata(value: XmlWriterValue): string {
    const text = this.stringOf(value);
    return this.escape(text, this.inLiteral, referenceTo, sections) || '<![CDATA[]]>';
  }

  /** Checks text for a place where a reference means nothing: a name, a comment, an instruction or a DOCTYPE. */
  literal(text: string, what: string): string {
    checkString(text, what, this.refuse);
    return this.escape(text, this.inLiteral, (code) => {
      const problem = this.encoding.holds(code)
        ? 'a carriage return, which would be read as a line feed. Use "\\n" alone'
        : `${codePointName(code)}, which ${this.encoding.name} lacks. No reference can stand for it there, so write UTF-8`;
      return this.refuse('invalid-character', `${what} ${quote(text)} has ${problem}.`);
    });
  }

  private escape(text: string, stops: Stops, replace: (code: number) => string, wrap?: typeof sections): string {
    let at = stops.next(text, 0);
    if (at < 0) return wrap ? wrap(text) : text;
    let escaped = '';
    let copied = 0;
    do {
      const code = text.codePointAt(at) as number;
      if (!isCharacter(code, '1.0')) this.refuseCharacter(text, at);
      const end = code > 0xffff ? at + 2 : at + 1;
      if (code < 0x80 || !this.encoding.holds(code)) {
        escaped = append(escaped, (wrap ? wrap(text.slice(copied, at)) : text.slice(copied, at)) + replace(code));
        copied = end;
      }
      at = stops.next(text, end);
    } while (at >= 0);
    return escaped + (wrap ? wrap(text.slice(copied)) : text.slice(copied));
  }

  private stringOf(value: XmlWriterValue): string {
    if (typeof value === 'string') return value;
    // XML Schema's spelling of an infinite double.
    if (typeof value === 'number') return String(value).replace('Infinity', 'INF');
    if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
    const found = value === null ? 'null' : typeof value;
    return this.refuse('invalid-argument', `A value must be a string, number, bigint or boolean, not ${found}.`);
  }

  private refuseCharacter(text: string, at: number): never {
    const code = text.charCodeAt(at);
    const found = `${codePointName(code)}${code >= 0xd800 && code <= 0xdfff ? ', half of a surrogate pair,' : ''}`;
    const around = quote(text.slice(Math.max(0, at - 20), at + 20));
    const advice = 'Remove it, or encode the value, as base64 for example.';
    return this.refuse('invalid-character', `XML cannot hold ${found} at index ${at} of a value: ${around}. ${advice}`);
  }
}

/** Text as CDATA, with a new section in the middle of each `]]>`. */
function sections(text: string): string {
  if (text === '') return text;
  let written = '';
  let start = 0;
  for (let at = text.indexOf(']]>'); at >= 0; at = text.indexOf(']]>', start)) {
    written = append(written, `<![CDATA[${text.slice(start, at + 2)}]]>`);
    start = at + 2;
  }
  return `${written}<![CDATA[${text.slice(start)}]]>`;
}
