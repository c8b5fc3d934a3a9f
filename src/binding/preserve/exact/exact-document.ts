import { XmlError } from '../../../engine/index.js';
import {
  checkLayout,
  type Encoding,
  encodingOf,
  findEncoding,
  KeptSource,
  readTree,
  type SourceElement,
  SourceText,
} from '../../../engine/internal.js';
import type { MarshalOptions } from '../../write/options.js';
import type { ExactOutput } from '../../write/preservation.js';
import type { JournalIndex } from '../journal-index.js';
import { Merger } from './merger.js';
import type { Originals } from './originals.js';
import { Pairing } from './pairing.js';
import { Speller } from './speller.js';

/**
 * How the plain document is written for `exact`. The writer knows where blanks may go, and says so with a carriage
 * return, which it never writes as it is anywhere else.
 */
export const MARKED_LAYOUT = { indent: '', newline: '\r' } as const;

const NO_LIMITS = { depth: Infinity, attributes: Infinity, nameLength: Infinity };

/**
 * `exact: true`. The object is first written as usual. That document is then compared with the source, element by
 * element, and the result has the source's text wherever the two mean the same.
 */
export class ExactDocument implements ExactOutput {
  /** The source whose prolog and encoding are kept. Without one, the options decide. */
  private readonly source: SourceText | undefined;
  private readonly encoding: Encoding;

  /** `whole` is set if the object that is written was the root of a document. */
  constructor(
    private readonly originals: Originals,
    private readonly whole: JournalIndex | undefined,
    private readonly options: MarshalOptions,
  ) {
    checkLayout(options);
    this.source = whole && originals.textOf(whole);
    const { encoding, doctype, declaration } = options;
    if (whole && ((encoding ?? doctype) !== undefined || typeof declaration === 'object')) {
      const reason = "With exact, the encoding, the XML declaration and the DOCTYPE are the source's.";
      throw new XmlError('invalid-argument', reason, { advice: 'Leave out those options, or exact.' });
    }
    const label = this.source?.declared('encoding');
    this.encoding = findEncoding(label && encodingOf(label) ? label : (encoding ?? 'UTF-8'));
  }

  /** Whether all that is outside the root is copied from the source. */
  get keepsProlog(): boolean {
    return this.whole !== undefined;
  }

  /** The exact form of the plain document. */
  text(plain: string): string {
    const { originals, source, whole, options } = this;
    if (originals.elements.size === 0) {
      const advice =
        'Add { preserve: true } to the class or to the reading options. A copy of an object remembers nothing.';
      throw new XmlError('invalid-argument', 'The option exact needs an object that was read with preserve.', {
        advice,
      });
    }
    const kept = new KeptSource();
    kept.chunks.push(plain);
    kept.options = { limits: NO_LIMITS, namespaces: whole?.journal.source.options.namespaces };
    const { elements } = readTree(kept, false);
    const written = new SourceText(kept);
    const pairing = new Pairing(
      elements,
      originals,
      ({ contentStart, end }) => contentStart < end && written.at(contentStart) === '\r',
    );
    const [root] = elements;
    const newline = (source && /\r\n?|\n/.exec(source.text)?.[0]) ?? options.newline ?? '\n';
    const step = checkLayout(options);
    if (whole?.tree.wasRepaired && !pairing.isUnchanged(root)) {
      const reason = 'The document was repaired while it was read, so an edit cannot be made in its own text.';
      throw new XmlError('invalid-argument', reason, { advice: 'Leave out the option exact.' });
    }
    const speller = new Speller(this.spelling(), newline);
    const sources = new Map<JournalIndex, SourceText | undefined>();
    const sourceOf = (element: SourceElement): SourceText | undefined => {
      const index = originals.documentOf(element);
      if (!sources.has(index)) sources.set(index, index === whole ? source : this.foreignText(index, speller));
      return sources.get(index);
    };
    const style = { quote: options.quote ?? '"', emptyEnd: '/>' };
    const merge = (): string =>
      new Merger(pairing, written, sourceOf, speller).merge({
        written: root,
        style,
        margins: { own: newline, step, shift: undefined },
      });
    if (whole === undefined || source === undefined) {
      const lineEnd = step === undefined ? '' : newline;
      const head = written.slice(0, root.start).replace('encoding="UTF-8"', `encoding="${this.encoding.name}"`);
      return head.replaceAll('\r', lineEnd) + merge() + written.slice(root.end).replaceAll('\r', lineEnd);
    }
    const [{ start, end }] = whole.tree.elements;
    const text = whole.tree.wasRepaired ? source.text : source.slice(0, start) + merge() + source.slice(end);
    const dropsDeclaration = options.declaration === false && this.encoding.name === 'UTF-8' && !source.isVersion11;
    if (dropsDeclaration) return text.slice(source.declaration.length).trimStart();
    return source.hasMark ? `\uFEFF${text}` : text;
  }

  /** The exact text in the source's encoding. A string has the one that it declares. */
  bytes(text: string): Uint8Array<ArrayBuffer> {
    const { whole, source } = this;
    const chunks = whole?.journal.source.chunks ?? [];
    const wasBytes = whole !== undefined && chunks.every((chunk) => typeof chunk !== 'string');
    // An old encoding may have two sequences of bytes for one character.
    if (
      wasBytes &&
      whole.tree.encoding !== 'UTF-8' &&
      text === (source?.hasMark ? `\uFEFF${source.text}` : source?.text)
    )
      return joined(chunks);
    const encoding = wasBytes ? findEncoding(whole.tree.encoding) : this.encoding;
    if (wasBytes) return encoding.encode(text);
    const bare = text.replace(/^\uFEFF/, '');
    if (!new Speller(encoding, '\n').holds(bare))
      throw new XmlError(
        'invalid-character',
        `The document has characters that ${encoding.name}, which it declares, lacks.`,
      );
    return encoding.encode(encoding.name === 'UTF-8' ? text : encoding.mark + bare);
  }

  /** A new character must be in the encoding that the bytes have, and in the one that they declare. */
  private spelling(): Encoding {
    const { whole, source, encoding } = this;
    const actual = findEncoding(whole?.tree.encoding ?? 'UTF-8');
    const isLineEnd = (code: number): boolean => code <= 0x9f || code === 0x2028;
    return {
      ...encoding,
      highest: source?.isVersion11 ? 0x7f : Math.min(encoding.highest, actual.highest),
      holds: (code) =>
        encoding.holds(code) && actual.holds(code) && !(source?.isVersion11 && code > 0x7f && isLineEnd(code)),
    };
  }

  /** The text of another document, or of a part of one, if it means the same in this one. */
  private foreignText(index: JournalIndex, speller: Speller): SourceText | undefined {
    const { journal, tree } = index;
    if (journal.copy || tree.doctype || tree.wasRepaired || journal.source.options.entities) return undefined;
    if (journal.source.options.aliases && index.aliases === undefined) return undefined;
    const text = this.originals.textOf(index);
    return text.isVersion11 || this.source?.isVersion11 || !speller.holds(text.text) ? undefined : text;
  }
}

function joined(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
