import { XmlError } from '../../engine/index.js';
import { intendedName, quote } from '../../engine/internal.js';
import type { ClassPlan } from './class-plan.js';
import type { Instance } from './field.js';

/** Refuses a key of plain data that is no field, but a near miss of one that the data lacks. Other keys pass. */
export function refuseMisspelt(plan: ClassPlan, key: string, isGiven: (key: string) => boolean, path?: string): void {
  const lacking = plan.fields.filter((field) => !isGiven(field.key));
  const name = intendedName(
    key,
    lacking.map((field) => field.key),
  );
  if (name === undefined) return;
  const reason = `${plan.binding.name} has no field ${quote(key)}. Did you mean "${name}"?`;
  throw new XmlError('unknown-content', reason, { field: `${plan.binding.name}.${name}`, path });
}

/** For each plan, the keys that have been found to be no near miss. */
const harmless = /* @__PURE__ */ new WeakMap<ClassPlan, Set<string>>();

/** The same for each key of a plain object that is to be written. */
export function checkKeys(plan: ClassPlan, data: Instance): void {
  let known = harmless.get(plan);
  if (known === undefined) {
    known = new Set(plan.fields.map(({ key }) => key));
    harmless.set(plan, known);
  }
  for (const key in data) {
    if (known.has(key)) continue;
    if (
      intendedName(
        key,
        plan.fields.map((field) => field.key),
      ) !== undefined
    )
      refuseMisspelt(plan, key, (name) => name in data);
    else if (known.size < 1000) known.add(key);
  }
}
