import type { XmlDoctype } from '../dtd/doctype.js';
import type { Fault } from '../errors/fault.js';
import type { Name } from './name.js';

/** What a tokenizer's events go to: the rules' matcher, or the pull reader. */
export interface EventSink {
  /** While false, text is checked but never made into a string. */
  readonly wantsText: boolean;
  /** While true, white space at the start of a run may be left out. */
  readonly skipsBlank?: boolean;
  /** As `wantsText`, for comments and processing instructions. */
  readonly wantsNotes: boolean;
  /** A child of the current element whose name's bit is not set here may be passed over, with no event at all. */
  readonly interest: number;
  /** Set by a sink that tells CDATA and references from other text. */
  readonly tokens: TokenSink | undefined;
  /** A start tag has ended the current run of text. Its element is not open yet. */
  beforeElement(): void;
  /** The element and its attributes are the document's current ones. */
  startElement(): void;
  /** `unclosed` when recovery supplies the end tag. */
  endElement(unclosed: boolean): void;
  /** Recovery has passed over an end tag for no open element. */
  strayEndTag?(name: string): void;
  /**
   * A short cut for the commonest element of all, `<name>text</name>`, which starts at `start` and has its end tag at
   * `close`. Tells whether the sink has dealt with it. If not, nothing has changed, and the usual events follow.
   */
  leaf(name: Name, start: number, close: number): boolean;
  /** Whether `whole` may take an element of this name. */
  wantsWhole?(name: Name): boolean;
  /** A short cut like `leaf`, for the element that has just been asked about, which lies whole on the tape. It is given an `ElementWalker`. */
  whole?(walker: object): boolean;
  /** Some text, never empty. A run may come in several parts. */
  text(text: string): void;
  comment(text: string): void;
  instruction(target: string, data: string): void;
  /** For recovery: the URI that the caller's own paths give a prefix. */
  guessNamespace(prefix: string): string | undefined;
}

/** The events that only a pull reader has a use for. */
export interface TokenSink {
  /** The current token is the section's opening. */
  beforeCdata(): void;
  cdata(text: string): void;
  /** `text` is a fault if the entity is not to be had, and `''` if its content follows as events. */
  reference(name: string, text: string | Fault): void;
  doctype(doctype: XmlDoctype): void;
}
