import type { ClassPlan } from '../plan/class-plan.js';
import type { Instance } from '../plan/field.js';
import { instanceFromValues, refusalOf } from '../plan/instance-for-data.js';
import { replacePreserved } from '../preserve/preserver.js';
import { handOnId, resolveEarlierReferences } from '../references.js';
import { locations } from './locations.js';
import type { PendingObject } from './pending-object.js';

/**
 * At the end tag of a class that has the option `construct`, makes the instance from the values that have been read,
 * and puts it wherever they have stood in for it. Gives `false` if the constructor refuses them.
 */
export function constructPending(plan: ClassPlan, pending: PendingObject): boolean {
  const { object: values, state, parent } = pending;
  resolveEarlierReferences(plan.fields, values, state.ids);
  let instance: Instance | undefined;
  try {
    instance = instanceFromValues(plan, values, { user: state.user, parent: parent?.owner });
  } catch (cause) {
    const reason = refusalOf(plan, cause);
    // Without a root there is no result, whatever `onError` says.
    if (parent === undefined && pending.item === undefined)
      throw state.context.error('invalid-value', reason, { cause });
    pending.report({ code: 'invalid-value', reason, cause });
    const field = pending.destination?.field;
    // The field is not reported a second time, as missing.
    if (field) parent?.setNote(field, { failure: { error: undefined, rank: pending.rank } });
  }
  const earlyField = pending.extras?.earlyField;
  if (parent === undefined) state.root = instance;
  else if (earlyField !== undefined) replaceValues(parent.object, earlyField.key, values, instance);
  if (instance === undefined) return false;
  pending.object = instance;
  handOnId(plan.fields, values, instance, state.ids);
  if (pending.recordedAs >= 0) replacePreserved(plan, pending, values);
  const location = state.options.locations ? locations.get(values) : undefined;
  if (location) locations.set(instance, location);
  return true;
}

function replaceValues(owner: Instance, key: string, values: Instance, instance: Instance | undefined): void {
  const held = owner[key];
  const list: unknown[] = Array.isArray(held) ? held : [held];
  const index = list.findLastIndex((item) => item === values || (item as Instance | null)?.value === values);
  if (index < 0) return;
  if (instance === undefined) list.splice(index, 1);
  else if (list[index] === values) list[index] = instance;
  else (list[index] as Instance).value = instance;
  if (list !== held) owner[key] = list[0];
}
