import type { WildcardNode } from '../../schema/read/syntax.js';
import type { Wildcard } from '../model.js';

export const EVERYTHING: Wildcard = { except: [] };

export function wildcardOf({ namespaces, source }: WildcardNode): Wildcard {
  if (namespaces.includes('##any')) return EVERYTHING;
  // Structures §3.10.2: ##other leaves out the names with no namespace too.
  if (namespaces.includes('##other')) return { except: [...new Set([source.namespace, ''])] };
  const uris = namespaces.map((uri) => (uri === '##targetNamespace' ? source.namespace : uri === '##local' ? '' : uri));
  return { only: [...new Set(uris)] };
}

export function admits(wildcard: Wildcard, namespace: string): boolean {
  return 'only' in wildcard ? wildcard.only.includes(namespace) : !wildcard.except.includes(namespace);
}

export function admitsNothing(wildcard: Wildcard): boolean {
  return 'only' in wildcard && wildcard.only.length === 0;
}

export function intersect(a: Wildcard, b: Wildcard): Wildcard {
  if ('only' in a) return { only: a.only.filter((namespace) => admits(b, namespace)) };
  return 'only' in b ? intersect(b, a) : { except: [...new Set([...a.except, ...b.except])] };
}

export function unite(a: Wildcard, b: Wildcard): Wildcard {
  return complement(intersect(complement(a), complement(b)));
}

/** What `a` admits and `b` does not. */
export function subtract(a: Wildcard, b: Wildcard): Wildcard {
  return intersect(a, complement(b));
}

function complement(wildcard: Wildcard): Wildcard {
  return 'only' in wildcard ? { except: wildcard.only } : { only: wildcard.except };
}
