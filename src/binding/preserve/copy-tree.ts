import { type NamespaceBinding, SourceElement, type SourceTree } from '../../engine/internal.js';
import { AnyElement } from '../any-content.js';
import { prefixedName } from '../write/pending-element.js';

/** The tree of an element that was copied while it was read. It has no ranges, since there is no source. */
export function treeOfCopy(root: AnyElement): SourceTree {
  const elements: SourceElement[] = [];
  const open = [{ from: root, to: add(elements, root, undefined), at: 0 }];
  for (let top = open.at(-1); top !== undefined; top = open.at(-1)) {
    const child = top.from.children[top.at++];
    if (child === undefined) open.pop();
    else if (child instanceof AnyElement) open.push({ from: child, to: add(elements, child, top.to), at: 0 });
    else top.to.add(typeof child === 'string' ? child : { ...child, start: 0, end: 0 });
  }
  return { elements, before: [], after: [], doctype: undefined, encoding: 'UTF-8', wasRepaired: false };
}

function add(elements: SourceElement[], from: AnyElement, parent: SourceElement | undefined): SourceElement {
  const outer = parent?.bindings;
  let bindings: NamespaceBinding | undefined = outer;
  for (const [prefix, uri] of Object.entries(from.namespaces))
    bindings = { prefix, uri, undeclares: false, outer: bindings, hidden: undefined };
  const { name, localName, namespace } = prefixedName(from);
  const element = new SourceElement(name, localName, from.prefix, namespace, parent, elements.length, outer, bindings);
  element.setAttributes(from.attributes.map((each) => ({ ...each, ...prefixedName(each) })));
  elements.push(element);
  return element;
}
