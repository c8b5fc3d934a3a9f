import type { XmlContext } from '../engine/rules/context.js';
import { restRule, tagRule, textRule } from '../engine/rules/rule.js';
import { RuleSet } from '../engine/rules/rule-set.js';
import { XSI_NAMESPACE } from '../engine/syntax/namespaces.js';
import { prefixesIn } from '../engine/syntax/value-prefixes.js';
import { AnyAttribute, AnyElement } from './any-content.js';

/** Copies the current element and all that it holds into an `AnyElement`. It hides nothing from other rules. */
export class ElementCopier {
  readonly root: AnyElement;
  /** The elements that have not ended, the outermost first. */
  readonly open: AnyElement[] = [];

  constructor(context: XmlContext<unknown>) {
    this.root = this.start(context);
    rules ??= copyingRules();
    context.enter(rules, this);
  }

  get current(): AnyElement {
    return this.open[this.open.length - 1];
  }

  start(context: XmlContext<unknown>): AnyElement {
    const element = new AnyElement(context.localName, context.namespace, context.prefix);
    for (const [prefix, uri] of context.declarations) declare(element.namespaces, prefix, uri);
    for (const { localName, value, namespace, prefix } of context.attributes) {
      element.attributes.push(new AnyAttribute(localName, value, namespace, prefix));
      keepPrefixes(element.namespaces, value, context);
      const usesDefault = localName === 'type' && namespace === XSI_NAMESPACE && !value.includes(':');
      if (usesDefault) declare(element.namespaces, '', context.namespaceOf('') ?? '');
    }
    if (this.open.length > 0) this.current.children.push(element);
    this.open.push(element);
    return element;
  }
}

let rules: RuleSet<ElementCopier> | undefined;

function copyingRules(): RuleSet<ElementCopier> {
  return new RuleSet<ElementCopier>(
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

/** Adds the declarations of the prefixes that a value uses. */
export function keepPrefixes(namespaces: Record<string, string>, value: string, context: XmlContext<unknown>): void {
  for (const prefix of prefixesIn(value)) {
    const uri = context.namespaceOf(prefix);
    if (uri) declare(namespaces, prefix, uri);
  }
}

/** Defined rather than assigned, because a prefix may be `__proto__`. */
function declare(namespaces: Record<string, string>, prefix: string, value: string): void {
  Object.defineProperty(namespaces, prefix, { value, enumerable: true, writable: true, configurable: true });
}
