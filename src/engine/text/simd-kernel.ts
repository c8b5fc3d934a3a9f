import { windows1252 } from '../input/windows-1252.js';
import { Area, type Kernel } from './kernel.js';
import { type NodeBuffer, nodeBuffer } from './node-buffer.js';
import { SIMD_BINARY } from './simd-binary.js';

interface Exports {
  readonly memory: WebAssembly.Memory;
  encode(count: number, to: number): number;
  transcode(count: number, to: number): number;
  decode(end: number): number;
  clean(to: number): number;
  index(end: number): void;
}

/** The kernel compiled from kernel/kernel.as.ts. The constructor throws where WebAssembly SIMD is not to be had. */
export class SimdKernel implements Kernel {
  readonly input: Uint8Array;
  readonly output: Uint8Array;
  readonly marks: Int32Array;
  private readonly units: Uint16Array;
  private readonly result: Int32Array;
  private readonly buffer: NodeBuffer | undefined;
  private readonly exports: Exports;

  constructor() {
    const binary = Uint8Array.from(atob(SIMD_BINARY), (character) => character.charCodeAt(0));
    this.exports = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as Exports;
    const memory = this.exports.memory.buffer;
    this.input = new Uint8Array(memory, Area.Input);
    this.output = new Uint8Array(memory, Area.Output);
    this.marks = new Int32Array(memory, Area.Marks);
    this.units = new Uint16Array(memory, Area.Units);
    this.result = new Int32Array(memory, Area.Result);
    this.buffer = nodeBuffer(memory);
    new Uint16Array(memory, Area.CodePage).set(Array.from({ length: 256 }, (_, byte) => windows1252(byte)));
  }

  get written(): number {
    return this.result[0];
  }

  encode(text: string, to: number): number {
    if (this.buffer !== undefined) this.buffer.ucs2Write(text, Area.Units, text.length * 2);
    else for (let at = 0; at < text.length; at++) this.units[at] = text.charCodeAt(at);
    return this.exports.encode(text.length, to);
  }

  transcode(bytes: Uint8Array, to: number): number {
    this.output.set(bytes);
    return this.exports.transcode(bytes.length, to);
  }

  clean(to: number): number {
    return this.exports.clean(to);
  }

  index(end: number): void {
    this.exports.index(end);
  }

  /** Valid UTF-8 of at most a piece's size as a string, or `undefined` outside Node. */
  decode(bytes: Uint8Array): string | undefined {
    if (this.buffer === undefined) return undefined;
    this.input.set(bytes);
    return this.buffer.ucs2Slice(Area.Units, Area.Units + this.exports.decode(bytes.length));
  }
}
