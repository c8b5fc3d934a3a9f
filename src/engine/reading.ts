import { Document } from './document/document.js';
import { acquireWorkspace, releaseWorkspace, type Workspace } from './document/workspace.js';
import type { Fault } from './errors/fault.js';
import { messageOf, XmlError } from './errors/xml-error.js';
import { Decoder } from './input/decoder.js';
import type { EncodingOptions } from './input/encodings/choose.js';
import type { Chunk } from './input/source.js';
import { PIECE_SIZE } from './kernel/layout.js';
import { limitFault } from './limits.js';
import { checkCallback, checkChoice, optionsCheck, READ_OPTIONS, type XmlReadOptions } from './options.js';
import { Intake } from './text/intake.js';
import { Outside } from './tokenizer/outside.js';
import { Parts } from './tokenizer/parts.js';
import { saxesTokenizer } from './tokenizer/saxes.js';
import { Scanner } from './tokenizer/scanner.js';
import type { Tokenizer } from './tokenizer/tokenizer.js';

/** Why `advance` returned. */
export const enum Progress {
  /** The document asked for a pause. */
  Paused,
  /** A piece of the chunk is read, and there is more of it. */
  Stepped,
  /** It needs `feed`. */
  Hungry,
  Done,
}

const MODES = ['strict', 'tolerant', 'recover'];
const TOKENIZERS = ['scanner', 'saxes'];
const checkNames = /* @__PURE__ */ optionsCheck(READ_OPTIONS);

/** Refuses options that are misspelt. */
export function checkReadOptions(options: XmlReadOptions): void {
  checkNames(options);
  checkCallback('trace', options.trace);
  checkCallback('onWarning', options.onWarning);
  const { entities, dtd } = options;
  if (typeof entities === 'string') {
    throw new XmlError(
      'invalid-argument',
      "The option entities is an object or a function, such as htmlEntities from 'xmlbind'.",
    );
  }
  if (dtd !== undefined && typeof dtd?.declareAfter !== 'function') {
    throw new XmlError('invalid-argument', "The option dtd is the result of externalDtd(text), from 'xmlbind'.");
  }
  checkChoice('mode', options.mode, MODES);
  checkChoice('tokenizer', options.tokenizer, TOKENIZERS);
}

/** One pass over one document: chunks go through the decoder and the intake into the window, for the tokenizer. */
export class Reading {
  readonly document: Document;
  readonly outside: Outside;
  decoder: Decoder;
  private readonly encodingOptions: EncodingOptions;
  private readonly workspace: Workspace;
  private readonly parts: Parts;
  private readonly intake: Intake;
  private readonly tokenizer: Tokenizer;
  private chunk: Chunk = '';
  private taken = 0;
  private fed: 'partly' | 'wholly' | 'and decoded' = 'partly';
  /** Whether the tokenizer has not yet seen all that it can read in the window. */
  private due = false;
  /** How many bytes have been read in vain for the token that the window cuts. */
  private wasted = 0;
  /** While reading that token again is put off: the time until which it may be. Otherwise 0. */
  private deadline = 0;
  private fault: Fault | undefined = undefined;
  private readonly signal: AbortSignal | undefined;
  private released = false;

  /** The caller sets `document.sink`. */
  constructor(options: XmlReadOptions, charset?: string) {
    checkReadOptions(options);
    this.signal = options.signal;
    this.workspace = acquireWorkspace();
    this.document = new Document(options, this.workspace);
    const { mode } = this.document.reporter;
    const hints = mode === 'recover' ? options.recoveryHints : undefined;
    this.encodingOptions = { encoding: options.encoding, charset, mode, hints };
    this.decoder = new Decoder(this.encodingOptions);
    this.intake = new Intake(this.workspace.window);
    this.parts = new Parts(this.document, this.workspace);
    this.outside = new Outside(this.parts.cursor, this.parts.notes, this.intake);
    // saxes cannot go on after a fault, so recovery is the scanner's alone.
    const general = options.tokenizer === 'saxes' && mode !== 'recover';
    this.tokenizer = (general ? saxesTokenizer(this.parts) : undefined) ?? new Scanner(this.parts, this.outside, hints);
  }

  /** Takes the next chunk. `last` says that none follows. */
  feed(chunk: Chunk, last: boolean): void {
    this.chunk = chunk;
    this.taken = 0;
    if (last) this.fed = 'wholly';
    if (this.patience === 0) this.due = true;
  }

  /** How many milliseconds to wait for the next chunk before feeding an empty one, if there is a limit. */
  get patience(): number | undefined {
    return this.deadline === 0 ? undefined : Math.max(this.deadline - Date.now(), 0);
  }

  advance(): Progress {
    const { document, intake } = this;
    document.paused = false;
    document.held?.resume();
    if (document.empty) document.close(false);
    let decoded = false;
    while (!document.paused) {
      if (this.due) this.tokenize();
      else if (this.fault !== undefined) this.reportFault(this.fault);
      else if (this.parts.cursor.ended) return this.finish();
      else if (intake.pieces.length > 0) this.takeIn();
      else if (this.taken < this.chunk.length && decoded) return Progress.Stepped;
      else if (this.taken < this.chunk.length) decoded = this.decodePiece();
      else if (this.fed === 'partly') return Progress.Hungry;
      else this.endInput();
    }
    return Progress.Paused;
  }

  /** Has the bytes from here on choose their own encoding. */
  restartDecoder(): void {
    this.decoder.end(this.intake.pieces);
    this.decoder = new Decoder(this.encodingOptions);
  }

  /** The markup that is being reported, as it is written. */
  markup(): string {
    return this.parts.cursor.markup();
  }

  /** Hands the buffers on. Nothing may read from the document after this. */
  release(): void {
    if (!this.released) releaseWorkspace(this.workspace);
    this.released = true;
  }

  private decodePiece(): true {
    const { chunk, taken, signal } = this;
    if (signal?.aborted)
      throw new XmlError('aborted', `The reading was aborted: ${messageOf(signal.reason)}`, { cause: signal.reason });
    this.taken = Math.min(taken + PIECE_SIZE, chunk.length);
    let piece = chunk;
    if (chunk.length > PIECE_SIZE) {
      piece = typeof chunk === 'string' ? chunk.slice(taken, this.taken) : chunk.subarray(taken, this.taken);
    }
    this.decoder.write(piece, this.intake.pieces);
    return true;
  }

  private endInput(): void {
    if (this.fed === 'wholly') {
      this.fed = 'and decoded';
      this.decoder.end(this.intake.pieces);
    } else if (!this.intake.releaseCut()) {
      this.parts.cursor.ended = this.due = true;
    }
  }

  private takeIn(): void {
    const { document } = this;
    const { window } = document;
    if (!this.parts.text.isEmpty) this.parts.text.spill();
    document.slide();
    document.names.trim();
    this.fault = this.intake.step();
    const waiting = window.end - window.at;
    // A cut token is read again from its start. Past a small allowance that happens only as it grows by a fixed
    // share, which keeps a huge token in tiny chunks linear.
    this.due =
      this.wasted <= waiting * 4 + PIECE_SIZE ||
      waiting > document.limits.valueSize ||
      (this.fault !== undefined && !document.reporter.allows(this.fault));
    // The token may be complete, and its sender waiting for an answer. The time allowed grows with the cost of a try.
    if (!this.due) this.deadline ||= Date.now() + 2 + waiting / PIECE_SIZE;
  }

  private tokenize(): void {
    const { document, outside, tokenizer } = this;
    const { window, limits } = document;
    const start = window.at;
    this.deadline = 0;
    let going = true;
    while (going && !document.paused) {
      if (document.current.depth === 0) going = outside.readAvailable();
      if (going && !document.paused) going = tokenizer.readAvailable();
    }
    if (going) return;
    this.due = false;
    const waiting = window.end - window.at;
    this.wasted = window.at > start ? 0 : this.wasted + waiting;
    if (waiting > limits.valueSize + 24) document.reporter.fail(limitFault(limits, 'valueSize'), window.at);
  }

  private reportFault(fault: Fault): void {
    this.fault = undefined;
    this.document.reporter.report(fault, this.document.window.end);
  }

  private finish(): Progress {
    const { document } = this;
    const { window, reporter, current } = document;
    const markup = window.at < window.end ? 'a piece of markup' : this.tokenizer.unfinished();
    const isBetween = this.outside.sequence?.isBetween === true;
    if (!document.hasRoot && markup === undefined && !isBetween) {
      const what = reporter.locator.dropped + window.end === 0 ? 'is empty' : 'has no root element';
      reporter.fail({ code: 'no-root', reason: `The document ${what}.` }, window.end);
    }
    if (current.depth === 0 && markup === undefined) return Progress.Done;
    const element = current.depth > 0 && `<${current.name.text}> of line ${reporter.positionOf(current).line}`;
    const reason = `The document is cut short: it ends inside ${[markup, element].filter(Boolean).join(' in ')}.`;
    const repair = document.hasRoot || this.outside.sequence ? 'All that is open ends here.' : undefined;
    reporter.report({ code: 'truncated', reason, repair }, window.end);
    this.parts.cursor.consume(window.end, window.end);
    this.parts.text.flush();
    while (document.current.depth > 0) document.close(true);
    return Progress.Done;
  }
}
