import { XmlError } from '../../engine/index.js';
import { type Chunk, messageOf, openSource } from '../../engine/internal.js';
import type { SoapClientOptions } from './options.js';

/** `setTimeout` fires at once for more. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** One HTTP request and its reply, under the limits of time and size. It must be closed. */
export class Exchange {
  readonly maxBytes: number;
  readonly #timeout: number;
  readonly #controller = new AbortController();
  readonly #onAbort = (): void =>
    this.#controller.abort(new XmlError('aborted', 'The call was aborted.', { cause: this.signal?.reason }));
  #timer: ReturnType<typeof setTimeout> | undefined;
  #size = 0;

  constructor(
    private readonly options: Pick<SoapClientOptions, 'fetch' | 'timeout' | 'maxBytes'>,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.#timeout = options.timeout ?? 60_000;
    this.maxBytes = options.maxBytes ?? 64 << 20;
    if (signal?.aborted) this.#onAbort();
    signal?.addEventListener('abort', this.#onAbort);
  }

  /** A redirect is not followed: `fetch` would turn the POST into a GET, or send the credentials to another host. */
  async post(url: string, headers: Record<string, string>, body: string | Uint8Array): Promise<Response> {
    const { signal } = this.#controller;
    const { fetch: send = fetch } = this.options;
    this.throwIfAborted();
    this.restart();
    try {
      // A replacement for `fetch` may ignore the signal.
      return await new Promise<Response>((resolve, reject) => {
        signal.addEventListener('abort', reject);
        const init = { method: 'POST', headers, body: body as BodyInit, redirect: 'manual', signal } as const;
        Promise.resolve(send(url, init)).then(resolve, reject);
      });
    } catch (cause) {
      this.throwIfAborted();
      // The query and the user's part of a URL may hold secrets.
      const shown = url.replace(/[?#].*/s, '').replace(/\/\/[^/]*@/, '//');
      const why = messageOf((cause as Error | undefined)?.cause ?? cause).replaceAll(url, shown);
      throw new XmlError('source-failed', `The request to ${shown} failed: ${why}`, { cause });
    }
  }

  /** The reply's body. */
  async *chunks(response: Response): AsyncGenerator<Chunk> {
    const source = openSource(response.body ?? '', { signal: this.#controller.signal });
    try {
      for (let chunk = await source.read(); chunk !== undefined; chunk = await source.read()) {
        this.#size += chunk.length;
        if (this.#size > this.maxBytes) {
          const reason = `The reply is larger than the limit of ${this.maxBytes} bytes.`;
          const advice = 'Raise the option maxBytes, or stream its list with each().';
          this.#controller.abort(new XmlError('limit-exceeded', reason, { advice }));
          this.throwIfAborted();
        }
        yield chunk;
      }
    } catch (thrown) {
      this.throwIfAborted();
      throw thrown;
    } finally {
      await source.release();
    }
  }

  /** Starts both limits afresh. */
  restart(): void {
    this.pause();
    this.#size = 0;
    if (this.#timeout > LONGEST_TIMEOUT) return;
    this.#timer = setTimeout(() => {
      const reason = `The call timed out after ${this.#timeout} ms. The service may still have carried it out.`;
      const details = {
        advice: 'To wait longer, raise the option timeout.',
        cause: new DOMException(reason, 'TimeoutError'),
      };
      this.#controller.abort(new XmlError('aborted', reason, details));
    }, this.#timeout);
  }

  /** Stops the clock. */
  pause(): void {
    clearTimeout(this.#timer);
  }

  throwIfAborted(): void {
    this.#controller.signal.throwIfAborted();
  }

  close(): void {
    this.pause();
    this.signal?.removeEventListener('abort', this.#onAbort);
  }
}
