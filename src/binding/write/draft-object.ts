import { type Memo, recall } from '../memo.js';
import type { Binding } from '../model/binding.js';
import { bindingFor, describeValue } from '../plan/choose-case.js';
import { planOf } from '../plan/class-plan.js';
import type { Instance, ObjectCase } from '../plan/field.js';
import { MapEntry } from '../plan/map-entry.js';
import { blame } from '../plan/model-error.js';
import type { Draft } from './draft.js';
import { itemsOf, refuse, targetFor } from './items.js';
import { type Layout, layoutOf, type Slot, type Target } from './layout.js';
import { Placer } from './place.js';
import { Restorer } from './restore.js';
import type { Writing } from './writing.js';

/** The layout for an object in a field: that of the declared class, or of the subclass that it is. */
export function layoutFor(target: Target, object: unknown): Layout {
  const { field, choice } = target;
  const declared = (choice as ObjectCase).binding;
  const binding = bindingFor(declared, object);
  if (binding === undefined) {
    refuse('invalid-value', `Expected an instance of ${declared.name}, but got ${describeValue(object)}.`, field);
  }
  if (binding === declared && target.layout) return target.layout;
  const layout = blame(field.label, () => layoutOf(planOf(binding, field.scope)));
  if (binding === declared) target.layout = layout;
  return layout;
}

/** What an object remembers, if it was read by the binding that it is now written by. */
export function memoOf(object: object, binding: Binding): Memo | undefined {
  const memo = recall(object);
  return memo?.binding === binding ? memo : undefined;
}

/** Puts an object's fields into the draft of its element. `outer` is for a group, which shares its owner's element. */
export function draftObject(
  writing: Writing,
  draft: Draft,
  layout: Layout,
  object: Instance,
  parent: object | undefined,
  outer?: Restorer,
): void {
  const { plan, slots } = layout;
  if (plan.beforeWrite.length > 0) writing.runHooks(plan, object, parent);
  for (const check of plan.choices) check(object);
  const memo = memoOf(object, plan.binding);
  const restorer = outer ?? (memo && new Restorer(memo.element));
  // To the user's hooks, the object that has a map holds its values.
  const placer = new Placer(draft, layout, object instanceof MapEntry ? (parent as object) : object);
  if (layout.hasText) draft.isVerbatim = true;
  for (const slot of slots) {
    const { field } = slot;
    const value = object[field.key];
    if (restorer?.isUntouched(memo, field.key, value)) continue;
    if (field.shape !== 'single') {
      if (restorer) restorer.list(placer, memo, slot, itemsOf(field, value));
      else placer.list(slot, itemsOf(field, value));
    } else if (value === undefined || (value === null && !field.options.nillable)) {
      checkOptional(layout, slot, value);
    } else if (field.options.max === 0) {
      refuse('wrong-count', `'${field.path.text}' is not allowed here, so the field must have no value.`, field);
    } else if (field.isGroup && value !== null) {
      draftGroup(writing, draft, slot, value, placer, restorer);
      placer.isCrowded = true;
    } else if (restorer) restorer.single(placer, memo, slot, value);
    else placer.single(slot, value);
  }
  if (restorer === undefined || restorer === outer) return;
  writing.hasRestored = true;
  restorer.apply(draft);
}

function draftGroup(
  writing: Writing,
  draft: Draft,
  slot: Slot,
  item: unknown,
  placer: Placer,
  restorer?: Restorer,
): void {
  const target = targetFor(slot, item);
  const { field, choice, discriminator } = target;
  const group = (field.options.named ? (item as Instance).value : item) as Instance;
  const layout = layoutFor(target, group);
  const isEntry = placer.layout.plan.binding.type === MapEntry;
  if (discriminator) draft.addAttribute({ name: discriminator, value: discriminator.value });
  draftObject(writing, draft, layout, group, placer.owner, restorer);
  // The value of a map's entry is the one group whose element is its own.
  if (isEntry) writing.markType(draft, (choice as ObjectCase).binding, layout.plan);
}

/** A plain object may leave out a field that an instance would have filled by itself. */
function checkOptional({ plan }: Layout, { field }: Slot, value: undefined | null): void {
  const { optional, default: fallback } = field.options;
  if (optional || fallback !== undefined || plan.initialValue(field.key) !== undefined) return;
  const advice =
    value === null ? 'For xsi:nil, add { nillable: true }.' : 'If it may be absent, add { optional: true }.';
  refuse('missing-field', `Expected a value to write at '${field.path.text}', but it is ${value}. ${advice}`, field);
}
