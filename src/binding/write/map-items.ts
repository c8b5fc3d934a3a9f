import { XmlError } from '../../engine/index.js';
import { chooseCase, describeValue, isObject, isPlainObject, noCaseReason } from '../plan/choose-case.js';
import { type Field, KEY_CASE } from '../plan/field.js';
import { choosesByName, MapEntry } from '../plan/map-entry.js';
import type { Slot, Target } from './layout.js';

function refuse(reason: string, { label }: Field): never {
  throw new XmlError('invalid-value', reason, { field: label });
}

/** Whether each of a map's entries is written as the element of its value's case. */
function hasCases({ options, values }: Field): boolean {
  return choosesByName(options) && values?.cases[0].name !== undefined;
}

/** The entries of a map. With `repeatedKey: 'all'`, there is one for each value of a key. */
export function entriesOf(field: Field, map: unknown): MapEntry[] {
  const pairs = map instanceof Map ? [...map] : isPlainObject(map) ? Object.entries(map) : undefined;
  if (pairs === undefined) refuse(`Expected a Map, but got ${describeValue(map)}.`, field);
  const isNamed = field.options.named && hasCases(field);
  const entry = (key: unknown, value: unknown): MapEntry => {
    if (!isNamed) return Object.assign(new MapEntry(), { key, value });
    if (!isObject(value)) refuse(noCaseReason(field.values as Field, value), field);
    return Object.assign(new MapEntry(), { key, name: value.name, value: value.value });
  };
  if (field.options.repeatedKey !== 'all') return pairs.map(([key, value]) => entry(key, value));
  return pairs.flatMap(([key, values]) => {
    if (!Array.isArray(values)) refuse(`Expected an array for each key, but got ${describeValue(values)}.`, field);
    return values.map((value) => entry(key, value));
  });
}

/** The items to write for some entries. Where keys and values alternate, each key is an item before its entry. */
export function withKeys({ cases }: Field, entries: MapEntry[]): unknown[] {
  return cases[cases.length - 1].name === KEY_CASE ? entries.flatMap((entry) => [entry.key, entry]) : entries;
}

/** How many keys those items stand for. */
export function countKeys(items: readonly unknown[]): number {
  return new Set(items.flatMap((item) => (item instanceof MapEntry ? [item.key] : []))).size;
}

/** Where one of those items goes. */
export function mapTargetFor({ field, targets }: Slot, item: unknown, preferred: string | undefined): Target {
  if (!(item instanceof MapEntry)) return targets[targets.length - 1];
  if (!hasCases(field)) return targets[0];
  const values = field.values as Field;
  const value = field.options.named ? item : item.value;
  const choice = chooseCase(values, value, preferred) ?? refuse(noCaseReason(values, value), field);
  return targets[values.cases.indexOf(choice)];
}
