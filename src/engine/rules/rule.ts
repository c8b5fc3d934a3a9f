import { XmlError } from '../errors/xml-error.js';
import { checkChoice, type XmlNamespaces } from '../options.js';
import { parseAttributeName, parsePath } from '../paths/parse-path.js';
import type { Path } from '../paths/path.js';
import type { XmlAttribute } from '../syntax/namespaces.js';
import type { XmlContext } from './context.js';

/** Is called with `true` at an element's start tag, and with `false` at its end tag. */
export type TagHandler<User> = (isStart: boolean, context: XmlContext<User>) => void;
/** Is given the position of a name in the rule's `names`, and that attribute's value if it is there. */
export type AttributeHandler<User> = (index: number, value: string | undefined, context: XmlContext<User>) => void;
/** Is given text with its references expanded and its line ends normalised. */
export type TextHandler<User> = (text: string, context: XmlContext<User>) => void;

/** The handlers of a `restRule`. */
export interface RestHandlers<User> {
  /** At the start tag of a child that no step of another rule matches. It may call `context.enter`. */
  readonly element?: (context: XmlContext<User>) => void;
  /** For an attribute that no other rule reads or tests. */
  readonly attribute?: (attribute: XmlAttribute, context: XmlContext<User>) => void;
  /** For a run of text that no text rule reads, blank ones too. */
  readonly text?: TextHandler<User>;
  readonly comment?: TextHandler<User>;
  readonly instruction?: (target: string, data: string, context: XmlContext<User>) => void;
}

/** A rule's own `xmlns` replaces the parser's, and its `prefixes` add to the parser's. */
export interface RuleOptions extends XmlNamespaces {
  /** Shown after the path in `toString()` and in traces. */
  readonly label?: string | undefined;
  /** @internal For an attribute rule: the handler is not called for a name that is absent. */
  readonly whenPresent?: boolean | undefined;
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

export type RuleAction<User> =
  | { readonly kind: 'tag'; readonly handler: TagHandler<User> }
  | { readonly kind: 'attribute'; readonly handler: AttributeHandler<User>; readonly names: readonly Path[] }
  | { readonly kind: 'text'; readonly handler: TextHandler<User> }
  | { readonly kind: 'rest'; readonly handlers: RestHandlers<User> };

/** A path and what to do where it matches. It holds no state of a parse. */
export interface Rule<User = unknown> {
  readonly kind: 'tag' | 'attribute' | 'text' | 'rest';
  readonly path: string;
  /** Only carries the type of `context.user`. */
  readonly accepts?: (user: User) => void;
  /** Such as `text /rss/channel/item/title`. */
  toString(): string;
}

/** What the rule functions make. */
export class PathRule<User> implements Rule<User> {
  readonly kind: Rule['kind'];
  readonly parsed: Path;

  constructor(
    readonly path: string,
    readonly action: RuleAction<User>,
    readonly options: TextRuleOptions = {},
  ) {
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

/** Calls the handler at the start tag and at the end tag of each element that the path matches. */
export function tagRule<User = unknown>(path: string, handler: TagHandler<User>, options?: RuleOptions): Rule<User> {
  return new PathRule(path, { kind: 'tag', handler }, options);
}

/**
 * Calls the handler once for each of `names`, at each element that the path matches, after the tag rules.
 * A name is `name`, `p:name`, `[uri]name` or `*:name`. An absent attribute gives `undefined`.
 */
export function attributeRule<User = unknown>(
  path: string,
  names: readonly string[],
  handler: AttributeHandler<User>,
  options?: RuleOptions,
): Rule<User> {
  if (!Array.isArray(names) || names.length === 0) {
    throw new XmlError('invalid-rule', `The attribute rule for ${path} needs an array of at least one attribute name.`);
  }
  return new PathRule(path, { kind: 'attribute', handler, names: names.map(parseAttributeName) }, options);
}

/** Calls the handler with the text of each element that the path matches: text, CDATA and references, joined. */
export function textRule<User = unknown>(
  path: string,
  handler: TextHandler<User>,
  options?: TextRuleOptions,
): Rule<User> {
  checkChoice('content', options?.content, ['runs', 'own', 'all', 'inner', 'outer', 'html']);
  return new PathRule(path, { kind: 'text', handler }, options);
}

/** Calls the handlers for whatever lies directly in a matched element and is taken by no other rule. */
export function restRule<User = unknown>(
  path: string,
  handlers: RestHandlers<User>,
  options?: RuleOptions,
): Rule<User> {
  return new PathRule(path, { kind: 'rest', handlers }, options);
}
