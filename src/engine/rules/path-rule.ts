import type { ElementWalker } from '../document/element-walker.js';
import { XmlError } from '../errors/xml-error.js';
import { optionsCheck, type XmlNamespaces } from '../options.js';
import { parsePath } from '../paths/parse-path.js';
import type { Path } from '../paths/path.js';
import type { XmlAttribute } from '../syntax/namespaces.js';

/** Is given a value as UTF-8, which spares making its string. Gives false, with nothing done, to have the string. */
export type ByteHandler = (user: never, bytes: Uint8Array, start: number, end: number) => boolean;

/** Reads an element and all that it holds with a walker. Gives false, with nothing done, to have the usual events. */
export type WholeHandler = (user: never, walker: ElementWalker) => boolean;

/** The functions of a rest rule, for a type of context. */
export interface RestCallbacks<Context> {
  /** At the start tag of a child that no step of another rule matches. It may call `context.enter`. */
  readonly element?: (context: Context) => void;
  /** For an attribute that no other rule reads or tests. */
  readonly attribute?: (attribute: XmlAttribute, context: Context) => void;
  /** For a run of text that no text rule reads, blank ones too. */
  readonly text?: (text: string, context: Context) => void;
  readonly comment?: (text: string, context: Context) => void;
  readonly instruction?: (target: string, data: string, context: Context) => void;
}

/** A rule's own `xmlns` replaces the parser's, and its `prefixes` add to the parser's. */
export interface RuleOptions extends XmlNamespaces {
  /** Shown after the path in `toString()` and in traces. */
  readonly label?: string | undefined;
  /** @internal For an attribute rule: the handler is not called for a name that is absent. */
  readonly whenPresent?: boolean | undefined;
  /** @internal For a tag rule: the handler does nothing at the other tag, so that call may be spared. */
  readonly onlyAt?: 'start' | 'end' | undefined;
  /** @internal For a rest rule: its text handler ignores white space at the start of a run, so that may be left out. */
  readonly ignoresBlank?: boolean | undefined;
  /** @internal For a text rule or a rule of one attribute: it may be tried in place of the handler. */
  readonly readBytes?: ByteHandler | undefined;
  /** @internal For a tag rule: it may be tried in place of the handler, and of the rules that this would enter. */
  readonly readWhole?: WholeHandler | undefined;
}

/**
 * What a text rule is given.
 * - `'runs'`: each non-empty run of text between two tags.
 * - `'own'`: the element's own runs, joined.
 * - `'all'`: its whole text, that of its descendants too, with the markup dropped.
 * - `'inner'`, `'outer'`: its content as XML, without or with its own tags, declaring the namespaces that it uses.
 * - `'html'`: its own text as it is, with any child elements as tags: for HTML that may or may not have been escaped.
 *
 * All but `'runs'` fire once, at the end tag, for an empty element too.
 */
export type TextContent = 'runs' | 'own' | 'all' | 'inner' | 'outer' | 'html';

/** The options of a `textRule`. */
export interface TextRuleOptions extends RuleOptions {
  /** Default `'runs'`. */
  readonly content?: TextContent | undefined;
  /** For `'inner'` and `'outer'`: a namespace whose elements are written with no prefix and no declaration. */
  readonly defaultNamespace?: string | undefined;
}

/** What a rule does. Compiling a rule needs no knowledge of the context that its handler gets. */
export type RuleAction<Context> =
  | { readonly kind: 'tag'; readonly handler: (isStart: boolean, context: Context) => void }
  | {
      readonly kind: 'attribute';
      readonly handler: (index: number, value: string | undefined, context: Context) => void;
      readonly names: readonly Path[];
    }
  | { readonly kind: 'text'; readonly handler: (text: string, context: Context) => void }
  | { readonly kind: 'rest'; readonly handlers: RestCallbacks<Context> };

/** A path and what to do where it matches. It holds no state of a parse. */
export interface Rule<User = unknown> {
  readonly kind: 'tag' | 'attribute' | 'text' | 'rest';
  readonly path: string;
  /** Only carries the type of `context.user`. */
  readonly accepts?: (user: User) => void;
  /** Such as `text /rss/channel/item/title`. */
  toString(): string;
}

const checkNames = /* @__PURE__ */ optionsCheck('xmlns prefixes label content defaultNamespace');

/** What the rule functions make. */
export class PathRule<Context = never> implements Rule {
  readonly kind: Rule['kind'];
  readonly parsed: Path;

  constructor(
    readonly path: string,
    readonly action: RuleAction<Context>,
    readonly options: TextRuleOptions = {},
  ) {
    checkNames(options);
    this.kind = action.kind;
    this.parsed = parsePath(path);
    if (this.parsed.branches.some((branch) => branch.attribute !== undefined)) {
      const advice = "To read an attribute, write attributeRule('/path/to/element', ['name'], handler).";
      throw new XmlError('invalid-rule', `The path of a rule must end at an element, and ${path} does not. ${advice}`);
    }
    const handlers = action.kind === 'rest' ? Object.values(action.handlers ?? {}).filter(Boolean) : [action.handler];
    if (handlers.length === 0 || handlers.some((handler) => typeof handler !== 'function')) {
      throw new XmlError('invalid-rule', `The ${action.kind} rule for ${path} needs a function as its handler.`);
    }
  }

  toString(): string {
    const { content = 'runs', label } = this.options;
    const names = this.action.kind === 'attribute' ? this.action.names.map(({ text }) => ` @${text}`).join('') : '';
    return `${this.kind} ${this.path}${names}${content === 'runs' ? '' : ` (${content})`}${label ? ` -> ${label}` : ''}`;
  }
}
