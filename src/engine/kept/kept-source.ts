import type { Document } from '../document/document.js';
import type { NamespaceBinding } from '../document/namespace-scope.js';
import type { Chunk } from '../input/source.js';
import type { XmlReadOptions } from '../options.js';

/** Smaller chunks of bytes are gathered in blocks of this size, since each array has a cost of its own. */
const BLOCK = 16_384;

/** The source of a document or of one element, kept while it is read, with all that it takes to read it again. */
export class KeptSource {
  /** A document as it was given. For an element, its text with the line ends normalised. */
  readonly chunks: Chunk[] = [];
  options: XmlReadOptions = {};
  charset: string | undefined = undefined;
  /** The namespaces that are declared around an element. */
  outerBindings: NamespaceBinding | undefined = undefined;
  /** What recovery has taken undeclared prefixes to mean. */
  guesses: ReadonlyMap<string, string> | undefined = undefined;
  /** The `index` that the first element had. */
  firstElement = 0;
  isDocument = false;
  private block: Uint8Array | undefined = undefined;

  /** Whether `keepElement` can keep the current element: its text says all that it holds, and can be found. */
  static canKeepElement({ dtd, version, reporter }: Document, { tokenizer }: XmlReadOptions): boolean {
    return dtd === undefined && version === '1.0' && reporter.mode !== 'recover' && tokenizer !== 'saxes';
  }

  /** Takes the next chunk of a whole document. Bytes are copied, because the caller may use its buffer again. */
  add(chunk: Chunk, charset: string | undefined): void {
    const { chunks } = this;
    this.isDocument = true;
    this.charset = charset;
    if (typeof chunk === 'string' || chunks.length === 0 || chunk.length > BLOCK / 16) {
      chunks.push(typeof chunk === 'string' ? chunk : new Uint8Array(chunk));
      this.block = undefined;
      return;
    }
    let used = chunks[chunks.length - 1].length;
    if (this.block === undefined || used + chunk.length > BLOCK) {
      this.block = new Uint8Array(BLOCK);
      used = 0;
    } else chunks.pop();
    this.block.set(chunk, used);
    chunks.push(this.block.subarray(0, used + chunk.length));
  }

  /** Notes how the document is being read. Call it at the start tag of the first element that is kept. */
  noteSettings(document: Document, encoding: string | undefined): void {
    const { namespaces, aliases, defined: entities, externalDtd: dtd, limits, reporter, current } = document;
    this.options = { namespaces, aliases, entities, dtd, limits, encoding, mode: reporter.mode };
    this.guesses = document.guesses;
    this.firstElement = current.index;
  }

  /** Keeps the element whose start tag is current. Call the result at its end tag. */
  keepElement(document: Document): () => void {
    const { window } = document;
    let from = document.tokenStart;
    this.outerBindings = document.current.outerBindings;
    document.beforeSlide = (count) => {
      this.chunks.push(window.string(from, window.at));
      from = window.at - count;
    };
    return () => {
      document.beforeSlide = undefined;
      this.chunks.push(window.string(from, document.tokenEnd));
    };
  }
}
