import { XmlError } from '../../errors/xml-error.js';
import type { Produced, Producer } from './producer.js';

/** What we use of a Node `Readable`. The optional members are missing from older look-alikes, or belong to HTTP. */
export interface NodeStream {
  read(): unknown;
  on(event: string, listener: (error?: unknown) => void): unknown;
  removeListener(event: string, listener: (error?: unknown) => void): unknown;
  resume(): unknown;
  destroy?(): unknown;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
  readonly headers?: Readonly<Record<string, unknown>>;
  readonly httpVersion?: string;
  readonly method?: string | null;
}

const FRESH_STREAM = 'Pass a fresh stream; if a body parser has read it, pass the bytes that it kept.';

/** The error for a stream whose start is gone. `cause` is what reading the rest ended in. */
export function alreadyBegun(cause?: XmlError): XmlError {
  const rest = cause ? `, and the rest is no whole document: ${cause.reason}` : '.';
  const reason = `Something else had begun to read the stream${rest} ${FRESH_STREAM}`;
  return new XmlError('invalid-argument', reason, { cause });
}

/**
 * Reads by events, because the stream's async iterator cannot be left while it waits:
 * it would keep its listeners and swallow the next chunk.
 */
export function nodeStreamProducer(stream: NodeStream): Producer {
  if (stream.readableEnded) {
    throw new XmlError('invalid-argument', `The stream has already been read to its end. ${FRESH_STREAM}`);
  }
  // Another stream may have been read up to the document on purpose. A request's body starts with it.
  if (stream.readableDidRead && stream.httpVersion) throw alreadyBegun();
  let ended = false;
  let closed = false;
  let failure: unknown;
  let wake: (() => void) | undefined;
  const listeners = Object.entries({
    readable: () => wake?.(),
    end() {
      ended = true;
      wake?.();
    },
    error(error?: unknown) {
      failure = error;
      wake?.();
    },
    close() {
      closed = true;
      wake?.();
    },
  });
  for (const [event, listener] of listeners) stream.on(event, listener);

  return {
    async next(): Promise<Produced> {
      for (;;) {
        const value = stream.destroyed ? null : stream.read();
        if (value !== null) return { value };
        if (ended) return { done: true };
        if (failure || closed || stream.destroyed) {
          throw failure ?? stream.errored ?? new Error('The stream was closed before its end.');
        }
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    },
    close(cancel) {
      for (const [event, listener] of listeners) stream.removeListener(event, listener);
      // An error that is still on its way would end the process if nobody listened.
      if (cancel || (stream.destroyed && !closed && !ended)) stream.on('error', () => {});
      if (cancel) discard(stream);
      return undefined;
    },
  };
}

function discard(stream: NodeStream): void {
  // Destroying a request that a server received closes its connection, and the client would never get the 400.
  if (stream.httpVersion && stream.method) stream.resume();
  else stream.destroy?.();
}
