import { Store, shortString } from '../text/store.js';
import { Area, Capacity, PIECE_SIZE } from './layout.js';
import { type Passes, plainPasses, simdPasses } from './passes.js';

/**
 * Runs the passes over bytes that lie in a store. All parses share one kernel, so it may be taken over between any two
 * calls. It remembers which store its text area is a copy of, and copies again only if that has changed.
 */
export class Kernel {
  readonly store: Store;
  readonly scratch: Uint8Array;
  /** The store whose bytes are in the text area. Whoever changes them clears this. */
  copyOf: Store | undefined = undefined;
  /** A new object whenever the numbers of names change their meaning. */
  numbering: object = {};
  private readonly words: Int32Array;

  constructor(readonly passes: Passes) {
    this.store = new Store(passes.memory);
    this.scratch = new Uint8Array(passes.memory, Area.Scratch);
    this.words = new Int32Array(passes.memory);
  }

  /** Where the last `clean` stopped writing. */
  get written(): number {
    return this.words[Area.Written / 4];
  }

  /** Has the first `end` bytes of a store in the text area. */
  load(store: Store, end: number): void {
    if (this.copyOf !== store && end > 0) this.store.bytes.set(store.bytes.subarray(0, end));
    this.copyOf = store;
  }

  /** The tape for a store's bytes from `from` on. It is good until the next call. */
  scan(store: Store, from: number, end: number): Int32Array {
    this.load(store, end);
    if (this.passes.makeRoomForNames()) this.numbering = {};
    return this.words.subarray(Area.Tape / 4, Area.Tape / 4 + this.passes.scan(from, end));
  }

  /** Resolves the references and CDATA in text of the tape, into the scratch area. Gives the address of its end. */
  resolve(store: Store, start: number, end: number): number {
    if (this.copyOf !== store) {
      this.copyOf = undefined;
      this.store.bytes.set(store.bytes.subarray(start, end), start);
    }
    return this.passes.resolve(start, end);
  }

  /** The same as a string. */
  resolvedString(store: Store, start: number, end: number): string {
    return this.string(this.store, Area.Scratch, this.resolve(store, start, end));
  }

  /** How many bytes of a range have the value `byte` in the bits of `mask`. */
  count(store: Store, start: number, end: number, mask: number, byte: number): number {
    if (this.copyOf === store) return this.passes.countBytes(start, end, mask, byte);
    let count = 0;
    for (let at = start; at < end; at += PIECE_SIZE) {
      const size = Math.min(PIECE_SIZE, end - at);
      this.scratch.set(store.bytes.subarray(at, at + size));
      count += this.passes.countBytes(Area.Scratch, Area.Scratch + size, mask, byte);
    }
    return count;
  }

  /** The string for a range of UTF-8. Each is a copy, so it never keeps a document alive. */
  string(store: Store, start: number, end: number): string {
    const size = end - start;
    if (size <= 12 && store.isShortAscii(start, end)) return shortString(store.bytes, start, size);
    const { buffer } = this.store;
    const { decode } = this.passes;
    if (buffer === undefined || decode === undefined) return store.decode(start, end);
    let from = start;
    if (store !== this.copyOf && store !== this.store) {
      if (size < 96 || size > Capacity.Text) return store.decode(start, end);
      this.scratch.set(store.bytes.subarray(start, end));
      from = Area.Scratch;
    }
    // V8 decodes UTF-8 a byte at a time, from the first character outside ASCII on.
    const unitsEnd = decode(from, from + size);
    return unitsEnd === 0 ? buffer.latin1Slice(from, from + size) : buffer.ucs2Slice(Area.Units, unitsEnd);
  }
}

/** Compiling WebAssembly costs about as much as this many bytes in plain JavaScript before it is warm. */
let bytesUntilSimd = 0x4000;
let current: Kernel | undefined;

/** The kernel that all parses use now. */
export function kernel(): Kernel {
  current ??= new Kernel(plainPasses());
  return current;
}

/** The kernel for `size` more bytes of input. Once enough have come, that is the one in WebAssembly. */
export function kernelFor(size: number): Kernel {
  if (bytesUntilSimd >= 0) {
    bytesUntilSimd -= size;
    if (bytesUntilSimd < 0) startSimd();
  }
  return kernel();
}

function startSimd(): void {
  bytesUntilSimd = -1;
  try {
    current = new Kernel(simdPasses());
  } catch {
    // A content security policy, `--jitless` or an old engine: the plain passes serve.
  }
}

// Cloudflare's workerd compiles WebAssembly only while modules load, and never during a request.
if ('WebSocketPair' in globalThis) startSimd();
