import type { Place } from './place.js';
import { keyOf, type Shape } from './shape.js';

/** Merges the places that one class should serve. */
export function mergePlaces(places: readonly Place[]): void {
  mergeByType(places);
  mergeNamesakes(places);
}

/** Elements that name the same structured type, as `shipTo` and `billTo` may, have the same base class. */
function mergeByType(places: readonly Place[]): void {
  const homes = new Map<string, Place>();
  for (const place of places) {
    for (const [key, shape] of [...place.shapes]) {
      if (key === '' || shape.isLeaf || shape.hasText) continue;
      homes.get(key)?.merge(place);
      homes.set(key, place);
    }
  }
}

/** Elements of one name under different parents are mostly the same thing, as a feed's and an entry's author are. */
function mergeNamesakes(places: readonly Place[]): void {
  const byName = new Map<string, Place[]>();
  for (const place of places) {
    const shape = place.shapes.get('');
    if (place.merged !== place || place.hasTypes || shape === undefined || shape.isLeaf) continue;
    const namesakes = byName.get(keyOf(place.name)) ?? [];
    byName.set(keyOf(place.name), namesakes);
    const like = namesakes.find(({ shapes }) => areAlike(shapes.get('') as Shape, shape));
    if (like === undefined) namesakes.push(place);
    else like.merge(place);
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
