import { XmlError } from '../engine/index.js';
import { CHARSET, type Chunk, messageOf, type OpenSource, openSource } from '../engine/internal.js';
import { XmlRequestError } from './request-error.js';
import { compressionOf, headerOf, type XmlRequest } from './request-headers.js';

/** A request's body as chunks: decompressed, and cut off once it is too large. */
export class RequestBody implements AsyncIterableIterator<Chunk> {
  readonly [CHARSET]: string | undefined;
  /** Why the body ended early. The parser wraps what a source throws, so it is kept here. */
  #failure: unknown;
  readonly #maxBytes: number;
  readonly #sizes = new Map<OpenSource, number>();
  readonly #received: OpenSource;
  readonly #content: OpenSource;

  constructor(request: XmlRequest, maxBytes: number, preventCancel: boolean | undefined) {
    this.#maxBytes = maxBytes;
    const compression = compressionOf(request);
    if (Number(headerOf(request, 'content-length')) > maxBytes) throw this.#tooLarge();
    this.#received = openSource(request, { preventCancel });
    this.#content = compression ? this.#decompress(compression) : this.#received;
    this[CHARSET] = this.#received.charset;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<Chunk>> {
    try {
      const value = await this.#read(this.#content);
      if (value !== undefined) return { value };
    } catch (error) {
      this.#failure ??= this.#content === this.#received || error instanceof XmlRequestError ? error : corrupt(error);
    }
    const end = await this.return();
    if (this.#failure) throw this.#failure;
    return end;
  }

  /** What to throw for an error that reading the body has ended in. */
  explain(thrown: unknown): unknown {
    return this.#received.explain(this.#failure ?? thrown);
  }

  async return(): Promise<IteratorResult<Chunk>> {
    await this.#content.release();
    await this.#received.release();
    return { done: true, value: undefined };
  }

  async #read(source: OpenSource): Promise<Chunk | undefined> {
    const chunk = await source.read();
    const size = (this.#sizes.get(source) ?? 0) + (chunk?.length ?? 0);
    if (size > this.#maxBytes) throw this.#tooLarge();
    this.#sizes.set(source, size);
    return chunk;
  }

  #decompress(format: 'gzip' | 'deflate'): OpenSource {
    const { readable, writable } = new DecompressionStream(format);
    const writer = writable.getWriter();
    const receive = (): Promise<Chunk | undefined> =>
      this.#read(this.#received).catch((error: unknown) => {
        this.#failure ??= error;
        throw error;
      });
    const pump = async (): Promise<void> => {
      for (let chunk = await receive(); chunk !== undefined; chunk = await receive()) {
        // The decompressor may still be at work on a chunk when its producer overwrites it.
        await writer.write(typeof chunk === 'string' ? (chunk as never) : new Uint8Array(chunk));
      }
      await writer.close();
    };
    // Whichever side fails, the readable one reports it.
    pump()
      .catch((error: unknown) => writer.abort(error))
      .catch(() => {});
    return openSource(readable, {});
  }

  #tooLarge(): XmlRequestError {
    const reason = `The body is larger than the limit of ${this.#maxBytes} bytes.`;
    return new XmlRequestError(413, new XmlError('limit-exceeded', reason));
  }
}

function corrupt(error: unknown): XmlError {
  const { cause } = error as XmlError;
  const reason = `The body is not compressed as its Content-Encoding says: ${messageOf(cause)}`;
  return new XmlError('undecodable-bytes', reason, { cause });
}
