import type { Case, ClassPlan, Field } from '../../binding/internal.js';
import { resolveName } from '../../engine/internal.js';

/** One case of a field, as a member of a struct or an array in SOAP encoding (SOAP 1.1 §5.4). */
export interface Accessor {
  readonly field: Field;
  readonly choice: Case;
  readonly kind: 'element' | 'attribute' | 'text';
  /** Absent for text and for a wildcard. */
  readonly localName: string | undefined;
  readonly namespace: string;
}

const known = new WeakMap<ClassPlan, readonly Accessor[]>();

/** The accessors of a class, in the order of its fields. */
export function accessorsOf(plan: ClassPlan): readonly Accessor[] {
  const accessors = known.get(plan) ?? plan.fields.flatMap((field) => field.cases.map((it) => accessorOf(field, it)));
  known.set(plan, accessors);
  return accessors;
}

function accessorOf(field: Field, choice: Case): Accessor {
  const [{ steps, attribute }] = choice.path.branches;
  const name = attribute ?? steps[0]?.name;
  if (name === undefined) return { field, choice, kind: 'text', localName: undefined, namespace: '' };
  const kind = attribute ? 'attribute' : 'element';
  const { localName, namespace = '' } = resolveName(name, kind, choice.path.text, field.scope);
  return { field, choice, kind, localName, namespace };
}

/** The items of a class that is an array. A struct never repeats a name, so an array is a class with one list alone. */
export function itemsOf(plan: ClassPlan): Accessor | undefined {
  const [only, second] = accessorsOf(plan);
  return !second && only?.kind === 'element' && only.field.shape === 'list' && only.localName ? only : undefined;
}
