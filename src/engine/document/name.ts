import { isName, isNcName } from '../syntax/characters.js';
import { foldedHash, intern } from '../syntax/fold.js';

/** A name as documents write it, made once and met many times. It belongs to one parse at a time. */
export class Name {
  readonly text: string;
  readonly prefix: string;
  readonly localName: string;
  readonly foldedHash: number;
  /** Whether it is a Name (XML §2.3), and whether also a QName (Namespaces §4). */
  readonly valid: boolean;
  readonly qualified: boolean;
  /** Whether an attribute of this name declares a namespace. */
  readonly declares: boolean;
  readonly characters: number;
  /** Its length in UTF-8, its whole words, and the up to three bytes after them. */
  readonly size: number;
  private readonly words: number[] = [];
  private readonly rest: number;
  private readonly restMask: number;

  /** The namespace of its prefix, good while the bindings are at this epoch. */
  namespace = '';
  epoch = -1;
  /** The serial number of the last tag that had it as an attribute. */
  seenIn = -1;
  /** How many children of this name an element has had so far, and that element's serial number and depth. */
  siblings = 0;
  parentSerial = -1;
  parentDepth = 0;

  constructor(text: string) {
    const colon = text.indexOf(':');
    this.text = text;
    this.valid = isName(text);
    this.qualified = colon < 0 ? this.valid : isNcName(text.slice(0, colon)) && isNcName(text.slice(colon + 1));
    this.prefix = this.qualified && colon > 0 ? intern(text.slice(0, colon)) : '';
    this.localName = intern(this.prefix === '' ? text : text.slice(colon + 1));
    this.foldedHash = foldedHash(this.localName);
    this.declares = text === 'xmlns' || this.prefix === 'xmlns';

    let characters = 0;
    let size = 0;
    let word = 0;
    for (const byte of utf8(text)) {
      if ((byte & 0xc0) !== 0x80) characters++;
      word |= byte << (size++ * 8);
      if (size % 4 !== 0) continue;
      this.words.push(word);
      word = 0;
    }
    this.characters = characters;
    this.size = size;
    this.rest = word;
    this.restMask = ~(-1 << ((size % 4) * 8));
  }

  /** Whether the name's bytes stand at `at`. It reads up to four bytes past them. */
  standsAt(view: DataView, at: number): boolean {
    const { words } = this;
    for (let index = 0; index < words.length; index++) {
      if (view.getInt32(at + index * 4, true) !== words[index]) return false;
    }
    return (view.getInt32(at + words.length * 4, true) & this.restMask) === this.rest;
  }
}

function utf8(text: string): Iterable<number> {
  const bytes: number[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) >= 0x80) return new TextEncoder().encode(text);
    bytes.push(text.charCodeAt(at));
  }
  return bytes;
}
