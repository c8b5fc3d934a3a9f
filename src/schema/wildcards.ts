import type { WildcardNode } from './read/syntax.js';

/** A set of namespaces, in which `''` stands for no namespace. */
export type NamespaceSet = { readonly only: readonly string[] } | { readonly except: readonly string[] };

/** `##any`. */
export const EVERYTHING: NamespaceSet = { except: [] };

/** The set that a wildcard's `namespace` attribute means. */
export function namespaceSetOf({ namespaces: words, source: { namespace: target } }: WildcardNode): NamespaceSet {
  if (words.includes('##any')) return EVERYTHING;
  // Structures §3.10.2: ##other leaves out the names with no namespace too.
  if (words.includes('##other')) return { except: [...new Set([target, ''])] };
  return {
    only: [...new Set(words.map((uri) => (uri === '##targetNamespace' ? target : uri === '##local' ? '' : uri)))],
  };
}

/** Whether the namespace is in the set. */
export function admits(set: NamespaceSet, namespace: string): boolean {
  return 'only' in set ? set.only.includes(namespace) : !set.except.includes(namespace);
}

/** Whether the set is empty. */
export function admitsNothing(set: NamespaceSet): boolean {
  return 'only' in set && set.only.length === 0;
}

/** What both sets admit. */
export function intersect(a: NamespaceSet, b: NamespaceSet): NamespaceSet {
  if ('only' in a) return { only: a.only.filter((namespace) => admits(b, namespace)) };
  return 'only' in b ? intersect(b, a) : { except: [...new Set([...a.except, ...b.except])] };
}

/** What either set admits. */
export function unite(a: NamespaceSet, b: NamespaceSet): NamespaceSet {
  return complement(intersect(complement(a), complement(b)));
}

/** What `a` admits and `b` does not. */
export function subtract(a: NamespaceSet, b: NamespaceSet): NamespaceSet {
  return intersect(a, complement(b));
}

function complement(set: NamespaceSet): NamespaceSet {
  return 'only' in set ? { except: set.only } : { only: set.except };
}
