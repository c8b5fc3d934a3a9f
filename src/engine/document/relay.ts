import type { EventSink } from './sink.js';

/** A sink that sees every event of a document first, as a validator does, and passes it on to another. */
export interface Relay extends EventSink {
  /** From now on, events are passed on to this sink. Also to be called when that sink's wants have changed. */
  passTo(sink: EventSink): void;
}

export function isRelay(sink: EventSink): sink is Relay {
  return 'passTo' in sink;
}
