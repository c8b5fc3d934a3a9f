import type { ElementGroup } from './element-group.js';
import { keyOf, type Shape } from './shape.js';

/** Merges the groups that one class should serve. */
export function mergeGroups(groups: readonly ElementGroup[]): void {
  mergeByType(groups);
  mergeByName(groups);
}

/** Elements that name the same structured type, as `shipTo` and `billTo` may, have the same base class. */
function mergeByType(groups: readonly ElementGroup[]): void {
  const homes = new Map<string, ElementGroup>();
  for (const group of groups) {
    for (const [key, shape] of [...group.shapes]) {
      if (key === '' || shape.isLeaf || shape.hasText) continue;
      homes.get(key)?.merge(group);
      homes.set(key, group);
    }
  }
}

/** Elements of one name under different parents are mostly the same thing, as a feed's and an entry's author are. */
function mergeByName(groups: readonly ElementGroup[]): void {
  const byName = new Map<string, ElementGroup[]>();
  for (const group of groups) {
    const shape = group.shapes.get('');
    if (group.merged !== group || group.hasTypes || shape === undefined || shape.isLeaf) continue;
    const sameName = byName.get(keyOf(group.name)) ?? [];
    byName.set(keyOf(group.name), sameName);
    const like = sameName.find(({ shapes }) => areAlike(shapes.get('') as Shape, shape));
    if (like === undefined) sameName.push(group);
    else like.merge(group);
  }
}

function areAlike(a: Shape, b: Shape): boolean {
  // In prose, any inline element may turn up anywhere.
  if (a.isMixed || b.isMixed) return true;
  const shared = countShared(a.attributes, b.attributes) + countShared(a.children, b.children);
  const fewest = Math.min(...[a, b].map(({ attributes, children }) => attributes.size + children.size));
  return a.hasText === b.hasText && shared * 2 > fewest;
}

function countShared(a: ReadonlyMap<string, unknown>, b: ReadonlyMap<string, unknown>): number {
  return [...a.keys()].filter((key) => b.has(key)).length;
}
