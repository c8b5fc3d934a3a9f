import type { XmlErrorCode } from './codes.js';

/** A fault in a document, before it is given a place and the mode decides between an error and a warning. */
export interface Fault {
  readonly code: XmlErrorCode;
  /** What was found, what was expected and what to do, in whole sentences. */
  readonly reason: string;
  /** What only the programmer can do about it, such as setting an option. */
  readonly advice?: string | undefined;
  /** What a mode that reads on does about it, as a sentence. A fault without one is an error in every mode. */
  readonly repair?: string;
  /** A minor fault leaves no doubt about any value, so tolerant mode reads on too. */
  readonly isMinor?: boolean;
}
