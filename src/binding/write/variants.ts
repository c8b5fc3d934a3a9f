import { XmlError } from '../../engine/index.js';
import type { Binding } from '../model/binding.js';
import { bindingFor, describeValue, isPlainObject } from '../plan/choose-case.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import type { ObjectCase } from '../plan/field.js';
import { blame } from '../plan/model-error.js';
import { typeNameOf } from '../plan/type-names.js';
import { refuse } from './items.js';
import { type Layout, layoutOf, type Target, type Variant } from './layout.js';

/** How an object is written in a field: by the declared class, or by the subclass that it is. */
export function variantFor(target: Target, object: unknown): Variant {
  const type = (object as object).constructor;
  if (type === target.lastType) return target.lastVariant as Variant;
  const { field, choice, variants } = target;
  const declared = (choice as ObjectCase).binding;
  const binding = bindingFor(declared, object);
  if (binding === undefined) {
    refuse('invalid-value', `Expected an instance of ${declared.name}, but got ${describeValue(object)}.`, field);
  }
  let variant = variants.get(binding);
  if (variant === undefined) {
    variant = blame(field.label, () => variantOf(declared, planOf(binding, field.scope)));
    variants.set(binding, variant);
  }
  // What a plain object is depends on its `$type`.
  if (type === binding.type && !isPlainObject(object)) {
    target.lastType = type;
    target.lastVariant = variant;
  }
  return variant;
}

/** How the objects of a plan are written where a class is declared. */
export function variantOf(declared: Binding, plan: ClassPlan): Variant {
  const { binding, scope } = plan;
  const isDeclared = binding === declared || binding.declarerOf('name') === declared.declarerOf('name');
  return { layout: layoutOf(plan), typeName: isDeclared ? undefined : typeNameOf(binding, scope) };
}

export function checkConcrete({ plan }: Layout): void {
  if (!plan.isAbstract) return;
  throw new XmlError('invalid-value', `${plan.binding.name} is abstract. Write an instance of one of its subclasses.`);
}
