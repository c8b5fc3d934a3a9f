import type { Document } from './document/document.js';
import type { EventSink } from './document/sink.js';
import { XmlError } from './errors/xml-error.js';
import { toChunk, type XmlInput, type XmlSource } from './input/source.js';
import type { KeptSource } from './kept/kept-source.js';
import { overlaid, type XmlMatchOptions, type XmlReadOptions } from './options.js';
import type { XmlReader } from './reader/xml-reader.js';
import type { XmlStreamReader } from './reader/xml-stream-reader.js';
import { checkReadOptions, Progress, Reading } from './reading.js';
import { Matcher } from './rules/matcher.js';
import type { RestHandlers, Rule } from './rules/rule.js';
import { RuleSet } from './rules/rule-set.js';
import { advance, StreamedParse } from './streamed-parse.js';

/** The options that one parse may change. Those that say how paths match are fixed with the parser. */
export interface XmlParseOptions extends Omit<XmlReadOptions, keyof XmlMatchOptions> {
  /** @internal For whatever no rule takes, at each element that a rule reaches and that has no rest rule. */
  readonly unmatched?: RestHandlers<never> | undefined;
  /** @internal Is given each chunk of the document. */
  readonly keep?: KeptSource | undefined;
  /** @internal Puts another sink in front of the rules. */
  readonly intercept?: ((document: Document, rules: EventSink) => EventSink) | undefined;
}

/** The user object may be left out where the rules do not need one. */
type ParseArguments<User> = undefined extends User
  ? [user?: User, options?: XmlParseOptions]
  : [user: User, options?: XmlParseOptions];

/**
 * Runs rules over documents. It holds no state of a parse, so one parser serves any number, concurrent and nested too.
 *
 * ```ts
 * const parser = new XmlParser<string[]>([textRule('/rss/channel/item/title', (text, { user }) => user.push(text))]);
 * parser.parse(xml, titles);
 * ```
 */
export class XmlParser<User = unknown> {
  private readonly set: RuleSet<User>;
  private readonly options: XmlReadOptions;

  /** The rules' paths are absolute. */
  constructor(rules: readonly Rule<User>[], options: XmlReadOptions = {}) {
    this.options = { ...options };
    this.set = new RuleSet(rules, this.options, true);
    if (rules.length === 0) throw new XmlError('invalid-rule', 'A parser needs at least one rule.');
    checkReadOptions(options);
  }

  get rules(): readonly Rule<User>[] {
    return this.set.rules;
  }

  /** Reads a whole document that is in memory. */
  parse(input: XmlInput, ...rest: ParseArguments<User>): void;
  parse(input: XmlInput, user?: User, given?: XmlParseOptions): void {
    const options = this.merge(given);
    const chunk = toChunk(input);
    const reading = new Reading(options);
    const matcher = this.attach(reading.document, user, options);
    options.keep?.add(chunk, undefined);
    reading.feed(chunk, true);
    try {
      while (advance(reading, matcher) !== Progress.Done);
    } finally {
      reading.release();
    }
  }

  /** Reads a document as it arrives, in constant memory. If it ends early, the source is released. */
  parseStream(source: XmlSource, ...rest: ParseArguments<User>): Promise<void>;
  async parseStream(source: XmlSource, user?: User, options?: XmlParseOptions): Promise<void> {
    const parse = this.open(source, user as User, options);
    try {
      while (await parse.refill()) while (parse.step());
    } finally {
      await parse.release();
    }
  }

  /** @internal Starts a parse that the caller drives, to hand on what the rules find as they find it. */
  open(source: XmlSource, user: User, given?: XmlParseOptions): StreamedParse {
    const options = this.merge(given);
    return new StreamedParse(source, options, (document) => this.attach(document, user, options));
  }

  /** @internal Runs the rules on the element that a reader stands at, as if it were the root. */
  parseSubtree(reader: XmlReader | XmlStreamReader, user: User, given?: XmlParseOptions): void | Promise<void> {
    return reader.lend((document) => this.attach(document, user, this.merge(given)));
  }

  /** The rules, one a line. */
  toString(): string {
    return `XmlParser\n${String(this.set).replace(/^/gm, '  ')}`;
  }

  /** @internal The parser's options, under those of one parse. */
  merge(given: XmlParseOptions | undefined): XmlReadOptions & XmlParseOptions {
    for (const _ in given) return Object.assign(overlaid(this.options, given), { namespaces: this.options.namespaces });
    return this.options;
  }

  /** @internal Has the rules listen to a document. */
  attach(document: Document, user: User | undefined, options: XmlParseOptions): Matcher {
    const matcher = new Matcher(document, this.set, user, options);
    document.sink = options.intercept?.(document, matcher) ?? matcher;
    return matcher;
  }
}
