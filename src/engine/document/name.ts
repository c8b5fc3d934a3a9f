import { isName, isNcName } from '../syntax/characters.js';
import { bitOf, foldedHash, intern } from '../syntax/fold.js';
import { Byte } from '../text/byte.js';
import type { Window } from '../text/window.js';

const encoder = /* @__PURE__ */ new TextEncoder();

/** The name that came at some spot the last time. Documents repeat themselves, so it is the one to try first. */
export class Guess {
  name: Name | undefined = undefined;
}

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
  /**
   * Its bytes, to compare several at a time: the first and the last eight as doubles, which are never NaN or zero
   * for a name, with those between in `middle`. A name of under eight bytes has two integers instead.
   */
  private readonly head: number;
  private readonly tail: number;
  private readonly middle: number[] = [];
  private readonly shortHead: number;
  private readonly shortTail: number;

  readonly firstChild = new Guess();
  readonly nextSibling = new Guess();
  readonly firstAttribute = new Guess();
  readonly nextAttribute = new Guess();
  /** False once its table has let it go, and may have another object for the same text. */
  inTable = true;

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
    this.bit = bitOf(this.foldedHash);
    this.declares = text === 'xmlns' || this.prefix === 'xmlns';
    this.characters = [...text].length;

    const { view, size } = encode(text);
    this.size = size;
    this.head = size < 8 ? 0.5 : view.getFloat64(0, true);
    this.tail = size < 8 ? 0.5 : view.getFloat64(size - 8, true);
    for (let at = 8; at < size - 8; at += 8) this.middle.push(view.getFloat64(at, true));
    this.shortHead = view.getInt32(0, true) << (size < 4 ? 32 - size * 8 : 0);
    this.shortTail = size < 4 ? 0 : view.getInt32(size - 4, true);
  }

  /** Whether the name's bytes stand at `at`. It may read up to three bytes past them. */
  standsAt(view: DataView, at: number): boolean {
    const { size } = this;
    if (size < 4) return view.getInt32(at, true) << (32 - size * 8) === this.shortHead;
    if (size < 8)
      return view.getInt32(at, true) === this.shortHead && view.getInt32(at + size - 4, true) === this.shortTail;
    if (view.getFloat64(at, true) !== this.head || view.getFloat64(at + size - 8, true) !== this.tail) return false;
    for (let index = 8; index < size - 8; index += 8) {
      if (view.getFloat64(at + index, true) !== this.middle[(index >> 3) - 1]) return false;
    }
    return true;
  }

  /** Whether the "</" at `at` goes on with this name and ">". */
  endTagAt(window: Window, at: number): boolean {
    const close = at + 2 + this.size;
    return close < window.end && window.bytes[close] === Byte.Greater && this.standsAt(window.view, at + 2);
  }

  /** Lets go of the names that it guesses, and is guessed no more. */
  retire(): void {
    this.inTable = false;
    this.firstChild.name = this.nextSibling.name = this.firstAttribute.name = this.nextAttribute.name = undefined;
  }
}

const scratch = /* @__PURE__ */ new Uint8Array(256);
const scratchView = /* @__PURE__ */ new DataView(scratch.buffer);

function encode(text: string): { readonly view: DataView; readonly size: number } {
  const bytes = text.length * 3 <= scratch.length ? scratch : new Uint8Array(text.length * 3);
  return {
    size: encoder.encodeInto(text, bytes).written,
    view: bytes === scratch ? scratchView : new DataView(bytes.buffer),
  };
}
