import { XmlError } from '../errors/xml-error.js';
import { checkChoice, optionsCheck, type XmlMatchOptions } from '../options.js';
import { pathError } from '../paths/parse-path.js';
import { prefixNamespace } from '../paths/resolve-name.js';
import { buildStates } from './build-states.js';
import { PathRule, type Rule } from './path-rule.js';
import type { State } from './state.js';

interface RuleSetOptions extends XmlMatchOptions {
  /** @internal The rules only watch: what they match still counts as taken by no rule. */
  readonly passive?: boolean | undefined;
}

/** Rules with relative paths, compiled once, for `context.enter`. It holds no state of a parse. */
export class RuleSet<User = unknown> {
  readonly rules: readonly Rule<User>[];
  /** @internal */
  readonly root: State;
  /** @internal */
  readonly loose: boolean;
  /** @internal */
  readonly passive: boolean;
  private readonly options: XmlMatchOptions;

  constructor(rules: readonly Rule<User>[], options?: RuleSetOptions);
  /** @internal */
  constructor(rules: readonly Rule<User>[], options: XmlMatchOptions, absolute: boolean);
  constructor(rules: readonly Rule<User>[], options: RuleSetOptions = {}, absolute = false) {
    checkNames(options);
    checkChoice('matching', options.matching, ['exact', 'loose']);
    if (!Array.isArray(rules) || !rules.every((rule) => rule instanceof PathRule)) {
      throw new XmlError('invalid-rule', 'Expected an array of rules made by tagRule, attributeRule or textRule.');
    }
    for (const rule of rules) checkStart(rule, absolute);
    this.rules = [...rules];
    this.options = options;
    this.loose = options.matching === 'loose';
    this.passive = options.passive === true;
    this.root = buildStates(this, rules, options);
  }

  /** @internal The URI that any of the rules gives a prefix. */
  namespaceOf(prefix: string): string | undefined {
    let uri = prefixNamespace(prefix, this.options);
    for (const rule of this.rules) uri ??= prefixNamespace(prefix, (rule as PathRule).options);
    return uri;
  }

  /** The rules, one a line. */
  toString(): string {
    return this.rules.join('\n');
  }
}

function checkStart({ path, parsed }: PathRule, absolute: boolean): void {
  const wrong = parsed.branches.find((branch) => branch.absolute !== absolute);
  if (wrong === undefined) return;
  const problem = absolute
    ? `a parser's paths start at the document. Write '/${wrong.elementPath}', or '//${wrong.elementPath}' for any depth.`
    : 'the paths of a RuleSet are relative to the element that it is entered at. Remove the first slash.';
  throw pathError(path, Math.max(0, path.indexOf(wrong.elementPath)), problem);
}

const checkNames = /* @__PURE__ */ optionsCheck('xmlns prefixes namespaces matching passive');
