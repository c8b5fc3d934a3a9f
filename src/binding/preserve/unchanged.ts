import type { SourceElement } from '../../engine/internal.js';
import type { AnyAttribute } from '../any-content.js';
import type { Instance, ValueCase } from '../plan/field.js';
import type { AttributeName, Origin } from '../read/recording.js';
import { isVacant, type Layout, Position, type Slot, type Target } from '../write/layout.js';
import type { WriteState } from '../write/write-state.js';
import { findAttribute } from './claims.js';
import { Part } from './journal.js';
import type { JournalIndex } from './journal-index.js';
import { snapshot } from './snapshot.js';

/** For each field of the object that is being checked, how many of its values have been met in the journal. */
let counts = new Int32Array(64);

/** In `counts`: the field was absent, and still has its initial value. */
const UNTOUCHED = -1;

/** The case that a value was read for, in the layout that it is written by. `undefined` for a read-only field. */
export function targetOf({ slotsByField }: Layout, { field, choice }: Origin): Target | undefined {
  const slot = slotsByField[field.index];
  return slot?.onlyTarget ?? slot?.targets[field.cases.indexOf(choice)];
}

/**
 * Whether an object can be replayed: its fields hold the very values that were read, in the same order and no others,
 * and each of them is of a plain kind. What those values hold in their turn may have changed.
 */
export function isUnchanged(
  state: WriteState,
  index: JournalIndex,
  entry: number,
  layout: Layout,
  object: Instance,
): boolean {
  const { entries } = index;
  const { slots, slotsByField, keys } = layout;
  if (counts.length < slotsByField.length) counts = new Int32Array(slotsByField.length);
  for (let at = 0; at < slotsByField.length; at++) counts[at] = 0;
  for (let each = index.next(entry); each !== 0; each = index.next(each)) {
    const origin = entries[each] as Origin | string;
    const value = entries[each + Part.Value];
    if (typeof origin === 'string') {
      const slot = slots.find(({ key }) => key === origin);
      if (slot !== undefined && Object.is(value, snapshot(object[origin]))) counts[slot.field.index] = UNTOUCHED;
      continue;
    }
    const fieldIndex = origin.field.index;
    const slot = slotsByField[fieldIndex];
    if (slot === undefined) return false;
    if (!isPlain(index, each, slot.onlyTarget ?? (targetOf(layout, origin) as Target), origin, value)) return false;
    const count = counts[fieldIndex]++;
    const held = object[slot.key];
    if (
      slot.isSingle === true
        ? count > 0 || !Object.is(held, value)
        : !Array.isArray(held) || !Object.is(held[count], value)
    )
      return false;
  }
  const isAligned = slots.length === slotsByField.length;
  for (let at = 0; at < keys.length; at++) {
    const count = counts[isAligned ? at : slots[at].field.index];
    if (count === UNTOUCHED || (count === 1 && slots[at].isSingle === true)) continue;
    const held = object[keys[at]];
    if (count === 0 && isVacant(layout, at, held)) continue;
    if (held === undefined || !hasNoMore(state, slots[at], held, count)) return false;
  }
  return true;
}

function isPlain(index: JournalIndex, entry: number, target: Target, { part }: Origin, value: unknown): boolean {
  if (part === 'run') return true;
  let item = value;
  if (target.isNamed === true) {
    if ((value as Instance).name !== target.choice.name) return false;
    item = (value as Instance).value;
  }
  if (item === undefined || target.isPlain === false) return false;
  if (item === null) return item === value && part === 'content' && index.elementOf(entry).children.length === 0;
  if (part !== 'content')
    return target.converter !== undefined || isSameAttribute(index, index.elementOf(entry), part, item as AnyAttribute);
  if (target.converter === undefined) return true;
  const { children } = index.elementOf(entry);
  return children.length === 0 || (children.length === 1 && typeof children[0] === 'string');
}

function isSameAttribute(
  index: JournalIndex,
  { attributes }: SourceElement,
  name: AttributeName,
  now: AnyAttribute,
): boolean {
  // Each is searched for, which would be quadratic on a very wide tag.
  const read = attributes.length > 64 ? undefined : findAttribute(index, attributes, name);
  return (
    read?.value === now.value &&
    read.prefix === now.prefix &&
    name.localName === now.localName &&
    name.namespace === now.namespace
  );
}

/** Whether a field holds no more than the values that were read for it. An attribute's default was not read. */
function hasNoMore(state: WriteState, slot: Slot, held: unknown, count: number): boolean {
  const { field, targets, position } = slot;
  if (slot.isSingle === false) {
    if (!Array.isArray(held) || held.length !== count) return false;
    return slot.isCounted === false || (count >= (field.options.min ?? 0) && count <= (field.options.max ?? count));
  }
  if (position !== Position.Attribute || field.options.default === undefined) return false;
  return state.isValueOf(targets[0].choice as ValueCase, field.options.default, held);
}
