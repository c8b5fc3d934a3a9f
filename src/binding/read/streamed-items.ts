import { XmlError } from '../../engine/index.js';
import type { StreamedParse } from '../../engine/internal.js';
import type { ReadState } from './read-state.js';

/**
 * Hands out the items of `unmarshalEach`. A generator does the waiting, the failing and the releasing. An item that
 * the current chunk holds whole goes around it, since resuming a generator costs a third as much as a small record.
 */
export class StreamedItems implements AsyncIterableIterator<unknown> {
  private readonly generator = this.generate();
  private readonly queue: unknown[];
  private readonly signal: AbortSignal | undefined;
  /** From the first call until the generator ends. */
  private parse: StreamedParse | undefined = undefined;
  /** How many calls the generator has yet to answer. No item may overtake them. */
  private waiting = 0;

  constructor(
    private readonly state: ReadState,
    private readonly open: () => StreamedParse,
  ) {
    this.queue = state.stream?.queue ?? [];
    this.signal = state.options.signal;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<unknown>> {
    if (this.waiting === 0 && this.parse !== undefined && this.hasItem(this.parse)) {
      return Promise.resolve({ value: this.queue.shift(), done: false });
    }
    return this.ask(() => this.generator.next());
  }

  return(value?: unknown): Promise<IteratorResult<unknown>> {
    return this.ask(() => this.generator.return(value));
  }

  throw(thrown?: unknown): Promise<IteratorResult<unknown>> {
    return this.ask(() => this.generator.throw(thrown));
  }

  private async ask(call: () => Promise<IteratorResult<unknown>>): Promise<IteratorResult<unknown>> {
    this.waiting++;
    try {
      return await call();
    } finally {
      this.waiting--;
    }
  }

  /** Reads on in the current chunk until an item is complete. After an abort, none is handed out. */
  private hasItem(parse: StreamedParse): boolean {
    while (this.queue.length === 0 || this.signal?.aborted === true) if (!parse.step()) return false;
    return true;
  }

  private async *generate(): AsyncGenerator<unknown> {
    const { state, signal } = this;
    const parse = this.open();
    this.parse = parse;
    try {
      while (await parse.refill()) while (this.hasItem(parse)) yield this.queue.shift();
    } catch (thrown) {
      throw state.failure(thrown);
    } finally {
      this.parse = undefined;
      await parse.release();
    }
    if (signal?.aborted) throw new XmlError('aborted', 'The reading was aborted.', { cause: signal.reason });
    state.finish();
  }
}
