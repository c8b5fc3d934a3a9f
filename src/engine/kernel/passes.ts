import { windows1252 } from '../input/windows-1252.js';
import { nodeBuffer } from '../text/node-buffer.js';
import { clean } from './clean.js';
import { putCharacter, resolve } from './content.js';
import { Area } from './layout.js';
import { countBytes, memory } from './memory.js';
import { makeRoomForNames } from './names.js';
import { scan } from './scan.js';
import { SIMD_BINARY } from './simd-binary.js';

/** The functions that touch every byte, and the memory that they work in. There are two sets with the same results. */
export interface Passes {
  readonly memory: ArrayBuffer;
  readonly clean: typeof clean;
  readonly scan: typeof scan;
  readonly resolve: typeof resolve;
  readonly makeRoomForNames: typeof makeRoomForNames;
  readonly countBytes: typeof countBytes;
  /** Writes text into the scratch area at `to`, as UTF-8 that keeps lone surrogates. Gives the offset after it. */
  encode(text: string, to: number): number;
  /** The same for bytes in windows-1252. */
  transcode(bytes: Uint8Array, to: number): number;
  /** Writes UTF-8 into the units area as UTF-16 and gives its end there, or 0 if it is ASCII. Only SIMD gains by it. */
  readonly decode: ((from: number, to: number) => number) | undefined;
}

/** The passes in plain JavaScript. */
export function plainPasses(): Passes {
  const encode = (text: string, to: number): number => {
    let written = Area.Scratch + to;
    for (let at = 0; at < text.length; at++) {
      const code = text.codePointAt(at) as number;
      if (code > 0xffff) at++;
      written = putCharacter(written, code);
    }
    return written - Area.Scratch;
  };
  const transcode = (bytes: Uint8Array, to: number): number => {
    let written = Area.Scratch + to;
    for (let at = 0; at < bytes.length; at++) written = putCharacter(written, windows1252(bytes[at]));
    return written - Area.Scratch;
  };
  return { memory, clean, scan, resolve, makeRoomForNames, countBytes, encode, transcode, decode: undefined };
}

type Exports = Omit<Passes, 'memory' | 'encode' | 'transcode'> &
  Record<'encode' | 'transcode', (count: number, to: number) => number> & { memory: WebAssembly.Memory };

/** The passes in WebAssembly. Throws where WebAssembly with SIMD is not to be had. */
export function simdPasses(): Passes {
  const text = atob(SIMD_BINARY);
  const binary = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) binary[at] = text.charCodeAt(at);
  const wasm = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as Exports;
  const memory = wasm.memory.buffer;
  const buffer = nodeBuffer(memory);
  const units = new Uint16Array(memory, Area.Units);
  const bytes = new Uint8Array(memory);
  const codePage = new Uint16Array(memory, Area.CodePage, 256);
  for (let byte = 0; byte < 256; byte++) codePage[byte] = windows1252(byte);
  return {
    ...wasm,
    memory,
    encode(text, to) {
      if (buffer !== undefined) buffer.ucs2Write(text, Area.Units, text.length * 2);
      else for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
      return wasm.encode(text.length, to);
    },
    transcode(source, to) {
      bytes.set(source, Area.Units);
      return wasm.transcode(source.length, to);
    },
  };
}
