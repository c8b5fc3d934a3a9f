/**
 * The strongly connected components of a graph, each after those that it leads to. This is Tarjan's algorithm with
 * its own stack, since a large schema's chains of types are deeper than the call stack.
 */
export function componentsOf<Node>(nodes: Iterable<Node>, successorsOf: (node: Node) => Iterable<Node>): Node[][] {
  const components: Node[][] = [];
  const open: Node[] = [];
  /** A node's index in `open`, or `Infinity` once its component is known. */
  const indexes = new Map<Node, number>();
  const path: { index: number; lowest: number; successors: Iterator<Node> }[] = [];

  function enter(node: Node): void {
    const index = open.push(node) - 1;
    indexes.set(node, index);
    path.push({ index, lowest: index, successors: successorsOf(node)[Symbol.iterator]() });
  }

  for (const start of nodes) {
    if (!indexes.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.successors.next();
      if (!next.done) {
        const index = indexes.get(next.value);
        if (index === undefined) enter(next.value);
        else step.lowest = Math.min(step.lowest, index);
        continue;
      }
      path.pop();
      if (step.lowest < step.index) {
        const parent = path[path.length - 1];
        parent.lowest = Math.min(parent.lowest, step.lowest);
        continue;
      }
      const component = open.splice(step.index);
      for (const node of component) indexes.set(node, Infinity);
      components.push(component);
    }
  }
  return components;
}

/** For each node, the component that it is in. Two nodes that share one lie on a cycle. */
export function componentByNode<Node>(
  nodes: Iterable<Node>,
  successorsOf: (node: Node) => Iterable<Node>,
): Map<Node, Node[]> {
  return new Map(componentsOf(nodes, successorsOf).flatMap((component) => component.map((node) => [node, component])));
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
