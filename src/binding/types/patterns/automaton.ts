import type { PatternNode } from './parse-pattern.js';

/** The bounds of a quantifier such as `{2,5}`. */
interface Bounds {
  readonly min: number;
  readonly max: number;
}

/**
 * A node of a nondeterministic automaton. A quantifier with bounds keeps a count and is not unrolled, so the
 * automaton is no larger than the pattern. `loops` are the bounds of the counts that are open, outermost first.
 */
type Node = { readonly id: number; readonly loops: readonly Bounds[] } & (
  | { readonly kind: 'character'; readonly set: number; readonly next: Node }
  | { readonly kind: 'fork'; readonly targets: Node[] }
  | { readonly kind: 'enter'; readonly next: Node }
  | { readonly kind: 'loop'; body: Node; readonly next: Node }
  | { readonly kind: 'end' }
);

/** One way of having matched the text so far: a node that waits for a character, or the end, with its counts. */
export interface Candidate {
  readonly node: Node;
  readonly counts: readonly number[];
}

/** A pattern as an automaton whose alternatives are all followed at once, so that nothing is ever tried twice. */
export class Automaton {
  /** The source of each distinct set of characters, with its number. */
  readonly sets = new Map<string, number>();
  readonly start: readonly Candidate[];
  private size = 1;

  constructor(tree: PatternNode) {
    this.start = settle([{ node: this.build(tree, { id: 0, loops: [], kind: 'end' }, []), counts: [] }]);
  }

  /** The candidates after one more character. `inSets` has a `1` for each set that the character is in. */
  advance(candidates: readonly Candidate[], inSets: string): Candidate[] {
    const moved: Candidate[] = [];
    for (const { node, counts } of candidates) {
      if (node.kind === 'character' && inSets[node.set] === '1') moved.push({ node: node.next, counts });
    }
    return settle(moved);
  }

  private build(part: PatternNode, next: Node, loops: readonly Bounds[]): Node {
    if (part.kind === 'repeat') return this.repeat(part.item, part, next, loops);
    if (part.kind === 'set') {
      const set = this.sets.get(part.source) ?? this.sets.size;
      this.sets.set(part.source, set);
      return { id: this.size++, loops, kind: 'character', set, next };
    }
    if (part.kind === 'sequence') return part.items.reduceRight((rest, item) => this.build(item, rest, loops), next);
    const targets = part.items.map((item) => this.build(item, next, loops));
    return { id: this.size++, loops, kind: 'fork', targets };
  }

  private repeat(item: PatternNode, bounds: Bounds, next: Node, loops: readonly Bounds[]): Node {
    // What can be empty meets any minimum.
    const min = matchesEmpty(item) ? 0 : bounds.min;
    const { max } = bounds;
    if (max === 1 || (max === Infinity && min <= 1)) {
      const fork: Node = { id: this.size++, loops, kind: 'fork', targets: [next] };
      const body = this.build(item, max === 1 ? next : fork, loops);
      fork.targets.push(body);
      return min === 0 ? fork : body;
    }
    const loop: Node = { id: this.size++, loops: [...loops, { min, max }], kind: 'loop', body: next, next };
    loop.body = this.build(item, loop, loop.loops);
    return { id: this.size++, loops, kind: 'enter', next: loop };
  }
}

function matchesEmpty(part: PatternNode): boolean {
  if (part.kind === 'set') return false;
  if (part.kind === 'repeat') return part.min === 0 || matchesEmpty(part.item);
  return part.kind === 'choice' ? part.items.some(matchesEmpty) : part.items.every(matchesEmpty);
}

/** Follows every move that takes no character. */
function settle(waiting: Candidate[]): Candidate[] {
  const reached = new Map<string | number, Candidate[]>();
  for (let candidate = waiting.pop(); candidate !== undefined; candidate = waiting.pop()) {
    if (!admit(candidate, reached)) continue;
    const { node, counts } = candidate;
    if (node.kind === 'fork') for (const target of node.targets) waiting.push({ node: target, counts });
    else if (node.kind === 'enter') waiting.push({ node: node.next, counts: [...counts, 0] });
    else if (node.kind === 'loop') {
      const { min, max } = node.loops[counts.length - 1];
      const count = counts[counts.length - 1];
      const outer = counts.slice(0, -1);
      if (count >= min) waiting.push({ node: node.next, counts: outer });
      // With no maximum, all counts from the minimum on are alike.
      if (count < max)
        waiting.push({ node: node.body, counts: [...outer, max === Infinity ? Math.min(count + 1, min) : count + 1] });
    }
  }
  const settled: Candidate[] = [];
  for (const rivals of reached.values()) {
    for (const each of rivals) if (each.node.kind === 'character' || each.node.kind === 'end') settled.push(each);
  }
  return settled;
}

/**
 * Adds a candidate, unless another can match all that it can. Once a minimum is met, a lower count leaves more
 * room, so `(\w{1,60} ?){1,500}` keeps a few candidates and not 30,000.
 */
function admit(candidate: Candidate, reached: Map<string | number, Candidate[]>): boolean {
  const { node, counts } = candidate;
  let key: string | number = node.id;
  for (let at = 0; at < counts.length; at++) key = `${key},${Math.min(counts[at], node.loops[at].min)}`;
  const rivals = reached.get(key);
  if (rivals?.some((rival) => covers(rival, candidate))) return false;
  reached.set(key, rivals ? [...rivals.filter((rival) => !covers(candidate, rival)), candidate] : [candidate]);
  return true;
}

function covers(one: Candidate, other: Candidate): boolean {
  return one.counts.every((count, at) => count <= other.counts[at]);
}
