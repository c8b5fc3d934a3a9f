import { quote, XmlError } from '../../engine/errors/xml-error.js';
import { intendedName } from '../../engine/near-miss.js';
import type { ClassPlan } from './class-plan.js';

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
