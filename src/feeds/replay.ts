import type { XmlReadOptions, XmlSource } from '../engine/index.js';
import { type Chunk, type OpenSource, openSource } from '../engine/internal.js';
import { languageTag } from './normalise/extras.js';
import { START_SIZE, startOf } from './not-a-feed.js';

/** A source whose start can be read twice: once to tell its format, and once for good. */
export class Replay {
  private readonly source: OpenSource;
  private readonly kept: Chunk[] = [];
  /** The `Content-Language` of a `Response`, if it names one language. */
  readonly language: string | undefined;
  /** The first characters, as far as they have been read. */
  start = '';
  /** The source's own error, which a parser that reads it through here would wrap a second time. */
  failure: unknown = undefined;

  constructor(source: XmlSource, options: XmlReadOptions) {
    this.source = openSource(source, options);
    const header = (source as Partial<Response>).headers?.get?.('content-language');
    this.language = header && !header.includes(',') ? languageTag(header) : undefined;
  }

  get url(): string | undefined {
    return this.source.url;
  }

  get charset(): string | undefined {
    return this.source.charset;
  }

  /** The source from its start, keeping what is read. */
  preview(): XmlSource {
    let index = 0;
    return this.withCharset(async () => this.kept[index++] ?? this.keep());
  }

  /** Keeps chunks until the source ends, or until `isEnough` says so of one of them. Gives all that are kept. */
  async keepUntil(isEnough: (chunk: Chunk) => boolean): Promise<readonly Chunk[]> {
    for (let index = 0; ; index++) {
      const chunk = this.kept[index] ?? (await this.keep());
      if (chunk === undefined || isEnough(chunk)) return this.kept;
    }
  }

  /** The whole source: what was kept, and then the rest. */
  whole(): XmlSource {
    const kept = this.kept.reverse();
    return this.withCharset(async () => kept.pop() ?? this.read());
  }

  release(): Promise<void> {
    return this.source.release();
  }

  private async keep(): Promise<Chunk | undefined> {
    const chunk = await this.read();
    if (chunk === undefined) return undefined;
    // The producer may overwrite its bytes, and `slice` does not copy a Buffer.
    this.kept.push(typeof chunk === 'string' ? chunk : new Uint8Array(chunk));
    if (this.start.length < START_SIZE) this.start = startOf(this.start + startOf(chunk));
    return chunk;
  }

  private async read(): Promise<Chunk | undefined> {
    try {
      return await this.source.read();
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }

  /** Chunks in the shape of a `Response`, which is how a charset travels with them. */
  private withCharset(read: () => Promise<Chunk | undefined>): XmlSource {
    const { charset } = this.source;
    const next = async (): Promise<IteratorResult<Chunk | undefined>> => {
      const value = await read();
      return value === undefined ? { done: true, value } : { done: false, value };
    };
    const response = {
      body: { [Symbol.asyncIterator]: () => ({ next }) },
      bodyUsed: false,
      headers: { get: () => (charset === undefined ? null : `application/xml; charset="${charset}"`) },
      arrayBuffer(): void {},
    };
    return response;
  }
}
