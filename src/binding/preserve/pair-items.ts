import { refuse } from '../write/items.js';
import type { Claim } from './claims.js';
import { inOrder } from './in-order.js';

/** An item of a list that was read with `preserve`. */
export interface Paired {
  readonly item: unknown;
  /** Where it was read from. A new item has none. */
  origin: Claim | undefined;
}

/**
 * Finds where each item of an edited list came from, so that what was kept of an element moves with its value.
 * An item is the one that was read with the same value, or else an edit of the one that stood there.
 * `unboundPartOf` gives what an element has besides its value.
 */
export function pairItems(
  claims: readonly Claim[],
  items: readonly unknown[],
  unboundPartOf: (claim: Claim) => string,
): Paired[] {
  if (claims.length === items.length && claims.every(({ value }, index) => value === items[index])) {
    return items.map((item, index) => ({ item, origin: claims[index] }));
  }
  const found = findByValue(claims, items);
  const used = new Set(found);
  let next = 0;
  return items.map((item, at) => {
    if (found[at] === undefined && (at === 0 || found[at - 1] !== undefined)) {
      const gone = claims.slice(next, next + lengthOfRun(next, (index) => index < claims.length && !used.has(index)));
      const count = lengthOfRun(at, (index) => index < items.length && found[index] === undefined);
      checkEdits(gone, count, unboundPartOf);
    }
    const index = found[at] ?? (next < claims.length && !used.has(next) ? next : undefined);
    if (index === undefined) return { item, origin: undefined };
    used.add(index);
    next = index + 1;
    return { item, origin: claims[index] };
  });
}

/** For each item, the index of a claim with its value. Among equal values, those in an unchanged start or end stay. */
function findByValue(claims: readonly Claim[], items: readonly unknown[]): (number | undefined)[] {
  const most = Math.min(claims.length, items.length);
  const head = lengthOfRun(0, (at) => at < most && claims[at].value === items[at]);
  const tail = lengthOfRun(0, (at) => head + at < most && claims.at(-1 - at)?.value === items.at(-1 - at));
  const byValue = new Map<unknown, number[]>();
  for (let index = claims.length - 1 - tail; index >= head; index--) {
    const indices = byValue.get(claims[index].value);
    if (indices) indices.push(index);
    else byValue.set(claims[index].value, [index]);
  }
  const shift = claims.length - items.length;
  return items.map((item, at) => (at < head ? at : at >= items.length - tail ? at + shift : byValue.get(item)?.pop()));
}

function lengthOfRun(from: number, test: (index: number) => boolean): number {
  let end = from;
  while (test(end)) end++;
  return end - from;
}

/** Where `count` new values stand for those that are gone, they are edits one for one, or it must make no difference. */
function checkEdits(gone: readonly Claim[], count: number, unboundPartOf: (claim: Claim) => string): void {
  if (gone.length === 0 || gone.length === count || gone[0].field.options.mixed) return;
  const parts = new Set(gone.map(unboundPartOf));
  if (count > gone.length) parts.add('');
  if (parts.size === 1) return;
  const { field, element } = gone[0];
  const found = `${count} new values stand where ${gone.length} were read, whose <${element.name}> elements have attributes that no field binds.`;
  const advice =
    'Bind the element to a class, or write the document between editing items and adding or removing others.';
  refuse('unwritable-path', `${found} It cannot be told which attributes go with which value. ${advice}`, field);
}

/**
 * Gives out the positions that a list's elements had. Those of removed items are closed, a new item follows the one before
 * it, and the items that were read fill the rest in their present order.
 */
export function seatItems(claims: readonly Claim[], items: readonly Paired[]): Map<Claim, Paired[]> {
  const staying = new Set(items.map(({ origin }) => origin));
  const positions = claims.filter((claim) => staying.has(claim));
  const seats = new Map<Claim, Paired[]>(claims.map((claim) => [claim, []]));
  let taken = 0;
  for (const paired of items) {
    if (paired.origin !== undefined) taken++;
    seats.get(positions[Math.max(taken - 1, 0)] ?? claims[0])?.push(paired);
  }
  return seats;
}

/**
 * The same with the fewest moves, for `exact`: the items that are still in order stay where they were, among the same
 * comments, and each of the others follows the item before it.
 */
export function seatMovedItems(claims: readonly Claim[], items: readonly Paired[]): Map<Claim, Paired[]> {
  const positions = new Map<Claim | undefined, number>(claims.map((claim, index) => [claim, index]));
  const staying = inOrder(items.map(({ origin }) => positions.get(origin) ?? -1));
  const seats = new Map<Claim, Paired[]>(claims.map((claim) => [claim, []]));
  let seat = items.find((_, index) => staying.has(index))?.origin ?? claims[0];
  items.forEach((paired, index) => {
    if (staying.has(index)) seat = paired.origin as Claim;
    seats.get(seat)?.push(paired);
  });
  return seats;
}
