/**
 * Reads the root element and all that it holds from the cursor's window, and tells the document what it finds.
 * What lies before and after the root is read by `Outside`, for both tokenizers.
 */
export interface Tokenizer {
  /**
   * Reads on until the root ends or the document is paused, and then gives true; or until it needs more text than
   * the window has, and then gives false.
   */
  readAvailable(): boolean;
  /** What is open besides elements, such as "a CDATA section", for the message about a truncated document. */
  unfinished(): string | undefined;
}
