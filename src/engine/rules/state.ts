import type { Name } from '../document/name.js';
import type { PathTest } from '../paths/path.js';
import type { NamePattern } from '../paths/resolve-name.js';
import { bitOf, foldedHash } from '../syntax/fold.js';
import { type Actions, NO_ACTIONS } from './actions.js';
import { matchesExactly } from './names.js';
import type { Rule } from './rule.js';
import type { RuleSet } from './rule-set.js';

/** A test in square brackets, its attribute resolved. */
export interface Test {
  readonly kind: PathTest['kind'];
  readonly attribute: NamePattern;
  readonly value: string;
  readonly position: number;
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

  /** The one edge that the name can take, if it has no tests and no other edge comes near. It ignores wildcards. */
  soleEdge(name: Name, namespace: string): Edge | undefined {
    const hash = name.foldedHash;
    let found: Edge | undefined;
    for (let edge = this.buckets[hash & (this.buckets.length - 1)]; edge !== undefined; edge = edge.next) {
      if (edge.hash !== hash) continue;
      if (found !== undefined || edge.tests.length > 0 || !matchesExactly(edge, name, namespace)) return undefined;
      found = edge;
    }
    return found;
  }

  setEdges(edges: readonly Edge[]): void {
    this.buckets = Array.from({ length: 1 << (32 - Math.clz32(edges.length * 2)) }, () => undefined);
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
}
