import { XmlError } from '../errors/xml-error.js';

/** The part of a web `WritableStream` that a writer uses. */
interface WebWritable {
  getWriter(): {
    write(chunk: Uint8Array<ArrayBuffer>): Promise<void>;
    close(): Promise<void>;
    abort(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** The part of a Node `Writable` that a writer uses. */
interface NodeWritable {
  write(chunk: Uint8Array, done: (error?: Error | null) => void): unknown;
  end(done: () => void): unknown;
  on(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
  off(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
  destroy?(error?: Error): unknown;
}

/** A stream of bytes to write to: a web `WritableStream` or a Node `Writable`. */
export type XmlSink = WebWritable | NodeWritable;

/** Either kind of stream. A promise is settled when the stream has dealt with the call, which is the back-pressure. */
export interface ChunkDestination {
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  close(): Promise<void>;
  abort(error: Error): Promise<void>;
  /** Lets go of the stream and leaves it open. */
  release(): void;
}

export function openSink(stream: XmlSink): ChunkDestination {
  const methods = Object(stream);
  if (typeof methods.getWriter === 'function') {
    if (!methods.locked) return webSink(stream as WebWritable);
    throw new XmlError('invalid-argument', 'The stream is locked to another writer. Release that one first.');
  }
  if (['write', 'end', 'on', 'off'].every((name) => typeof methods[name] === 'function')) {
    return nodeSink(stream as NodeWritable);
  }
  throw new XmlError('invalid-argument', 'The option stream must be a web WritableStream or a Node Writable.');
}

function webSink(stream: WebWritable): ChunkDestination {
  const writer = stream.getWriter();
  return {
    write: (bytes) => writer.write(bytes),
    close: () => writer.close(),
    abort: (error) => writer.abort(error),
    release: () => writer.releaseLock(),
  };
}

function nodeSink(stream: NodeWritable): ChunkDestination {
  let failure: Error | undefined;
  let rejectCall: ((error: Error) => void) | undefined;
  // A stream that is destroyed may never call back, and an error with no listener would end the process.
  const fail = (error?: Error): void => {
    failure ??= error instanceof Error ? error : new Error('It was closed before the document was complete.');
    rejectCall?.(failure);
  };
  stream.on('error', fail);
  stream.on('close', fail);
  const call = (action: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      rejectCall = reject;
      action((error) => (error ? fail(error) : resolve()));
    });
  return {
    write: (bytes) => call((done) => stream.write(bytes, done)),
    close: () => call((done) => stream.end(done)),
    abort: async (error) => void stream.destroy?.(error),
    release: () => {
      stream.off('close', fail);
      // A stream that failed a write has yet to emit the error.
      if (!failure) stream.off('error', fail);
    },
  };
}
