import type { ClassPlan } from './class-plan.js';
import { construct } from './construct.js';
import type { Instance } from './field.js';

/** A new instance, to be filled from data. A factory gets its attributes from the data of the fields that bind them. */
export function instanceForData(
  { create, binding, fields }: ClassPlan,
  data: Instance,
  parent: object | undefined,
): Instance {
  if (create === undefined) return construct(binding);
  const attribute = (localName: string): string | undefined => {
    const field = fields.find(({ path }) =>
      path.branches.some((each) => !each.steps.length && each.attribute?.localName === localName),
    );
    return field && data[field.key] !== undefined ? String(data[field.key]) : undefined;
  };
  return create({ user: undefined, parent, attribute }) as Instance;
}
