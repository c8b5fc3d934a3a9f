import type { XmlContext } from '../../engine/rules/context.js';
import { restRule, tagRule, textRule } from '../../engine/rules/rule.js';
import { RuleSet } from '../../engine/rules/rule-set.js';
import { XSI_NAMESPACE } from '../../engine/syntax/namespaces.js';
import { AnyAttribute, type AnyElement } from '../any-content.js';
import { KeptElement } from '../memo.js';

type ElementClass<Element> = new (localName: string, namespace: string, prefix: string) => Element;

/** What could be the prefix of a QName inside a value. */
const PREFIX = /(?<![\p{L}\p{N}._-])[\p{L}_][\p{L}\p{N}._-]*(?=:)/gu;

/** Copies the current element and all that it holds, for wildcards and for `preserve`. It hides nothing from rules. */
export class Recorder<Element extends AnyElement> {
  /** The elements that have not ended, the outermost first. */
  readonly open: Element[] = [];

  constructor(
    private readonly type: ElementClass<Element>,
    context: XmlContext<unknown>,
  ) {
    this.start(context);
    rules ??= recorderRules();
    context.enter<Recorder<AnyElement>>(rules, this);
  }

  get current(): Element {
    return this.open[this.open.length - 1];
  }

  start(context: XmlContext<unknown>): void {
    const element = new this.type(context.localName, context.namespace, context.prefix);
    for (const [prefix, uri] of context.declarations) declare(element.namespaces, prefix, uri);
    for (const { localName, value, namespace, prefix } of context.attributes) {
      element.attributes.push(new AnyAttribute(localName, value, namespace, prefix));
      keepPrefixes(element.namespaces, value, context);
      const usesDefault = localName === 'type' && namespace === XSI_NAMESPACE && !value.includes(':');
      if (usesDefault) declare(element.namespaces, '', context.namespaceOf('') ?? '');
    }
    if (element instanceof KeptElement) {
      const space = context.attribute('xml:space')?.trim();
      element.keepsSpace = space
        ? space === 'preserve'
        : this.current instanceof KeptElement && this.current.keepsSpace;
    }
    if (this.open.length > 0) this.current.children.push(element);
    this.open.push(element);
  }
}

let rules: RuleSet<Recorder<AnyElement>> | undefined;

function recorderRules(): RuleSet<Recorder<AnyElement>> {
  return new RuleSet<Recorder<AnyElement>>(
    [
      tagRule('.//*', (isStart, context) => (isStart ? context.user.start(context) : context.user.open.pop())),
      textRule('.|.//*', (text, context) => {
        const { current } = context.user;
        current.children.push(text);
        keepPrefixes(current.namespaces, text, context);
      }),
      restRule('.|.//*', {
        comment: (comment, { user }) => user.current.children.push({ comment }),
        instruction: (target, data, { user }) => user.current.children.push({ target, data }),
      }),
    ],
    { passive: true },
  );
}

/** A value may be a QName, which means nothing once it is parted from the declaration of its prefix. */
export function keepPrefixes(namespaces: Record<string, string>, value: string, context: XmlContext<unknown>): void {
  if (!value.includes(':')) return;
  for (const [prefix] of value.matchAll(PREFIX)) {
    const uri = prefix === 'xml' || prefix === 'xmlns' ? undefined : context.namespaceOf(prefix);
    if (uri) declare(namespaces, prefix, uri);
  }
}

/** Defined rather than assigned, because a prefix may be `__proto__`. */
function declare(namespaces: Record<string, string>, prefix: string, value: string): void {
  Object.defineProperty(namespaces, prefix, { value, enumerable: true, writable: true, configurable: true });
}
