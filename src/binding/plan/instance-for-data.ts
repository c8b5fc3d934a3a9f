import { XmlError } from '../../engine/index.js';
import { messageOf } from '../../engine/internal.js';
import type { HookContext } from '../model/options.js';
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

/** Calls the class option `construct` with the values that have been gathered. */
export function instanceFromValues(
  { construct, binding }: ClassPlan,
  values: Instance,
  context: HookContext,
): Instance {
  const instance = construct?.(values, context);
  if (typeof instance === 'object' && instance !== null) return instance as Instance;
  throw new XmlError('invalid-model', 'The option construct must return an object.', { field: binding.name });
}

/** What to say when `construct` has thrown. A mistake in the model is thrown on. */
export function refusalOf({ binding }: ClassPlan, thrown: unknown): string {
  if (thrown instanceof XmlError && thrown.code === 'invalid-model') throw thrown;
  return `Cannot make an instance of ${binding.name}. ${messageOf(thrown)}`;
}
