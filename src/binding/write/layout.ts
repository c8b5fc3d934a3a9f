import type { PathBranch, PathName, PathStep } from '../../engine/paths/path.js';
import { resolveName } from '../../engine/paths/resolve-name.js';
import type { ClassPlan } from '../plan/class-plan.js';
import { type Case, type Field, NAME_KEY } from '../plan/field.js';
import { discriminatorOf } from '../plan/field-paths.js';
import type { Scope } from '../plan/scope.js';

/** The name of an element or an attribute to write. */
export interface Name {
  /** With the prefix that it would like to have. */
  readonly name: string;
  readonly localName: string;
  readonly namespace: string;
}

/** An attribute test of a step. */
export interface Test extends Name {
  readonly kind: 'has' | 'equals' | 'differs';
  readonly value: string;
}

/** An element on the way to a value. */
export interface Step extends Name {
  /** Steps with equal keys share their element. */
  readonly key: string;
  readonly tests: readonly Test[];
  /** From `a[2]`; otherwise 0. */
  readonly position: number;
  /** Whether another field's path goes through it too. */
  isShared: boolean;
}

/** Where the values of one case of a field are written. */
export interface Target {
  readonly field: Field;
  readonly choice: Case;
  readonly branch: PathBranch;
  /** The last of them has the name `*` where each value brings its own. */
  readonly steps: readonly Step[];
  readonly attribute: Name | undefined;
  /** The attribute that tells this case from the others. */
  readonly discriminator: Test | undefined;
  /** Whether the path names its place. If not, `steps` is empty. */
  readonly isWritable: boolean;
  /** The layout of the case's own class, once it has been needed. */
  layout: Layout | undefined;
}

/** A field that is written, with a target for each of its cases. */
export interface Slot {
  readonly field: Field;
  readonly targets: readonly Target[];
}

/** How a class is written. */
export interface Layout {
  readonly plan: ClassPlan;
  readonly slots: readonly Slot[];
  /** Whether its element's own text is a value, which indentation would change. */
  readonly hasText: boolean;
  /** Whether it holds other objects, and so can be part of a cycle. */
  readonly hasObjects: boolean;
}

const layouts = new WeakMap<ClassPlan, Layout>();

export function layoutOf(plan: ClassPlan): Layout {
  let layout = layouts.get(plan);
  if (layout !== undefined) return layout;
  const written = plan.fields.filter(({ options }) => !options.readOnly);
  const slots = written.map((field) => ({ field, targets: field.cases.map((choice) => targetOf(field, choice)) }));
  markShared(slots);
  const targets = slots.flatMap((slot) => slot.targets);
  layout = {
    plan,
    slots,
    hasText: targets.some(({ choice, field, branch: { steps, attribute } }) =>
      field.options.mixed ? steps.length === 1 : choice.kind === 'value' && steps.length === 0 && !attribute,
    ),
    hasObjects: targets.some(({ choice }) => choice.kind === 'object'),
  };
  layouts.set(plan, layout);
  return layout;
}

/** Of a path's alternatives, the leftmost that can be written is. */
function targetOf(field: Field, choice: Case): Target {
  const { scope, options } = field;
  const namesItself = choice.kind === 'any-element' || options.key === NAME_KEY || options.content === 'outer';
  const writable = choice.path.branches.find(({ steps, attribute }) => {
    const isExact = (step: PathStep, index: number): boolean =>
      namesPlace(step, namesItself && index === steps.length - 1);
    return steps.every(isExact) && (!attribute || choice.kind === 'any-attribute' || isExactName(attribute));
  });
  const hasDiscriminator = options.by !== undefined && choice.name !== undefined && choice.name !== '*';
  return {
    field,
    choice,
    branch: writable ?? choice.path.branches[0],
    steps: writable?.steps.map((step) => stepOf(step, scope)) ?? [],
    attribute: writable?.attribute && nameOf(writable.attribute, 'attribute', scope),
    discriminator: hasDiscriminator
      ? { ...nameOf(discriminatorOf(options.by), 'attribute', scope), kind: 'equals', value: choice.name }
      : undefined,
    isWritable: writable !== undefined,
    layout: undefined,
  };
}

/** Whether a step says just which element to write. */
export function namesPlace({ anyDepth, name, tests }: PathStep, mayBeAny = false): boolean {
  const areTestsExact = tests.every((test) => test.kind === 'position' || isExactName(test.attribute));
  return !anyDepth && (mayBeAny || isExactName(name)) && areTestsExact;
}

function isExactName({ localName, prefix }: PathName): boolean {
  return localName !== '*' && prefix !== '*';
}

function nameOf(name: PathName, kind: 'element' | 'attribute', scope: Scope): Name {
  const { localName, prefix } = name;
  const { namespace = kind === 'element' ? (scope.xmlns ?? '') : '' } = resolveName(name, kind, localName, scope);
  return { name: prefix && prefix !== '*' && namespace ? `${prefix}:${localName}` : localName, localName, namespace };
}

export function stepOf(step: PathStep, scope: Scope): Step {
  const { name, localName, namespace } = nameOf(step.name, 'element', scope);
  const tests = step.tests.flatMap((test): Test | [] => {
    if (test.kind === 'position') return [];
    return { ...nameOf(test.attribute, 'attribute', scope), kind: test.kind, value: 'value' in test ? test.value : '' };
  });
  const position = step.tests.find((test) => test.kind === 'position')?.position ?? 0;
  const fixed = tests
    .filter(({ kind }) => kind === 'equals')
    .map((test) => [test.namespace, test.localName, test.value]);
  const key = JSON.stringify([namespace, localName, ...fixed.sort()]);
  return { name, localName, namespace, key, tests, position, isShared: position > 0 };
}

function markShared(slots: readonly Slot[]): void {
  const users = new Map<string, { readonly fields: Set<Field>; readonly steps: Step[] }>();
  for (const { field, steps } of slots.flatMap(({ targets }) => targets)) {
    let route = '';
    for (const step of steps) {
      route += step.key;
      const use = users.get(route) ?? { fields: new Set(), steps: [] };
      users.set(route, use);
      use.fields.add(field);
      use.steps.push(step);
    }
  }
  for (const { fields, steps } of users.values()) {
    for (const step of steps) step.isShared ||= fields.size > 1 && step.localName !== '*';
  }
}
