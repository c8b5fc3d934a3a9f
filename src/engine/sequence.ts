import { quote, XmlError } from './errors/xml-error.js';
import { DeclarationSplitter, startsWithDeclaration } from './input/declaration-splitter.js';
import { encodingOf } from './input/encodings/labels.js';
import { widthOf } from './input/encodings/wide.js';
import { type Chunk, openSource, type XmlSource } from './input/source.js';
import type { XmlParseOptions, XmlParser } from './parser.js';
import { Progress, Reading } from './reading.js';
import type { Matcher } from './rules/matcher.js';
import { advance } from './streamed-parse.js';
import type { XmlDeclaration } from './tokenizer/declaration.js';
import type { DocumentSequence } from './tokenizer/outside.js';

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** What one document of a sequence is read with. */
export interface NextDocument<User> {
  readonly user: User;
  readonly options: XmlParseOptions;
}

/**
 * Runs a parser over documents that follow each other in one source, or over elements with no root around them.
 * It yields each one's user object as soon as its root has ended. Lines and columns count from the start of the source.
 */
export async function* parseSequence<User>(
  parser: XmlParser<User>,
  source: XmlSource,
  next: () => NextDocument<User>,
): AsyncGenerator<User> {
  let current = next();
  // saxes cannot read on after a root.
  const options = { ...parser.merge(current.options), tokenizer: 'scanner' as const };
  const chunks = openSource(source, options);
  const splitter = new DeclarationSplitter();
  let reading: Reading | undefined;
  try {
    reading = new Reading(options, chunks.charset);
    const sequence = new Sequence(reading, Boolean(options.encoding || chunks.charset));
    let matcher = sequence.watch(parser.attach(reading.document, current.user, options));
    for (let progress = Progress.Hungry; progress !== Progress.Done; ) {
      if (progress === Progress.Hungry) {
        if (splitter.isHungry) splitter.add(await chunks.read(reading.patience));
        sequence.feed(splitter.isHungry ? NO_BYTES : splitter.take());
      }
      progress = advance(reading, matcher);
      if (!sequence.takeEnd()) continue;
      yield current.user;
      if (options.signal?.aborted)
        throw new XmlError('aborted', 'The reading was aborted.', { cause: options.signal.reason });
      current = next();
      matcher = sequence.watch(parser.attach(reading.document, current.user, current.options));
    }
  } catch (thrown) {
    throw chunks.explain(thrown);
  } finally {
    reading?.release();
    await chunks.release();
  }
}

/** Takes a reading from the end of one document to the start of the next. */
class Sequence implements DocumentSequence {
  isBetween = true;
  private hasEnded = false;
  /** Whether the decoder has seen the next declaration for itself, or has no say in the matter. */
  private isEncodingSettled = true;
  private isText = false;
  private isFirst = true;

  constructor(
    private readonly reading: Reading,
    private readonly isEncodingGiven: boolean,
  ) {
    reading.outside.sequence = this;
  }

  watch(matcher: Matcher): Matcher {
    matcher.onEnd = () => {
      this.hasEnded = this.reading.document.paused = true;
    };
    return matcher;
  }

  /** Tells whether a root has ended since the last call. */
  takeEnd(): boolean {
    if (!this.hasEnded) return false;
    this.hasEnded = this.isFirst = this.isEncodingSettled = this.reading.document.hasRoot = false;
    this.isBetween = true;
    return true;
  }

  /** `undefined` is the end of the source. Bytes that start a document with a declaration get a decoder of their own. */
  feed(chunk: Chunk | undefined): void {
    const { reading } = this;
    const { window } = reading.document;
    if (chunk?.length) this.isText = typeof chunk === 'string';
    const isAtStart = this.isBetween && !this.isFirst && window.at === window.end;
    if (
      isAtStart &&
      typeof chunk === 'object' &&
      startsWithDeclaration(chunk) &&
      widthOf(reading.decoder.encoding) === 1
    ) {
      reading.restartDecoder();
      this.isEncodingSettled = true;
    }
    reading.feed(chunk ?? '', chunk === undefined);
  }

  startProlog(declaration: XmlDeclaration | undefined): void {
    const { document, decoder } = this.reading;
    this.isBetween = false;
    if (this.isFirst) return;
    document.forgetDtd();
    if (declaration === undefined) return;
    if ((declaration.version === '1.1') !== (document.version === '1.1')) {
      const reason = `A document of XML ${declaration.version} follows one of XML ${document.version}. Read them separately.`;
      document.fail({ code: 'invalid-declaration', reason });
    }
    const { encoding } = declaration;
    if (encoding === undefined || this.isEncodingSettled || this.isText || this.isEncodingGiven) return;
    if (decoder.encoding.startsWith(encodingOf(encoding) ?? encoding)) return;
    const reason = `A document in ${quote(encoding)} follows one in ${decoder.encoding}.`;
    document.report({ code: 'encoding-mismatch', reason, repair: `It is read as ${decoder.encoding}.` });
  }
}
