import type { Name } from '../document/name.js';
import type { PathTest } from '../paths/path.js';
import type { NamePattern } from '../paths/resolve-name.js';
import { bitOf, foldedHash } from '../syntax/fold.js';
import { type Actions, NO_ACTIONS } from './actions.js';
import { Route } from './route.js';
import type { Rule } from './rule.js';
import type { RuleSet } from './rule-set.js';

/** Routes outlive a parse, so no document may make them many or large. */
const MOST_ROUTES = 16;
const LONGEST_NAMESPACE = 256;

/** A test in square brackets, its names resolved. */
export interface Test {
  readonly kind: PathTest['kind'];
  /** Of the attribute or the child that is tested. */
  readonly name: NamePattern;
  readonly value: string;
  readonly position: number;
  /** For a child: whether it may be any descendant, and the tests that it must pass itself. */
  readonly anyDepth: boolean;
  readonly tests: readonly Test[];
}

/** Whether a test is `[@x]`, `[@x="v"]` or `[@x!="v"]`. */
export function isAttributeTest({ kind }: Test): boolean {
  return kind === 'has' || kind === 'equals' || kind === 'differs';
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

  constructor(
    readonly set: RuleSet<never>,
    readonly loops: boolean,
    /** The tests of the step that leads here. */
    readonly tests: readonly Test[],
  ) {
    this.interest = loops ? -1 : 0;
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
