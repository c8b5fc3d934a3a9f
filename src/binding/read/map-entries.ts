import { type Rule, tagRule, type XmlContext } from '../../engine/index.js';
import { quote } from '../../engine/internal.js';
import { type Field, KEY_CASE, NAME_KEY } from '../plan/field.js';
import { parentPath, ruleOptions } from '../plan/field-paths.js';
import type { MapEntry } from '../plan/map-entry.js';
import type { PendingObject } from './pending-object.js';

/** The key that an entry has from outside its element's content: its name, or the element before it. */
export function outerKey(field: Field, owner: PendingObject, context: XmlContext<unknown>): string | undefined {
  if (field.options.key === NAME_KEY) return context.localName;
  const last = field.cases[field.cases.length - 1];
  if (last.name !== KEY_CASE) return undefined;
  const key = takeKey(field, owner);
  if (key === undefined)
    owner.reportValue(field, {
      code: 'missing-field',
      reason: `Expected a key in '${last.path.text}' before <${context.name}>, but found none.`,
    });
  return key;
}

/** Where keys and values alternate, keeps a key for the value that follows. */
export function holdKey(field: Field, owner: PendingObject, key: string): void {
  refuseLoneKey(field, owner);
  const extras = owner.needExtras();
  extras.keys = (extras.keys ?? new Map()).set(field, key);
}

/** Where keys and values alternate, the rule that finds a key at the end with no value. */
export function lastKeyRules(field: Field): Rule<PendingObject>[] {
  const { name, path } = field.cases[field.cases.length - 1];
  if (name !== KEY_CASE) return [];
  const parents = path.branches.map((branch) => parentPath(branch, path)).join('|');
  return [tagRule(parents, (isStart, { user }) => isStart || refuseLoneKey(field, user), ruleOptions(field))];
}

function takeKey(field: Field, { extras }: PendingObject): string | undefined {
  const key = extras?.keys?.get(field);
  extras?.keys?.delete(field);
  return key;
}

function refuseLoneKey(field: Field, owner: PendingObject): void {
  const key = takeKey(field, owner);
  if (key === undefined) return;
  const paths = field.cases
    .slice(0, -1)
    .map(({ path }) => path.text)
    .join('|');
  owner.reportValue(field, {
    code: 'missing-field',
    reason: `Expected a value in '${paths}' after the key ${quote(key)}, but found none.`,
  });
}

/** Adds an entry to a map. `name` is its case, if the values are `named`. Tells whether the key is new. */
export function addEntry(field: Field, owner: PendingObject, entry: MapEntry, name: string | undefined): boolean {
  const { key } = entry;
  // What the entry lacks has been reported.
  if (key === undefined || entry.value === undefined) {
    owner.state.recording?.drop(owner.state.context.document.current.index);
    return false;
  }
  if (!owner.hasSeen(field)) owner.object[field.key] = new Map();
  owner.markSeen(field);
  const map = owner.object[field.key] as Map<unknown, unknown>;
  const value = name === undefined ? entry.value : { name, value: entry.value };
  const { repeatedKey } = field.options;
  const isNew = !map.has(key);
  if (repeatedKey === 'all' && !isNew) (map.get(key) as unknown[]).push(value);
  else if (isNew || repeatedKey === 'last') map.set(key, repeatedKey === 'all' ? [value] : value);
  else if (repeatedKey === undefined) {
    const reason = `The key ${quote(String(key))} comes twice in a map.`;
    owner.reportValue(field, {
      code: 'duplicate-key',
      reason,
      advice: "To accept that, add { repeatedKey: 'first' }, 'last' or 'all'.",
    });
  }
  return isNew;
}

/** Takes an entry out of a map again, if it is there. */
export function removeEntry(
  { options }: Field,
  map: Map<unknown, unknown>,
  { key, value }: MapEntry,
  name: string | undefined,
): void {
  if (!map.has(key)) return;
  const held = options.repeatedKey === 'all' ? (map.get(key) as unknown[]) : [map.get(key)];
  const at = held.findLastIndex((each) => (name === undefined ? each : Object(each).value) === value);
  if (at >= 0) held.splice(at, 1);
  if (held.length === 0) map.delete(key);
}
