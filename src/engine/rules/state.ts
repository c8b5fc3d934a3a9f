import type { Name } from '../document/name.js';
import { bitOf, foldedHash } from '../syntax/fold.js';
import { type Action, type Actions, NO_ACTIONS } from './actions.js';
import { hasSameLetters, matchesExactly, matchesLoosely } from './names.js';
import type { Rule, WholeHandler } from './path-rule.js';
import { isAttributeTest, type Test } from './path-test.js';

/** Routes outlive a parse, so no document may make them many or large. */
const MOST_ROUTES = 16;
const LONGEST_NAMESPACE = 256;

/** What the states of one rule set share. */
export interface RuleScope {
  readonly loose: boolean;
  readonly passive: boolean;
  namespaceOf(prefix: string): string | undefined;
}

/** A step from one state to the next. */
export class Edge {
  readonly hash: number;
  /** The next edge in the same bucket. */
  next: Edge | undefined = undefined;
  /** The rules whose paths take this step. */
  readonly rules: Rule<never>[] = [];

  constructor(
    readonly localName: string | undefined,
    readonly namespace: string | undefined,
    readonly tests: readonly Test[],
    readonly target: State,
  ) {
    this.hash = localName === undefined ? -1 : foldedHash(localName);
  }
}

/** A point in the paths of a rule set. Paths that start alike share their states, so the states form a tree. */
export class State {
  /** The edges that have a name, by its hash. The length is a power of two. */
  buckets: (Edge | undefined)[] = [undefined];
  /** The routes met so far, in the same slots. */
  private routes: (Route | undefined)[] = [undefined];
  /** The edges for `*`. */
  readonly wildcards: Edge[] = [];
  /** Where `//` leads. That state stays alive at every depth below. */
  descendants: State | undefined = undefined;
  actions: Actions = NO_ACTIONS;
  /** The bits of the names that may lead on from here. */
  interest: number;
  /** Whether only edges with a name lead on, so that `route` says all. */
  isNamed: boolean;

  constructor(
    readonly set: RuleScope,
    readonly loops: boolean,
    /** The tests of the step that leads here. */
    readonly tests: readonly Test[],
  ) {
    this.interest = loops ? -1 : 0;
    this.isNamed = !loops;
  }

  /** Where a name leads by the edges that have one. The hash only finds them: the names decide. */
  route(name: Name, namespace: string): Route | undefined {
    const slot = name.foldedHash & (this.buckets.length - 1);
    // Being interned, the names compare as pointers.
    for (let route = this.routes[slot]; route !== undefined; route = route.next) {
      if (route.localName === name.localName && route.namespace === namespace) return route;
    }
    for (let edge = this.buckets[slot]; edge !== undefined; edge = edge.next) {
      if (edge.hash === name.foldedHash) return this.addRoute(name, namespace, slot);
    }
    return undefined;
  }

  setEdges(edges: readonly Edge[]): void {
    this.buckets = Array.from({ length: 1 << (32 - Math.clz32(edges.length * 2)) }, () => undefined);
    this.routes = [...this.buckets] as undefined[];
    for (const edge of edges) {
      this.interest |= edge.localName === undefined ? -1 : bitOf(edge.hash);
      if (edge.localName === undefined) {
        this.wildcards.push(edge);
        this.isNamed = false;
      } else {
        const bucket = edge.hash & (this.buckets.length - 1);
        edge.next = this.buckets[bucket];
        this.buckets[bucket] = edge;
      }
    }
  }

  private addRoute(name: Name, namespace: string, slot: number): Route {
    const candidates: Edge[] = [];
    for (let edge = this.buckets[slot]; edge !== undefined; edge = edge.next) candidates.push(edge);
    const known = this.routes[slot];
    const route = new Route(name, namespace, candidates, known?.length === MOST_ROUTES ? undefined : known);
    if (namespace.length <= LONGEST_NAMESPACE) this.routes[slot] = route;
    return route;
  }
}

/** Where one name leads from one state. Documents repeat their names, so it is worked out once. */
class Route {
  readonly localName: string;
  /** The edges that the name fits, those that it fits exactly first. Their tests are still to be passed. */
  readonly edges: Edge[];
  /** The edges that it misses only by namespace or letter case, if it fits none exactly. */
  readonly misses: Edge[];
  /** All that there is to do if the element has no attributes and holds only text. */
  readonly leaf: Action | undefined;
  /** The one state that the name leads to, if nothing is to be tested or noted on the way. */
  readonly target: State | undefined;
  /** Set if one tag rule is all that concerns the element and its content, and that rule can read it whole. */
  readonly whole: WholeHandler | undefined;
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
    this.leaf = this.misses.length > 0 || this.edges[0]?.target.set.passive ? undefined : leafAction(this.edges);
    const [only] = this.edges;
    const isDirect =
      this.edges.length === 1 && only.tests.length + this.misses.length === 0 && !only.target.set.passive;
    this.target = isDirect ? only.target : undefined;
    this.whole = this.target?.interest === 0 && !this.target.descendants ? this.target.actions.whole : undefined;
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
