import { XmlError } from '../../errors/xml-error.js';

/** One step of a producer. Its value has not been checked. */
export interface Produced {
  readonly done?: boolean | undefined;
  readonly value?: unknown;
}

/** What every kind of source comes down to. */
export interface Producer {
  next(): Produced | PromiseLike<Produced>;
  /** Lets go of the source, which stays usable unless `cancel` is set. Returns any clean-up that is worth waiting for. */
  close(cancel: boolean): PromiseLike<unknown> | undefined;
}

export function iteratorProducer(iterator: Iterator<unknown> | AsyncIterator<unknown>): Producer {
  return {
    next: () => iterator.next(),
    close: (cancel) => (cancel && iterator.return ? Promise.resolve(iterator.return()) : undefined),
  };
}

export function webStreamProducer(stream: ReadableStream<unknown>): Producer {
  if (stream.locked) {
    const advice = 'Release that reader first, or tee() the stream to read it twice.';
    throw new XmlError('invalid-argument', `The stream is locked to another reader. ${advice}`);
  }
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    close(cancel) {
      // Not waited for: cancelling one branch of a tee settles only when the other is cancelled too.
      if (cancel) reader.cancel().catch(() => {});
      reader.releaseLock();
      return undefined;
    },
  };
}
