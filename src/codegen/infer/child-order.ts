import type { ChildUse, Shape } from './shape.js';

/** A shape's children in an order that all samples agree with, if there is one, and else near to the first one's. */
export function orderedChildren({ children }: Shape): [key: string, use: ChildUse][] {
  const waiting = [...children];
  const placed = new Set<string>();
  const ordered: typeof waiting = [];
  while (waiting.length > 0) {
    const free = waiting.findIndex(([, { follows }]) =>
      [...follows].every((key) => placed.has(key) || !children.has(key)),
    );
    const [next] = waiting.splice(Math.max(free, 0), 1);
    placed.add(next[0]);
    ordered.push(next);
  }
  return ordered;
}

/**
 * The children whose order among each other is data, such as the keys and values of a property list. They share one
 * list. A stray or two, such as another `<link>` after a `<title>`, is not worth the loss of a field for each name.
 */
export function takingTurns({ children, count, isPaired }: Shape): Set<ChildUse> {
  if (isPaired) return new Set(children.values());
  const isFixture = (use: ChildUse): boolean => !use.repeats && use.count === count && count > 1;
  const uses = [...children.values()].filter((use) => use.interleaved && !isFixture(use));
  const isPattern = uses.filter(({ repeats }) => repeats).length > 1 || uses.some(({ returns }) => returns > 2);
  return new Set(isPattern && uses.length > 1 ? uses : []);
}
