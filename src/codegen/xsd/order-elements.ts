import { componentsOf } from '../graph.js';
import { nameKey } from '../model-queries.js';
import { isGroup, type Leaf, leavesOf, type Particle } from './content.js';

/** A point in a content model: an element's name, a wildcard, or the start or end of a group. */
interface Point {
  readonly leaves: Leaf[];
  readonly next: Point[];
}

/**
 * Sorts the leaves of a content model into fields, so that writing the fields in turn gives a valid order. There is
 * a graph of what can come after what. Names that can come both before and after each other lie on a cycle of it, and
 * have to share a list. Every other name gets a field of its own, however often the model has it.
 */
export function orderElements(particle: Particle): Leaf[][] {
  const apart = sortLeaves(particle, (leaf) => leaf);
  if (leavesOf(particle).filter(({ kind }) => kind === 'wildcard').length < 2) return apart;
  // Equal wildcards share a field too, as at the end of each branch of a choice, unless that draws elements into it.
  const together = sortLeaves(particle, ({ wildcard }) => JSON.stringify(wildcard));
  const plainCount = (fields: Leaf[][]): number =>
    fields.filter((leaves) => leaves.every(({ kind }) => kind === 'element')).length;
  return plainCount(together) === plainCount(apart) ? together : apart;
}

function sortLeaves(particle: Particle, wildcardKey: (leaf: Leaf & { kind: 'wildcard' }) => unknown): Leaf[][] {
  const named = new Map<unknown, Point>();

  function pointOf(leaf: Leaf): Point {
    const key = leaf.kind === 'element' ? nameKey(leaf.element.name) : wildcardKey(leaf);
    const point = named.get(key) ?? { leaves: [], next: [] };
    named.set(key, point);
    point.leaves.push(leaf);
    return point;
  }

  function connect(part: Particle, start: Point): Point {
    const entry: Point = isGroup(part) ? { leaves: [], next: [] } : pointOf(part);
    start.next.push(entry);
    if (!isGroup(part)) return entry;
    const exit: Point = { leaves: [], next: [] };
    if (part.kind === 'choice') for (const branch of part.parts) connect(branch, entry).next.push(exit);
    else part.parts.reduce((previous, step) => connect(step, previous), entry).next.push(exit);
    if (part.max > 1 || part.isSubstitution) exit.next.push(entry);
    return exit;
  }

  const start: Point = { leaves: [], next: [] };
  connect(particle, start);
  const indexes = new Map(leavesOf(particle).map((leaf, index) => [leaf, index]));
  // The components come last first, so taking the last branch first leaves the branches in the schema's order.
  return componentsOf([start], ({ next }) => next.toReversed())
    .reverse()
    .map((points) => points.flatMap(({ leaves }) => leaves))
    .filter((leaves) => leaves.length > 0)
    .map((leaves) => leaves.sort((a, b) => (indexes.get(a) as number) - (indexes.get(b) as number)));
}
