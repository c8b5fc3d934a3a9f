import type { Element } from './document/element.js';
import type { Name } from './document/name.js';

/** Whether a start tag inside an element shows that the element's end tag is missing. */
export const enum Misplaced {
  No,
  /** Only if the parent's end tag is seen to come first. */
  Perhaps,
  /** Unless the element's end tag is seen nearby. */
  Probably,
}

/** What the reader of one vocabulary knows of its documents, so that recovery can repair more of them. */
export interface RecoveryHints {
  /** The likeliest legacy encoding of some bytes: one of the labels, or with none or only windows-1252, any. */
  guessEncoding(sample: Uint8Array, labels: readonly string[]): string;
  /** Judges an element named `child` that starts directly inside `open`. */
  misplaced(open: Element, child: Name): Misplaced;
}
