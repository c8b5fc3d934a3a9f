import type { Bindable } from '../model/binding.js';
import type { DocumentEmitter } from './emitter.js';
import type { MarshalOptions, XmlData } from './options.js';
import { finishDocument, type Started, startDocument } from './start-document.js';

/** How many characters gather before they are sent. */
const BATCH = 32_768;

/** How long written items may wait for the next one of a slow list. */
const PATIENCE_MS = 10;

const SLOW = Symbol('slow');

/**
 * Writes an object as a stream of bytes, by the class or the binding that is given. It may be a plain object of that
 * shape, and a list may be an async iterable, which is read no faster than the bytes are.
 *
 * ```ts
 * return new Response(marshalStream(Catalog, { products: database.cursor() }));
 * ```
 */
export function marshalStream<T extends object>(
  type: Bindable<T>,
  data: XmlData<NoInfer<T>, true>,
  options?: MarshalOptions,
): ReadableStream<Uint8Array<ArrayBuffer>>;
/** Writes an instance of a bound class as a stream of bytes. A list may be an async iterable. */
export function marshalStream(instance: object, options?: MarshalOptions): ReadableStream<Uint8Array<ArrayBuffer>>;
export function marshalStream(...parameters: unknown[]): ReadableStream<Uint8Array<ArrayBuffer>> {
  let pump: Pump | undefined;
  return new ReadableStream(
    {
      // Every fault errors the stream, whether it is in the root or further in.
      pull(controller) {
        pump ??= new Pump(startDocument(parameters));
        return pump.fill(controller);
      },
      cancel: () => pump?.cancel(),
    },
    { highWaterMark: 0 },
  );
}

/** Writes one chunk for each pull. */
class Pump {
  /** The next item of an async list, if it had not come when the last chunk was sent. */
  private pending: Promise<IteratorResult<unknown>> | undefined;
  private isCancelled = false;
  /** Ends the wait for the pending item. One timer and one callback serve a whole chunk, however many items it has. */
  private wake: ((slow: typeof SLOW) => void) | undefined;
  private readonly emitter: DocumentEmitter;

  constructor(private readonly started: Started) {
    this.emitter = started.emitter;
  }

  async fill(controller: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>): Promise<void> {
    const { state } = this.emitter;
    try {
      for (;;) {
        const isDone = await this.write();
        if (this.isCancelled) return;
        const bytes = this.take(isDone);
        if (bytes.length > 0) controller.enqueue(bytes);
        if (isDone) controller.close();
        if (isDone || bytes.length > 0) return;
        await this.pending;
      }
    } catch (thrown) {
      const error = state.locate(thrown);
      await this.emitter.abandon();
      throw error;
    }
  }

  async cancel(): Promise<void> {
    this.isCancelled = true;
    const abandoned = this.emitter.abandon();
    // A generator queues `return` behind a pending `next`, which may never settle.
    if (this.pending === undefined) await abandoned;
  }

  /** The bytes that can be sent. With `exact` there are none until the end, since it compares whole documents. */
  private take(isDone: boolean): Uint8Array<ArrayBuffer> {
    const { emitter, check, exact } = this.started;
    const { state } = emitter;
    if (exact !== undefined) return isDone ? exact.bytes(finishDocument(this.started)) : new Uint8Array();
    if (isDone) state.finish();
    const bytes = (isDone ? state.writer.finish() : state.writer).take();
    check?.(bytes, isDone);
    return bytes;
  }

  /** Writes until there is a chunk to send, and says whether it is the last. */
  private async write(): Promise<boolean> {
    const { emitter } = this;
    const batch = this.started.exact === undefined ? BATCH : Number.POSITIVE_INFINITY;
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      while (!this.isCancelled) {
        const state = emitter.advance(batch);
        if (state !== 'waiting') return state === 'done';
        if (emitter.state.writer.buffered > batch) break;
        timer ??= setTimeout(() => this.wake?.(SLOW), PATIENCE_MS);
        const pending = this.pending ?? Promise.resolve(emitter.awaited.next());
        this.pending = pending;
        const result = await new Promise<IteratorResult<unknown> | typeof SLOW>((resolve, reject) => {
          this.wake = resolve;
          pending.then(resolve, reject);
        });
        if (result === SLOW || this.isCancelled) break;
        this.pending = undefined;
        emitter.resume(result);
      }
      return false;
    } finally {
      clearTimeout(timer);
    }
  }
}
