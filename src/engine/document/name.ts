import { isName, isNcName } from '../syntax/characters.js';
import { bitOf, foldedHash, intern } from '../syntax/fold.js';

/** A name as documents write it, made once and met many times. It belongs to one parse at a time. */
export class Name {
  readonly text: string;
  readonly prefix: string;
  readonly localName: string;
  readonly foldedHash: number;
  readonly bit: number;
  /** Whether it is a Name (XML §2.3), and whether also a QName (Namespaces §4). */
  readonly valid: boolean;
  readonly qualified: boolean;
  /** Whether an attribute of this name declares a namespace. */
  readonly declares: boolean;
  readonly characters: number;
  /** Its length in UTF-8. */
  readonly size: number;

  /** The namespace of its prefix, good while the bindings are at this epoch. Only a sound name is given one. */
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
    this.bit = bitOf(this.foldedHash);
    this.declares = text === 'xmlns' || this.prefix === 'xmlns';
    const isAscii = !/[^\0-\x7f]/.test(text);
    this.characters = isAscii ? text.length : [...text].length;
    this.size = isAscii ? text.length : new TextEncoder().encode(text).length;
  }
}
