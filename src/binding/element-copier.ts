import { RuleSet, restRule, tagRule, textRule, type XmlAttribute, type XmlContext } from '../engine/index.js';
import {
  copyNamespace,
  type Document,
  declarationsBetween,
  type NamespaceBinding,
  prefixesIn,
  publicAttribute,
  XSI_NAMESPACE,
} from '../engine/internal.js';
import { AnyAttribute, AnyElement, type AnyNode } from './any-content.js';

/** Says what a prefix means at the element that is being read. */
export type PrefixLookup = Pick<XmlContext<unknown>, 'namespaceOf'>;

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
    copyStartTag(element, context.document, context.document.current.outerBindings, context);
    if (this.open.length > 0) addChild(this.current, element);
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
        addChild(current, text);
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

/** Gives an element the declarations and the attributes of the current tag. `outer` is the scope around that. */
export function copyStartTag(
  element: AnyElement,
  document: Document,
  outer: NamespaceBinding | undefined,
  scope: PrefixLookup,
): void {
  const { namespaces, attributes } = element;
  const { bindings } = document.scope;
  copyNamespace(document, element.namespace);
  if (bindings !== outer)
    for (const [prefix, uri] of declarationsBetween(outer, bindings)) declare(namespaces, prefix, uri);
  for (let at = 0; at < document.attributes.count; at++) {
    const { localName, value, namespace, prefix } = publicAttribute(document, document.attributes.items[at]);
    attributes.push(new AnyAttribute(localName, value, namespace, prefix));
    keepPrefixes(namespaces, value, scope);
    const usesDefault = localName === 'type' && namespace === XSI_NAMESPACE && !value.includes(':');
    if (usesDefault) declare(namespaces, '', scope.namespaceOf('') ?? '');
  }
}

/** Most elements have one child, and the first `push` would make room for seventeen. */
export function addChild(element: AnyElement, child: AnyNode): void {
  if (element.children.length === 0) element.children = [child];
  else element.children.push(child);
}

/** An attribute of the current tag, with the prefixes that its value uses. */
export function copyAttribute(found: XmlAttribute, scope: PrefixLookup): AnyAttribute {
  const { localName, value, namespace, prefix } = found;
  const item = new AnyAttribute(localName, value, namespace, prefix);
  const namespaces: Record<string, string> = {};
  keepPrefixes(namespaces, value, scope);
  if (Object.keys(namespaces).length > 0) item.namespaces = namespaces;
  return item;
}

/** Adds the declarations of the prefixes that a value uses. */
export function keepPrefixes(namespaces: Record<string, string>, value: string, scope: PrefixLookup): void {
  for (const prefix of prefixesIn(value)) {
    const uri = scope.namespaceOf(prefix);
    if (uri) declare(namespaces, prefix, uri);
  }
}

/** Defined rather than assigned, because a prefix may be `__proto__`. */
function declare(namespaces: Record<string, string>, prefix: string, value: string): void {
  Object.defineProperty(namespaces, prefix, { value, enumerable: true, writable: true, configurable: true });
}
