import { Capacity } from '../kernel/layout.js';
import { intern } from '../syntax/fold.js';
import type { Window } from '../text/window.js';
import { Name } from './name.js';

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

/** Has one `Name` for each name, and one string for each namespace, so that they compare as pointers. */
export class NameTable {
  /** Counters that outlive a parse, because the names that they are stamped on do. */
  serial = 0;
  epoch = 0;
  /** The names by the numbers that the kernel gives them, as far as they have been met, and under which numbering. */
  readonly byNumber: (Name | undefined)[] = new Array(Capacity.Names).fill(undefined);
  private numbering: object | undefined = undefined;
  private readonly names = new Map<string, Name>();
  private readonly uris = new Map<string, string>();
  private characters = 0;

  /** The name that starts at `start`, or `undefined` if none does, or the window ends in it. */
  read(window: Window, start: number): Name | undefined {
    const end = nameEnd(window.bytes, start);
    return end === window.end || end === start ? undefined : this.get(window.string(start, end));
  }

  /** Forgets the numbers, if they are of another numbering than this one. */
  useNumbering(numbering: object | undefined): void {
    if (numbering !== this.numbering) this.byNumber.fill(undefined);
    this.numbering = numbering;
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
    this.useNumbering(undefined);
    this.names.clear();
    this.uris.clear();
    this.characters = 0;
  }
}
