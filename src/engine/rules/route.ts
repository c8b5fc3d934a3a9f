import type { Name } from '../document/name.js';
import { type Action, NO_ACTIONS } from './actions.js';
import { hasSameLetters, matchesExactly, matchesLoosely } from './names.js';
import { type Edge, isAttributeTest } from './state.js';

/** Where one name leads from one state. Documents repeat their names, so it is worked out once. */
export class Route {
  readonly localName: string;
  /** The edges that the name fits, those that it fits exactly first. Their tests are still to be passed. */
  readonly edges: Edge[];
  /** The edges that it misses only by namespace or letter case, if it fits none exactly. */
  readonly misses: Edge[];
  /** All that there is to do if the element has no attributes and holds only text. */
  readonly leaf: Action | undefined;
  /** How many routes the chain has from here on. */
  readonly length: number;

  constructor(
    name: Name,
    readonly namespace: string,
    candidates: readonly Edge[],
    readonly next: Route | undefined,
  ) {
    const exact = candidates.filter((edge) => matchesExactly(edge, name, namespace));
    const near = candidates.filter((edge) => hasSameLetters(edge, name) && !exact.includes(edge));
    const loose = near.filter((edge) => edge.target.set.loose && matchesLoosely(edge, name, namespace));
    this.localName = name.localName;
    this.edges = [...exact, ...loose];
    this.misses = exact.length > 0 ? [] : near.filter((edge) => !loose.includes(edge));
    this.leaf = this.misses.length > 0 ? undefined : leafAction(this.edges);
    this.length = (next?.length ?? 0) + 1;
  }
}

function leafAction(edges: readonly Edge[]): Action | undefined {
  if (edges.some(({ tests }) => !tests.every(isAttributeTest))) return undefined;
  // The element has no attributes, so it fails every test that is left.
  const reached = edges.filter(({ tests }) => tests.length === 0).map(({ target }) => target.actions);
  const busy = reached.filter((actions) => actions !== NO_ACTIONS);
  return busy.length === 0 ? undefined : busy.reduce((all, actions) => all.union(actions)).leaf;
}
