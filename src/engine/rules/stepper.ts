import type { Document } from '../document/document.js';
import type { Name } from '../document/name.js';
import { NO_ACTIONS } from './actions.js';
import type { NearMiss } from './context.js';
import { matchesExactly, matchesLoosely, passesAttributeTest, publicName } from './names.js';
import { isAttributeTest, type Test } from './path-test.js';
import type { Rule } from './rule.js';
import type { Edge, State } from './state.js';
import type { Thread, Threads } from './threads.js';

const FEW_LOOPS = 16;

/** The last element that an edge nearly matched. */
interface Miss {
  name: Name;
  namespace: string;
  serial: number;
}

/** How many children of one element have reached a position test. */
interface Tally {
  parent: number;
  last: number;
  count: number;
}

/** Moves threads from an element down to its child, along the edges that the child's name and attributes fit. */
export class Stepper {
  private matched = false;
  private misses: Map<Edge, Miss> | undefined = undefined;
  private tallies: Map<Test, Tally[]> | undefined = undefined;

  constructor(
    private readonly document: Document,
    private readonly threads: Threads,
    private readonly content: { passes(test: Test, loose: boolean): boolean },
  ) {}

  /** Adds the current element's threads after its parent's, which start at `first`. Tells whether a step matched. */
  step(first: number): boolean {
    const { threads } = this;
    const { name, namespace } = this.document.current;
    // Nearly always one thread takes one edge.
    const thread = threads.sole(first, name.bit);
    const target = thread?.state.route(name, namespace)?.target;
    if (target === undefined) return this.stepAll(first);
    threads.addAlone(target, (thread as Thread).user);
    return true;
  }

  private stepAll(first: number): boolean {
    const { threads } = this;
    const end = threads.count;
    for (let index = first; index < end; index++) {
      const { state, user } = threads.items[index];
      if (state.loops) threads.push(state, user).actions = NO_ACTIONS;
    }
    // Objects that lie in each other and have `//` paths each read all that is inside, and the threads are compared in pairs.
    const loops = threads.count - end;
    if (loops > FEW_LOOPS) this.document.entities.charge((loops * loops) / 2);
    this.matched = false;
    for (let index = first; index < end; index++) {
      const { state, user } = threads.items[index];
      this.stepFrom(state, user, end);
    }
    return this.matched;
  }

  /** An element inside the current one that a step of the rule missed only by namespace or letter case. */
  nearMiss(rule: Rule<never>): NearMiss | undefined {
    const { current, namespaces } = this.document;
    for (const [{ rules, localName = '*', namespace }, miss] of this.misses ?? []) {
      if (miss.serial <= current.serial || !rules.includes(rule)) continue;
      return { found: publicName(miss.name, miss.namespace, namespaces), wanted: { localName, namespace } };
    }
    return undefined;
  }

  private stepFrom(state: State, user: unknown, first: number): void {
    const { name, namespace } = this.document.current;
    const { wildcards } = state;
    const route = state.route(name, namespace);
    if (route !== undefined) {
      const { edges, misses } = route;
      for (let index = 0; index < edges.length; index++) this.take(edges[index], user, first);
      for (let index = 0; index < misses.length; index++) this.noteMiss(misses[index]);
    }
    for (let index = 0; index < wildcards.length; index++) {
      const edge = wildcards[index];
      const matches = state.set.loose ? matchesLoosely(edge, name, namespace) : matchesExactly(edge, name, namespace);
      if (matches) this.take(edge, user, first);
    }
  }

  private noteMiss(edge: Edge): void {
    const { name, namespace, serial } = this.document.current;
    this.misses ??= new Map();
    const miss = this.misses.get(edge);
    if (miss === undefined) {
      this.misses.set(edge, { name, namespace, serial });
    } else {
      miss.name = name;
      miss.namespace = namespace;
      miss.serial = serial;
    }
  }

  private take({ tests, target }: Edge, user: unknown, first: number): void {
    for (let index = 0; index < tests.length; index++) if (!this.passes(tests[index], target.set.loose)) return;
    this.threads.add(target, user, first);
    if (!target.set.passive) this.matched = true;
  }

  private passes(test: Test, loose: boolean): boolean {
    if (test.kind === 'position') return this.position(test) === test.position;
    if (isAttributeTest(test)) return passesAttributeTest(this.document, this.document.attributes, test, loose);
    return this.content.passes(test, loose);
  }

  /** As in XPath, a position counts the siblings that have passed the tests before it. */
  private position(test: Test): number {
    const { depth, serial, parent } = this.document.current;
    this.tallies ??= new Map();
    const byDepth = this.tallies.get(test) ?? [];
    this.tallies.set(test, byDepth);
    byDepth[depth] ??= { parent: -1, last: -1, count: 0 };
    const tally = byDepth[depth];
    if (tally.parent !== parent.serial) tally.count = 0;
    if (tally.last !== serial) tally.count++;
    tally.parent = parent.serial;
    tally.last = serial;
    return tally.count;
  }
}
