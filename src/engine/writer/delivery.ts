import { messageOf, XmlError } from '../errors/xml-error.js';
import type { ChunkDestination } from './sinks.js';

/** Sends bytes to a stream in order, whether or not the caller waits for each batch, and ends the stream once. */
export class Delivery {
  /** Settled when the stream has dealt with all that was sent. */
  sent: Promise<void> = Promise.resolve();
  private isEnded = false;

  constructor(
    private readonly sink: ChunkDestination,
    private readonly preventClose: boolean,
    private readonly onFailure: (error: XmlError) => void,
  ) {}

  send(bytes: Uint8Array<ArrayBuffer>): Promise<void> {
    return bytes.length === 0 ? this.sent : this.queue(() => this.sink.write(bytes));
  }

  close(): Promise<void> {
    if (this.isEnded) return this.sent;
    this.isEnded = true;
    return this.queue(async () => (this.preventClose ? this.sink.release() : this.sink.close()));
  }

  /** Fails the stream, so that its reader does not take part of a document for the whole. */
  async abort(error: XmlError): Promise<void> {
    if (this.isEnded) return;
    this.isEnded = true;
    // The caller is told of the first error. One that follows from it would only hide it.
    if (this.preventClose) await this.sent.catch(() => {}).then(() => this.sink.release());
    else await this.sink.abort(error).catch(() => {});
  }

  private queue(action: () => Promise<void>): Promise<void> {
    this.sent = this.sent.then(() =>
      action().catch((cause: unknown) => {
        const error = new XmlError('sink-failed', `The stream being written to failed: ${messageOf(cause)}`, { cause });
        this.onFailure(error);
        throw error;
      }),
    );
    return this.sent;
  }
}
