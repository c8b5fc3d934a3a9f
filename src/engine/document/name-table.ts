import { intern } from '../syntax/fold.js';
import type { Window } from '../text/window.js';
import { type Guess, Name } from './name.js';

const SLOTS = 2048;
/** Past this many names, or characters in them, the table starts again, so that no document can fill the heap. */
const MOST_NAMES = 0x8000;
const MOST_CHARACTERS = 0x100000;

/** For each byte, whether it can be part of a name. Those outside ASCII are checked when the name is first met. */
const NAME_BYTES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte >= 0x80 || /[\w:.-]/.test(String.fromCharCode(byte))),
);

/** The offset after the name bytes that start at `from`. */
export function nameEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (NAME_BYTES[bytes[at]] !== 0) at++;
  return at;
}

/** Finds the Name for bytes in a window without making a string. */
export class NameTable {
  /** Counters that outlive a parse, because the names that they are stamped on do. */
  serial = 0;
  epoch = 0;
  private readonly slots: (Name | undefined)[] = new Array(SLOTS).fill(undefined);
  private readonly names = new Map<string, Name>();
  private readonly uris = new Map<string, string>();
  private characters = 0;

  /** As `read`, but only valid names. It tries the guess first, which spares the hash for most names of a document. */
  expect(window: Window, start: number, guess: Guess): Name | undefined {
    const guessed = guess.name;
    if (guessed?.inTable === true) {
      const end = start + guessed.size;
      if (end < window.end && guessed.standsAt(window.view, start) && NAME_BYTES[window.bytes[end]] === 0)
        return guessed;
    }
    const name = this.read(window, start);
    if (name === undefined || !name.valid) return undefined;
    guess.name = name;
    return name;
  }

  /** The name that starts at `start`, or `undefined` if none does, or the window ends in it. */
  read(window: Window, start: number): Name | undefined {
    const { bytes } = window;
    let at = start;
    let hash = 0;
    for (let byte = bytes[at]; NAME_BYTES[byte] !== 0; byte = bytes[++at]) hash = ((hash << 5) - hash + byte) | 0;
    if (at === window.end || at === start) return undefined;
    // Two slots for each hash. A name that finds neither costs a look in the map, so collisions cannot pile up.
    const slot = (hash ^ (hash >> 11)) & (SLOTS - 1);
    const first = this.slots[slot];
    if (first !== undefined && first.size === at - start && first.standsAt(window.view, start)) return first;
    return this.readAgain(window, start, at, slot);
  }

  get(text: string): Name {
    let name = this.names.get(text);
    if (name === undefined) {
      name = new Name(text);
      this.names.set(text, name);
      this.characters += text.length;
    }
    return name;
  }

  /** Every name that it holds, from this document or an earlier one. */
  all(): Iterable<Name> {
    return this.names.values();
  }

  uri(text: string): string {
    let uri = this.uris.get(text);
    if (uri === undefined) {
      uri = intern(text);
      this.uris.set(uri, uri);
      this.characters += text.length;
    }
    return uri;
  }

  /** Only between tags, since within one an attribute's name must stay the same object. */
  trim(): void {
    if (this.names.size + this.uris.size < MOST_NAMES && this.characters < MOST_CHARACTERS) return;
    for (const name of this.names.values()) name.retire();
    this.slots.fill(undefined);
    this.names.clear();
    this.uris.clear();
    this.characters = 0;
  }

  private readAgain(window: Window, start: number, end: number, slot: number): Name {
    const second = this.slots[slot ^ 1];
    if (second !== undefined && second.size === end - start && second.standsAt(window.view, start)) return second;
    const name = this.get(window.string(start, end));
    this.slots[this.slots[slot] !== undefined && second === undefined ? slot ^ 1 : slot] = name;
    return name;
  }
}
