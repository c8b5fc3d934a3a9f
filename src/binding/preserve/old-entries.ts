import { MapEntry } from '../plan/map-entry.js';
import { targetFor } from '../write/items.js';
import type { Slot } from '../write/layout.js';
import { withKeys } from '../write/map-items.js';
import type { Claim } from './claims.js';
import { journalOf } from './journal.js';

interface OldEntry {
  readonly entry: MapEntry;
  readonly caseName: string | undefined;
  /** Its index among the entries that were read. */
  readonly rank: number;
}

/**
 * A map's items, with the entries that were read wherever their keys are still there, for those have the memory of
 * their elements. An entry that lost to another of its key stays for as long as the key does.
 */
export function withOldEntries(slot: Slot, claims: readonly Claim[], items: readonly unknown[]): unknown[] {
  const { field } = slot;
  const old = claims
    .filter(({ value }) => value instanceof MapEntry)
    .map(({ value, choice }, rank): OldEntry => ({ entry: value as MapEntry, caseName: choice.name, rank }));
  const oldByKey = groupByKey(old, ({ entry }) => entry);
  const ranked: [entry: MapEntry, rank: number][] = [];
  const entries = items.filter((item) => item instanceof MapEntry);
  for (const [key, present] of groupByKey(entries, (entry) => entry)) {
    const earlier = oldByKey.get(key) ?? [];
    const values = valuesOfKey(field.options.repeatedKey, earlier, present);
    const isOneForOne = values.length === earlier.length;
    let next = 0;
    let rank = earlier[0]?.rank ?? old.length;
    for (const value of values) {
      let at = next;
      while (!isOneForOne && at < earlier.length && earlier[at].entry.value !== value.value) at++;
      const known: OldEntry | undefined = earlier[at];
      if (known !== undefined) [next, rank] = [at + 1, known.rank];
      const fits =
        known && journalOf(known.entry) && targetFor(slot, value, known.caseName).choice.name === known.caseName;
      ranked.push([fits ? Object.assign(known.entry, value) : value, rank]);
    }
  }
  // A Map cannot say in which order the entries of a repeated key stood among the others.
  if (oldByKey.size < old.length) ranked.sort(([, a], [, b]) => a - b);
  return withKeys(
    field,
    ranked.map(([entry]) => entry),
  );
}

function valuesOfKey(repeatedKey: string | undefined, earlier: readonly OldEntry[], present: MapEntry[]): MapEntry[] {
  const losers = earlier.map(({ entry, caseName }) => Object.assign(new MapEntry(), entry, { name: caseName }));
  if (repeatedKey === 'first') return [...present, ...losers.slice(1)];
  return repeatedKey === 'last' ? [...losers.slice(0, -1), ...present] : present;
}

function groupByKey<Item>(items: readonly Item[], entryOf: (item: Item) => MapEntry): Map<unknown, Item[]> {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const { key } = entryOf(item);
    groups.get(key)?.push(item) ?? groups.set(key, [item]);
  }
  return groups;
}
