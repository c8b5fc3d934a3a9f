import type { Document } from './document/document.js';
import { openSource, type XmlSource } from './input/source.js';
import type { KeptSource } from './kept/kept-source.js';
import type { XmlReadOptions } from './options.js';
import { Progress, Reading } from './reading.js';
import { STOP } from './rules/dispatcher.js';
import type { Matcher } from './rules/matcher.js';

/**
 * Rules running over a source. Only `refill` waits, so a caller can take what the rules find with no promise between.
 *
 * ```ts
 * while (await parse.refill()) while (parse.step());
 * ```
 */
export class StreamedParse {
  private readonly chunks: ReturnType<typeof openSource>;
  private reading: Reading | undefined = undefined;
  private matcher: Matcher | undefined = undefined;
  private progress = Progress.Hungry;
  private failure: { readonly thrown: unknown } | undefined = undefined;

  constructor(
    source: XmlSource,
    private readonly options: XmlReadOptions & { readonly keep?: KeptSource | undefined },
    private readonly attach: (document: Document) => Matcher,
  ) {
    this.chunks = openSource(source, options);
  }

  /** Waits for the next chunk. Gives false at the end of the document, and throws what has ended a `step`. */
  async refill(): Promise<boolean> {
    const { chunks, options } = this;
    try {
      if (this.failure !== undefined) throw this.failure.thrown;
      if (this.progress === Progress.Done) return false;
      this.reading ??= new Reading(options, chunks.charset);
      this.matcher ??= this.attach(this.reading.document);
      const chunk = await chunks.read(this.reading.patience);
      if (chunk?.length) options.keep?.add(chunk, chunks.charset);
      this.reading.feed(chunk ?? '', chunk === undefined);
      this.progress = Progress.Stepped;
      return true;
    } catch (thrown) {
      throw chunks.explain(thrown);
    }
  }

  /** Reads on to the next pause, or through one piece of the chunk. Gives false if it is the turn of `refill`. */
  step(): boolean {
    if (this.progress === Progress.Hungry || this.progress === Progress.Done) return false;
    try {
      this.progress = advance(this.reading as Reading, this.matcher as Matcher);
    } catch (thrown) {
      this.failure = { thrown };
      this.progress = Progress.Done;
    }
    return true;
  }

  /** Ends the parse, and releases the source if it has not been read to its end. */
  async release(): Promise<void> {
    this.progress = Progress.Done;
    this.reading?.release();
    await this.chunks.release();
  }
}

/** Reads on, and locates whatever a handler throws. */
export function advance(reading: Reading, matcher: Matcher): Progress {
  try {
    return reading.advance();
  } catch (thrown) {
    if (thrown === STOP) return Progress.Done;
    throw matcher.wrap(thrown);
  }
}
