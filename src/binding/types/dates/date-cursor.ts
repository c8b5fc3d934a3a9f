import { isSpace } from '../../../engine/internal.js';
import { POWERS_OF_TEN } from '../numerals.js';
import { errorWithAdvice } from '../wrong-type.js';
import { zoneOffset } from './zones.js';

export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const HYPHEN = 0x2d;
export const DOT = 0x2e;
export const COLON = 0x3a;
export const LETTER_T = 0x54;
const OPEN = 0x28;
const CLOSE = 0x29;
const BACKSLASH = 0x5c;
const MINUS_SIGN = 0x2212;

/** A position in a date's text, with the tokens that ISO 8601 and RFC 822 share. What is not there reads as NaN. */
export class DateCursor {
  text = '';
  at = 0;

  peek(): number {
    return this.at < this.text.length ? this.text.charCodeAt(this.at) : -1;
  }

  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  /** Takes an ASCII letter in either case. */
  takeLetter(upperCase: number): boolean {
    return this.take(upperCase) || this.take(upperCase | 0x20);
  }

  /** How many digits come next. */
  countDigits(): number {
    const { text } = this;
    let end = this.at;
    while (end < text.length && (text.charCodeAt(end) - 0x30) >>> 0 < 10) end++;
    return end - this.at;
  }

  /** Takes a number of exactly so many digits. */
  digits(count: number): number {
    let value = count > 0 ? 0 : Number.NaN;
    for (let left = count; left > 0; left--) {
      const digit = this.peek() - 0x30;
      if (digit >>> 0 > 9) return Number.NaN;
      value = value * 10 + digit;
      this.at++;
    }
    return value;
  }

  /** Takes a number of one or two digits. */
  shortNumber(): number {
    return this.digits(Math.min(this.countDigits(), 2));
  }

  /** Takes a decimal fraction of `unit` milliseconds, if one comes next. Less than a millisecond is cut off. */
  fraction(unit: number): number {
    if (!this.take(DOT) && !this.take(COMMA)) return 0;
    const count = this.countDigits();
    const used = Math.min(count, 9);
    const value = Math.floor((this.digits(used) * unit) / POWERS_OF_TEN[used]);
    this.at += count - used;
    return value;
  }

  /** Takes one of the lower-case `names`, or its first three letters or more, and gives its index, or -1. */
  name(names: readonly string[]): number {
    const start = this.at;
    const length = this.skipLetters();
    for (let index = 0; length >= 3 && index < names.length; index++) {
      const name = names[index];
      let same = 0;
      while (same < length && (this.text.charCodeAt(start + same) | 0x20) === name.charCodeAt(same)) same++;
      if (same === length) return index;
    }
    this.at = start;
    return -1;
  }

  /** Passes white space and comments, which nest (CFWS, RFC 2822 §3.2.3). */
  skipBlanks(): void {
    let depth = 0;
    for (let at = this.at; at < this.text.length; at++) {
      const code = this.text.charCodeAt(at);
      if (code === OPEN) depth++;
      else if (depth === 0 && !isSpace(code)) return;
      else if (code === CLOSE) depth--;
      else if (code === BACKSLASH) at++;
      if (depth === 0) this.at = at + 1;
    }
  }

  /** Takes a zone, if there is one, as minutes east of UTC: `Z`, `PDT`, `+01`, `-0130`, `+01:30` or `GMT+1`. */
  zone(): number {
    const start = this.at;
    if (this.skipLetters() === 0) return this.offset();
    const named = zoneOffset(this.text, start, this.at);
    if (named !== undefined) return named === 0 ? this.offset() : named;
    throw errorWithAdvice(
      `Expected a zone with one meaning, such as UTC, PDT or +02:00, but "${this.text.slice(start, Math.min(this.at, start + 20))}" is unknown or ambiguous.`,
      'Use datePattern() with its "zone" option.',
    );
  }

  private offset(): number {
    const west = this.take(HYPHEN) || this.take(MINUS_SIGN);
    if (!west && !this.take(PLUS)) return 0;
    const count = this.countDigits();
    const hours = this.digits(count === 1 || count === 3 ? 1 : 2);
    const minutes = count > 2 || this.take(COLON) ? this.digits(2) : 0;
    if (hours > 23 || minutes > 59) return Number.NaN;
    return west ? 0 - (hours * 60 + minutes) : hours * 60 + minutes;
  }

  /** Gives the number of ASCII letters passed. */
  skipLetters(): number {
    const start = this.at;
    while (((this.peek() | 0x20) - 0x61) >>> 0 < 26) this.at++;
    return this.at - start;
  }
}
