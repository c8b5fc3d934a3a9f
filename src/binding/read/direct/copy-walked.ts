import { type ElementWalker, Walked } from '../../../engine/internal.js';
import { AnyElement } from '../../any-content.js';
import { addChild, copyStartTag, keepPrefixes, type PrefixLookup } from '../../element-copier.js';

/** Copies the element that a walker has just started. Gives `undefined` at an obstacle. */
export function copyWalked(walker: ElementWalker, scope: PrefixLookup): AnyElement | undefined {
  const element = new AnyElement(walker.name.localName, walker.namespace, walker.name.prefix);
  copyStartTag(element, walker.document, walker.outer, scope);
  for (;;) {
    const walked = walker.next();
    if (walked === Walked.Obstacle) return undefined;
    const text = walker.text();
    if (text !== '') {
      // The prefixes of the text would be looked up among the declarations of the tag after it.
      if (walked === Walked.StartTag && walker.outer !== walker.document.scope.bindings && text.includes(':'))
        return undefined;
      addChild(element, text);
      keepPrefixes(element.namespaces, text, scope);
    }
    if (walked === Walked.EndTag) return element;
    const child = walked === Walked.Comment ? { comment: walker.comment() } : copyWalked(walker, scope);
    if (child === undefined) return undefined;
    addChild(element, child);
  }
}
