import { acceptedOf, exposedOf } from '../plain/transformer.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Field } from '../plan/field.js';
import { attempt, Refusal } from '../types/trial.js';
import { exampleOf } from './example.js';

/** A property of a class's plain data. */
export interface PlainProperty {
  readonly name: string;
  /** `undefined` if the property has no binding, or a transform decides its type. */
  readonly field: Field | undefined;
  /** Whether `fromPlain` takes it, but `toPlain` leaves it out. */
  readonly writeOnly?: boolean;
}

/** class-transformer does not show its decorators, so `@Expose` and `@Exclude` are found by trying them on an example. */
export function plainProperties(plan: ClassPlan): PlainProperty[] {
  const example = exampleOf(plan, { depth: 0, isWhole: true });
  const properties = attempt(() => {
    const exposed = exposedOf(plan, Object.setPrototypeOf({ ...example }, plan.binding.type.prototype), {});
    const shown = exposed.flatMap(({ name, field, value }): PlainProperty[] => {
      if (value === undefined) return [];
      return [{ name, field: field && hasSameType(value, example[field.key]) ? field : undefined }];
    });
    const hidden = plan.fields.filter((field) => !exposed.some((each) => each.field === field));
    const accepted = new Map(hidden.length > 0 ? acceptedOf(plan, example, {}) : []);
    const taken = hidden.filter(({ key }) => accepted.get(key) !== undefined);
    return [...shown, ...taken.map((field) => ({ name: field.key, field, writeOnly: true }))];
  });
  return properties instanceof Refusal ? plan.fields.map((field) => ({ name: field.key, field })) : properties;
}

function hasSameType(transformed: unknown, given: unknown): boolean {
  const tag = (value: unknown): string => Object.prototype.toString.call(value);
  return tag(transformed) === tag(given) || typeof transformed === typeof given;
}
