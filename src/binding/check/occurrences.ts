import type { ClassPlan } from '../plan/class-plan.js';
import type { Field } from '../plan/field.js';

/** Whether data may leave out a single field. A plain object may leave out one that an instance would have filled. */
export function mayBeAbsent(plan: ClassPlan, { key, options, absent }: Field): boolean {
  if (absent !== undefined) return true;
  if (options.required) return false;
  return options.optional === true || options.default !== undefined || plan.initialValue(key) !== undefined;
}

/** It has no advice to change the model, which is often generated. The mistake is more likely in the data. */
export function absenceReason({ label }: Field, value: undefined | null): string {
  const found = value === null ? 'null, and the field is not nillable' : 'undefined';
  return `Expected a value for the required field ${label}, but it is ${found}.`;
}

/** Why a list may not have this many items, if it may not. */
export function countReason({ options: { min = 0, max = Infinity } }: Field, count: number): string | undefined {
  if (count >= min && count <= max) return undefined;
  const [bound, limit] = count < min ? ['least', min] : ['most', max];
  return `Expected at ${bound} ${limit} ${limit === 1 ? 'item' : 'items'}, but the list has ${count}.`;
}
