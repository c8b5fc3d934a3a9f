import { nameEnd } from '../document/name-table.js';
import type { Entity } from '../dtd/entity.js';
import type { Fault } from '../errors/fault.js';
import { limitFault } from '../limits.js';
import { codePointName, isCharacter, isName } from '../syntax/characters.js';
import { forbiddenCharacter } from '../text/bad-bytes.js';
import { Byte } from '../text/byte.js';
import type { Cursor } from './cursor.js';
import { htmlEntity } from './html-entities.js';

/** What `read` gives in place of a code point. */
export const enum Reference {
  Unfinished = -1,
  /** `&name;`, other than the five that XML predefines. */
  Named = -2,
  /** The ampersand starts no reference. */
  Bare = -3,
}

/** The bytes after the ampersand, as little-endian words. */
const enum Word {
  Lt = 0x3b746c,
  Gt = 0x3b7467,
  Amp = 0x3b706d61,
  Quot = 0x746f7571,
  Apos = 0x736f7061,
}

export const BARE_AMPERSAND: Fault = {
  code: 'invalid-reference',
  reason: 'An "&" starts no reference. Write a plain ampersand as "&amp;".',
  repair: 'It is read as text.',
};

const PAST_UNICODE = 0x110000;

/** Reads character and entity references (XML §4.1), in text and in attribute values. */
export class References {
  /** The offset after the last reference read. */
  end = 0;

  constructor(private readonly cursor: Cursor) {}

  /** The code point that the reference at `at` stands for, which may be one that XML forbids. Allocates nothing. */
  read(at: number): number {
    const { window } = this.cursor;
    const { bytes } = window;
    // The end sign is in no word, so stale bytes behind it cannot complete one.
    const word = window.view.getInt32(at + 1, true);
    if ((word & 0xffffff) === Word.Lt) return this.found(at + 4, Byte.Less);
    if ((word & 0xffffff) === Word.Gt) return this.found(at + 4, Byte.Greater);
    if (word === Word.Amp) return this.found(at + 5, Byte.Ampersand);
    if (word === Word.Quot && bytes[at + 5] === Byte.Semicolon) return this.found(at + 6, Byte.Quote);
    if (word === Word.Apos && bytes[at + 5] === Byte.Semicolon) return this.found(at + 6, Byte.Apostrophe);
    return bytes[at + 1] === Byte.Hash ? this.numeric(bytes, at) : this.named(bytes, at);
  }

  /** Whether `read` gave a character that needs no more thought. */
  isPlain(code: number): boolean {
    return (code >= Byte.Space && code < 0xd800) || (code >= 0 && isCharacter(code, this.cursor.document.version));
  }

  /** The entity that the `Named` reference at `at` means. In recovery, HTML's names stand in for missing ones. */
  entity(at: number): Entity {
    const { document, window } = this.cursor;
    const name = window.string(at + 1, this.end - 1);
    const entity = document.entities.lookup(name);
    if (document.reporter.mode !== 'recover' || !('fault' in entity) || entity.fault.code !== 'undefined-entity') {
      return entity;
    }
    const text = htmlEntity(name);
    if (text === undefined) return entity;
    const reason = `The entity &${name}; is HTML's, and XML does not know it.`;
    this.cursor.report({ code: 'undefined-entity', reason, repair: `It is read as "${text}".` }, at);
    return { kind: 'text', name, text, size: undefined };
  }

  /** Reports what `read` gave when it was neither plain nor named, and gives the text that recovery takes for it. */
  repair(code: number, at: number): string {
    const { cursor } = this;
    if (code < 0) {
      cursor.report(BARE_AMPERSAND, at);
      this.end = at + 1;
      return '&';
    }
    const written = cursor.window.string(at, Math.min(this.end, at + 20));
    const paired = this.surrogatePair(code);
    const { fault, replacement } = forbiddenCharacter(code, '1.0');
    const meaning = code === PAST_UNICODE ? 'no character' : `${codePointName(code)}, which XML does not allow`;
    // As in HTML, a mark stays where a character was meant and cannot be known.
    const mark = code === PAST_UNICODE || (code >= 0xd800 && code <= 0xdfff) ? '\ufffd' : undefined;
    const alone = mark === undefined ? fault.repair : 'It is read as U+FFFD.';
    const repair = paired === undefined ? alone : `With the next one it is read as "${paired}".`;
    cursor.report({ code: 'invalid-character', reason: `The reference ${written} stands for ${meaning}.`, repair }, at);
    return paired ?? mark ?? replacement;
  }

  /** Whether a high surrogate's reference ends so near the window's end that its other half may be cut off. */
  mayPair(code: number): boolean {
    const { window, complete } = this.cursor;
    if (code >> 10 !== 0xd800 >> 10 || complete) return false;
    const { end } = this;
    const cut = end === window.end || (window.bytes[end] === Byte.Ampersand && this.read(end) === Reference.Unfinished);
    this.end = end;
    return cut;
  }

  /** Some programs write a character beyond U+FFFF as references to its two UTF-16 units. */
  private surrogatePair(high: number): string | undefined {
    const { end } = this;
    if (high >> 10 !== 0xd800 >> 10 || this.cursor.window.bytes[end] !== Byte.Ampersand) return undefined;
    const low = this.read(end);
    if (low >> 10 === 0xdc00 >> 10) return String.fromCharCode(high, low);
    this.end = end;
    return undefined;
  }

  private found(end: number, code: number): number {
    this.end = end;
    return code;
  }

  private numeric(bytes: Uint8Array, at: number): number {
    const radix = bytes[at + 2] === Byte.LowerX ? 16 : 10;
    const start = radix === 16 ? at + 3 : at + 2;
    let end = start;
    let code = 0;
    for (; ; end++) {
      const letter = bytes[end] | 0x20;
      const digit =
        bytes[end] >= 0x30 && bytes[end] <= 0x39 ? bytes[end] - 0x30 : letter >= 0x61 ? letter - 0x57 : radix;
      if (digit >= radix) break;
      code = Math.min(code * radix + digit, PAST_UNICODE);
    }
    return end > start && bytes[end] === Byte.Semicolon ? this.found(end + 1, code) : this.broken(end);
  }

  private named(bytes: Uint8Array, at: number): number {
    const { window, document } = this.cursor;
    const end = nameEnd(bytes, at + 1);
    if (bytes[end] !== Byte.Semicolon) return this.broken(end);
    const name = window.string(at + 1, end);
    if (!isName(name)) return Reference.Bare;
    if (name.length > document.limits.nameLength) this.cursor.fail(limitFault(document.limits, 'nameLength'), at);
    return this.found(end + 1, document.namespaces && name.includes(':') ? Reference.Bare : Reference.Named);
  }

  private broken(end: number): number {
    return end === this.cursor.window.end && !this.cursor.complete ? Reference.Unfinished : Reference.Bare;
  }
}
