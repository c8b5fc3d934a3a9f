import type { Attribute } from '../document/attributes.js';
import type { Document } from '../document/document.js';
import type { Name } from '../document/name.js';
import { copyNamespace } from '../document/namespace-copies.js';
import { declarationsBetween, namespacesIn } from '../document/namespace-scope.js';
import type { XmlErrorCode } from '../errors/codes.js';
import type { XmlError, XmlErrorDetails } from '../errors/xml-error.js';
import type { XmlAttribute } from '../syntax/namespaces.js';
import type { NamesInside, NearMiss, XmlContext } from './context.js';
import { publicName } from './names.js';
import type { Rule } from './rule.js';
import { RuleSet } from './rule-set.js';
import type { Stepper } from './stepper.js';
import type { Threads } from './threads.js';

/** What a handler is being called for. It decides what `line` and `column` point at. */
export const enum Moment {
  StartTag,
  Run,
  Content,
  Token,
}

const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

/** The context of one parse. Everything but `user` is worked out when it is asked for. */
export class ParseContext implements XmlContext {
  user: unknown = undefined;
  alternative = 0;
  moment = Moment.StartTag;
  stopped = false;
  isCaptured = false;
  unboundChild: string | undefined = undefined;

  constructor(
    readonly document: Document,
    private readonly threads: Threads,
    private readonly stepper: Stepper,
  ) {}

  get name(): string {
    return this.document.current.name.text;
  }

  get localName(): string {
    return this.document.namespaces ? this.document.current.name.localName : this.name;
  }

  get prefix(): string {
    return this.document.namespaces ? this.document.current.name.prefix : '';
  }

  get namespace(): string {
    return this.document.namespaces ? this.document.current.namespace : '';
  }

  get path(): string {
    return this.document.current.path;
  }

  get depth(): number {
    return this.document.current.depth;
  }

  get line(): number {
    return this.position().line;
  }

  get column(): number {
    return this.position().column;
  }

  get attributes(): readonly XmlAttribute[] {
    const { items, count } = this.document.attributes;
    if (this.moment !== Moment.StartTag || count === 0) return NONE;
    return items.slice(0, count).map((attribute) => publicAttribute(this.document, attribute));
  }

  get declarations(): readonly (readonly [string, string])[] {
    const { current, scope } = this.document;
    return scope.bindings === current.outerBindings ? NONE : declarationsBetween(current.outerBindings, scope.bindings);
  }

  get namespaces(): ReadonlyMap<string, string> {
    return namespacesIn(this.document.scope.bindings);
  }

  get isNil(): boolean {
    const { lastNil, current, names } = this.document;
    return lastNil === current.serial && lastNil === names.serial;
  }

  attribute(localName: string, namespace = ''): string | undefined {
    const { document } = this;
    const { items, count } = document.attributes;
    for (let index = 0; index < count && this.moment === Moment.StartTag; index++) {
      const { name } = items[index];
      const matches =
        namespace === ''
          ? name.text === localName
          : document.namespaces && name.localName === localName && items[index].namespace === namespace;
      if (matches) return document.valueOf(items[index]);
    }
    return undefined;
  }

  namespaceOf(prefix: string): string | undefined {
    return copyNamespace(this.document, this.document.scope.lookup(prefix));
  }

  enter<Inner>(rules: RuleSet<Inner>, user: Inner): void {
    if (this.moment !== Moment.StartTag) throw this.error('invalid-rule', 'Call context.enter at a start tag only.');
    if (!(rules instanceof RuleSet)) throw this.error('invalid-rule', 'context.enter takes a RuleSet.');
    this.threads.addAlone(rules.root, user);
  }

  stop(): void {
    this.stopped = true;
  }

  error(code: XmlErrorCode, reason: string, details?: XmlErrorDetails): XmlError {
    const { reporter, current } = this.document;
    return reporter.error(code, reason, { ...reporter.locationAt(current), ...details });
  }

  warn(code: XmlErrorCode, message: string, field?: string): void {
    const { reporter, current } = this.document;
    if (reporter.onWarning !== undefined) reporter.warn(code, message, reporter.positionOf(current), field);
  }

  nearMiss(rule: Rule<never>): NearMiss | undefined {
    return this.stepper.nearMiss(rule);
  }

  /** Each name has the serial number of its last parent and of its last tag, so nothing is recorded for this. */
  namesInside(): NamesInside {
    const { names, current } = this.document;
    const all = [...names.all()].filter(({ declares }) => !declares);
    const those = (fits: (name: Name) => boolean): string[] =>
      all
        .filter(fits)
        .map(({ localName }) => localName)
        .sort();
    return {
      children: those(({ parentSerial }) => parentSerial === current.serial),
      descendants: those(({ parentSerial }) => parentSerial > current.serial),
      attributes: those(({ seenIn, prefix }) => seenIn === current.serial && prefix === ''),
      innerAttributes: those(({ seenIn, prefix }) => seenIn > current.serial && prefix === ''),
    };
  }

  private position(): { readonly line: number; readonly column: number } {
    const { reporter, current, textStart, tokenStart } = this.document;
    if (this.moment === Moment.Token) return reporter.locator.seek(tokenStart);
    return reporter.positionOf(this.moment === Moment.Run ? textStart : current);
  }
}

export function publicAttribute(document: Document, attribute: Attribute): XmlAttribute {
  const { name, localName, prefix, namespace } = publicName(attribute.name, attribute.namespace, document.namespaces);
  return { name, localName, prefix, namespace: copyNamespace(document, namespace), value: document.valueOf(attribute) };
}
