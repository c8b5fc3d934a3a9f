import type { Claim } from '../memo.js';

/** An item of a list that was read with `preserve`. */
export interface Paired {
  readonly item: unknown;
  /** Where it was read from. A new item has none. */
  origin: Claim | undefined;
}

/**
 * Finds where each item of an edited list came from, so that what was kept of an element moves with its value.
 * An item is the one that was read with the same value, or else an edit of the one that was in its place.
 */
export function pairItems(claims: readonly Claim[], items: readonly unknown[]): Paired[] {
  if (claims.length === items.length && claims.every(({ value }, index) => value === items[index])) {
    return items.map((item, index) => ({ item, origin: claims[index] }));
  }
  const byValue = new Map<unknown, number[]>();
  for (let index = claims.length - 1; index >= 0; index--) {
    const indices = byValue.get(claims[index].value);
    if (indices) indices.push(index);
    else byValue.set(claims[index].value, [index]);
  }
  const found = items.map((item) => byValue.get(item)?.pop());
  const used = new Set(found);
  let next = 0;
  return items.map((item, at) => {
    const index = found[at] ?? (next < claims.length && !used.has(next) ? next : undefined);
    if (index === undefined) return { item, origin: undefined };
    used.add(index);
    next = index + 1;
    return { item, origin: claims[index] };
  });
}

/**
 * Gives out the places that a list's elements had. Those of removed items are closed, a new item follows the one before
 * it, and the items that were read fill the rest in their present order.
 */
export function seatItems(claims: readonly Claim[], items: readonly Paired[]): Map<Claim, Paired[]> {
  const staying = new Set(items.map(({ origin }) => origin));
  const places = claims.filter((claim) => staying.has(claim));
  const seats = new Map<Claim, Paired[]>(claims.map((claim) => [claim, []]));
  let taken = 0;
  for (const paired of items) {
    if (paired.origin !== undefined) taken++;
    seats.get(places[Math.max(taken - 1, 0)] ?? claims[0])?.push(paired);
  }
  return seats;
}
