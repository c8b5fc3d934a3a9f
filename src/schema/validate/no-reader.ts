import type { EventSink } from '../../engine/internal.js';

/** Stands in for the sink that reads a document, where the document is only validated. */
export class NoReader implements EventSink {
  readonly wantsText = false;
  readonly wantsNotes = false;
  readonly interest = 0;
  readonly tokens = undefined;

  beforeElement(): void {}
  startElement(): void {}
  endElement(): void {}
  text(): void {}
  comment(): void {}
  instruction(): void {}

  leaf(): boolean {
    return false;
  }

  guessNamespace(): undefined {
    return undefined;
  }
}
