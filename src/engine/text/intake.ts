import type { Fault } from '../errors/fault.js';
import type { Piece } from '../input/decoder.js';
import { type Kernel, kernelFor } from '../kernel/kernel.js';
import { PIECE_SIZE } from '../kernel/layout.js';
import type { XmlVersion } from '../syntax/characters.js';
import { badBytes } from './bad-bytes.js';
import { Byte } from './byte.js';
import { cutLength } from './utf8.js';
import type { Window } from './window.js';

const enum Form {
  /** UTF-8 or text, whose last character may go on in the next piece. */
  MayBeCut,
  Whole,
  Windows1252,
}

/** Moves decoded pieces through a kernel into the window, and rejoins what a cut between chunks has parted. */
export class Intake {
  /** What waits, in document order. */
  readonly pieces: Piece[] = [];
  /** Line ends depend on it, so until it is known a step goes no further than one `>`. */
  version: XmlVersion | undefined = undefined;
  /** The start of a character whose end has not come yet. */
  private cut: Uint8Array | string | undefined = undefined;
  private afterReturn = false;
  /** Small after a fault, so that a text full of them is not copied whole for each. */
  private stepSize = PIECE_SIZE;

  constructor(private readonly window: Window) {}

  /** Appends some of the first piece to the window, or gives the fault that stands at the window's end. */
  step(): Fault | undefined {
    const piece = this.pieces[0];
    if (typeof piece !== 'string' && 'code' in piece) return this.pieces.shift() as Fault;
    const legacy = typeof piece !== 'string' && 'windows1252' in piece;
    const data = legacy ? piece.windows1252 : piece;
    if (data.length === 0) this.pieces.shift();
    else if (this.cut !== undefined && (legacy || typeof this.cut !== typeof data)) this.releaseCut();
    else this.append(this.takeFrom(data, legacy), legacy ? Form.Windows1252 : Form.MayBeCut);
    return undefined;
  }

  /** Treats a character that was cut off as it stands. Tells whether there was one. */
  releaseCut(): boolean {
    const { cut } = this;
    if (cut === undefined) return false;
    this.cut = undefined;
    this.append(cut, Form.Whole);
    return true;
  }

  private takeFrom(data: Uint8Array | string, legacy: boolean): Uint8Array | string {
    let size = this.stepSize;
    this.stepSize = Math.min(size * 2, PIECE_SIZE);
    if (this.version === undefined && this.window.end === 0 && isPlainlyVersion10(data)) this.version = '1.0';
    if (this.version === undefined) {
      const close = typeof data === 'string' ? data.indexOf('>') : data.indexOf(Byte.Greater);
      if (close >= 0 && close < size) size = close + 1;
    }
    if (data.length <= size) {
      this.pieces.shift();
      return data;
    }
    if (typeof data === 'string') this.pieces[0] = data.slice(size);
    else this.pieces[0] = legacy ? { windows1252: data.subarray(size) } : data.subarray(size);
    return typeof data === 'string' ? data.slice(0, size) : data.subarray(0, size);
  }

  private append(data: Uint8Array | string, form: Form): void {
    const version = this.version ?? '1.0';
    const kernel = kernelFor(data.length);
    const input = kernel.scratch;
    // The kernel sees the carriage return again, to join it with a line feed that follows.
    const start = Number(this.afterReturn);
    input[0] = Byte.Return;
    let end: number;
    if (typeof data === 'string') end = this.loadText(kernel, data, start, form === Form.Whole);
    else if (form === Form.Windows1252) end = kernel.passes.transcode(data, start);
    else end = this.loadBytes(kernel, data, start, form === Form.Whole);
    input[end] = 0;
    const stop = this.window.append(kernel, start, version === '1.1');
    this.afterReturn = stop === end && end > 0 && input[end - 1] === Byte.Return;
    if (stop === end) return;
    const { fault, length, replacement } = badBytes(input, stop, version);
    const waiting = this.cut === undefined ? [] : [this.cut];
    this.pieces.unshift(fault, replacement, input.slice(stop + length, end), ...waiting);
    this.cut = undefined;
    this.stepSize = 16;
  }

  private loadText(kernel: Kernel, text: string, start: number, last: boolean): number {
    let whole = this.cut === undefined ? text : this.cut + text;
    this.cut = undefined;
    if (!last && (whole.charCodeAt(whole.length - 1) & 0xfc00) === 0xd800) {
      this.cut = whole.slice(-1);
      whole = whole.slice(0, -1);
    }
    return kernel.passes.encode(whole, start);
  }

  private loadBytes({ scratch: input }: Kernel, bytes: Uint8Array, start: number, last: boolean): number {
    let end = start;
    if (this.cut !== undefined) {
      input.set(this.cut as Uint8Array, end);
      end += this.cut.length;
    }
    input.set(bytes, end);
    end += bytes.length;
    const cut = last ? 0 : cutLength(input, end);
    this.cut = cut === 0 ? undefined : input.slice(end - cut, end);
    return end - cut;
  }
}

/** Whether a document opens with `<?xml version="1.0` or with a tag, which spares a small one a step of its own. */
function isPlainlyVersion10(data: Uint8Array | string): boolean {
  const at = (index: number): number => (typeof data === 'string' ? data.charCodeAt(index) : data[index]);
  if (data.length < 18 || at(0) !== Byte.Less) return false;
  // In a valid declaration, ".0" at this offset can only be the end of the version.
  return at(1) !== Byte.Question || (at(16) === 0x2e && at(17) === 0x30);
}
