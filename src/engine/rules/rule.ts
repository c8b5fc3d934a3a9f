import { XmlError } from '../errors/xml-error.js';
import { checkChoice } from '../options.js';
import { parseAttributeName } from '../paths/parse-path.js';
import type { XmlContext } from './context.js';
import { PathRule, type RestCallbacks, type Rule, type RuleOptions, type TextRuleOptions } from './path-rule.js';

export type { Rule, RuleOptions, TextContent, TextRuleOptions } from './path-rule.js';

/** Is called with `true` at an element's start tag, and with `false` at its end tag. */
export type TagHandler<User> = (isStart: boolean, context: XmlContext<User>) => void;
/** Is given the position of a name in the rule's `names`, and that attribute's value if it is there. */
export type AttributeHandler<User> = (index: number, value: string | undefined, context: XmlContext<User>) => void;
/** Is given text with its references expanded and its line ends normalised. */
export type TextHandler<User> = (text: string, context: XmlContext<User>) => void;

/** The handlers of a `restRule`. */
export interface RestHandlers<User> extends RestCallbacks<XmlContext<User>> {}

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
