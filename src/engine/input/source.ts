import { messageOf, XmlError } from '../errors/xml-error.js';
import { asChunk, type Chunk, kindOf } from './sources/chunk.js';
import { alreadyBegun } from './sources/node-stream.js';
import type { Producer } from './sources/producer.js';
import { type Recognised, recognise } from './sources/recognise.js';

export { type Chunk, toChunk } from './sources/chunk.js';
export { CHARSET } from './sources/recognise.js';

/** A whole document in memory. A Node `Buffer` is a `Uint8Array`. */
export type XmlInput = string | Uint8Array | ArrayBuffer;

/**
 * A document that may arrive in chunks: an input, a Node or web stream, a `Response` or `Request`,
 * a `Blob` or `File`, or any iterable or async iterable of strings or bytes.
 */
export type XmlSource =
  | XmlInput
  | Iterable<XmlInput>
  | AsyncIterable<XmlInput>
  // A web stream, a Response or Request, and a Blob, by shape: users need neither the DOM's typings nor Node's.
  | { readonly locked: boolean; getReader(): unknown }
  | { readonly bodyUsed: boolean; readonly headers: { get(name: string): string | null } }
  | { readonly size: number; readonly type: string; stream(): unknown };

/** A source of any kind, being read. */
export interface OpenSource {
  /** The charset parameter of the source's media type. */
  readonly charset: string | undefined;
  readonly url: string | undefined;
  /**
   * The next chunk, or `undefined` at the end. The producer may overwrite it once `read` is called again.
   * If none has come after `patience` milliseconds, it gives an empty one, and the next call goes on waiting.
   */
  read(patience?: number): Promise<Chunk | undefined>;
  /** What to throw for an error in the document: that error, unless the source had lost its start to another reader. */
  explain(thrown: unknown): unknown;
  /** Lets go of the source, and cancels it if it is unfinished, unless `preventCancel` is set. Never rejects. */
  release(): Promise<void>;
}

interface OpenOptions {
  signal?: AbortSignal | undefined;
  preventCancel?: boolean | undefined;
}

/** Starts reading a source. The caller must `release` it, however the reading ends. */
export function openSource(source: XmlSource, options: OpenOptions): OpenSource {
  const { signal } = options;
  if (signal != null && typeof signal.addEventListener !== 'function') {
    const advice = 'From an AbortController, pass its `signal`.';
    throw new XmlError('invalid-argument', `The option signal is an AbortSignal, not ${kindOf(signal)}. ${advice}`);
  }
  try {
    return new ChunkReader(recognise(source), options);
  } catch (error) {
    throw error instanceof XmlError ? error : failed(error);
  }
}

/** A source that never waits for I/O starves timers, and with them `AbortSignal.timeout`, unless we pause. */
const MS_BETWEEN_PAUSES = 50;

/** How long an iterator's own clean-up is waited for. */
const MS_FOR_CLEAN_UP = 250;

/** What a document without its start ends in. */
const HEADLESS = ['no-root', 'outside-root', 'wrong-root', 'mismatched-tag', 'invalid-markup', 'undecodable-bytes'];

class ChunkReader implements OpenSource {
  readonly charset: string | undefined;
  readonly url: string | undefined;
  readonly #producer: Producer;
  readonly #signal: AbortSignal | undefined;
  readonly #preventCancel: boolean;
  readonly #isBegun: boolean;
  #state: 'idle' | 'waiting' | 'finished' | 'released' = 'idle';
  #lastPause = Date.now();
  #overdue: Promise<Chunk | undefined> | undefined;
  // One listener serves all reads. Racing each against one long-lived promise would retain every chunk.
  #interrupt: (() => void) | undefined;
  readonly #onAbort = (): void => this.#interrupt?.();

  constructor({ producer, charset, url, isBegun }: Recognised, options: OpenOptions) {
    this.charset = charset;
    this.url = url;
    this.#producer = producer;
    this.#isBegun = isBegun === true;
    this.#signal = options.signal;
    this.#preventCancel = options.preventCancel === true;
    this.#signal?.addEventListener('abort', this.#onAbort);
  }

  read(patience?: number): Promise<Chunk | undefined> {
    const next = this.#overdue ?? this.#abortable();
    this.#overdue = undefined;
    if (patience === undefined) return next;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#overdue = next;
        resolve('');
      }, patience);
      const settle =
        <T>(end: (result: T) => void) =>
        (result: T): void => {
          clearTimeout(timer);
          end(result);
        };
      next.then(settle(resolve), settle(reject));
    });
  }

  #abortable(): Promise<Chunk | undefined> {
    const signal = this.#signal;
    if (!signal) return this.#next();
    return new Promise((resolve, reject) => {
      this.#interrupt = () => reject(aborted(signal));
      const proceed = (): void => {
        if (signal.aborted) reject(aborted(signal));
        else this.#next().then(resolve, reject);
      };
      if (Date.now() - this.#lastPause < MS_BETWEEN_PAUSES) return proceed();
      this.#lastPause = Date.now();
      setTimeout(proceed);
    });
  }

  explain(thrown: unknown): unknown {
    return this.#isBegun && thrown instanceof XmlError && HEADLESS.includes(thrown.code)
      ? alreadyBegun(thrown)
      : thrown;
  }

  async release(): Promise<void> {
    const state = this.#state;
    if (state === 'released') return;
    this.#state = 'released';
    this.#signal?.removeEventListener('abort', this.#onAbort);
    try {
      const cleanUp = this.#producer.close(state !== 'finished' && !this.#preventCancel);
      // A generator queues `return` behind a pending `next`, which may never settle.
      if (cleanUp) await settled(cleanUp, state === 'waiting' ? 0 : MS_FOR_CLEAN_UP);
    } catch {
      // The reading has its result or its own error by now, and a failure to close must not replace either.
    }
  }

  async #next(): Promise<Chunk | undefined> {
    if (this.#state === 'finished' || this.#state === 'released') return undefined;
    this.#state = 'waiting';
    let step: { done?: boolean | undefined; value?: unknown };
    try {
      step = await this.#producer.next();
      if (this.#state === 'waiting') this.#state = step.done ? 'finished' : 'idle';
    } catch (error) {
      if (this.#state === 'waiting') this.#state = 'finished';
      throw this.#signal?.aborted ? aborted(this.#signal) : failed(error);
    }
    return step.done ? undefined : (asChunk(step.value) ?? refuseChunk(step.value));
  }
}

function settled(promise: PromiseLike<unknown>, mostMs: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, mostMs);
    const done = (): void => {
      clearTimeout(timer);
      resolve();
    };
    promise.then(done, done);
  });
}

function refuseChunk(value: unknown): never {
  throw new XmlError('invalid-argument', `The source gave ${kindOf(value)}, but a chunk is a string or bytes.`);
}

function aborted({ reason }: AbortSignal): XmlError {
  return new XmlError('aborted', `The reading was aborted: ${messageOf(reason)}`, { cause: reason });
}

function failed(cause: unknown): XmlError {
  return new XmlError('source-failed', `The source failed before the document was read: ${messageOf(cause)}`, {
    cause,
  });
}
