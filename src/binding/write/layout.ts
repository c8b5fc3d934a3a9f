import { type PathBranch, type PathStep, XSI_NAMESPACE } from '../../engine/internal.js';
import type { Binding } from '../model/binding.js';
import type { ClassPlan } from '../plan/class-plan.js';
import { type Case, type Field, NAME_KEY } from '../plan/field.js';
import { discriminatorOf } from '../plan/field-paths.js';
import { MapEntry } from '../plan/map-entry.js';
import { blame } from '../plan/model-error.js';
import type { TypeName } from '../plan/type-names.js';
import { namespaceTest } from '../plan/wildcard.js';
import type { Converter } from '../types/converter.js';
import { attributesOption, type FixedAttributes, fixedAttributes } from './fixed-attributes.js';
import {
  type AttributeTest,
  type ElementStep,
  isExactName,
  isWritableStep,
  nameOf,
  stepOf,
  type WrittenName,
} from './steps.js';

/** Where the values of one case of a field are written. */
export interface Target {
  readonly field: Field;
  readonly choice: Case;
  readonly branch: PathBranch;
  /** The last of them has the name `*` where each value brings its own. */
  readonly steps: readonly ElementStep[];
  readonly attribute: WrittenName | undefined;
  /** The attribute that tells this case from the others. */
  readonly discriminator: AttributeTest | undefined;
  /** Whether the path says just where to write. If not, `steps` is empty. */
  readonly isWritable: boolean;
  readonly isObject: boolean;
  /** Whether each item is `{ name, value }`. */
  readonly isNamed: boolean;
  readonly isId: boolean;
  /** For a case of simple values. */
  readonly converter: Converter<unknown> | undefined;
  /** Whether a value is written as itself and no more: not as CDATA or XML, as an entry, or with a discriminator. */
  readonly isPlain: boolean;
  /** Set if a value is all the content of one child element, and takes nothing but its name to write. */
  readonly child: ElementStep | undefined;
  /** For a wildcard: whether it takes what is in a namespace. */
  readonly takes: ((namespace: string) => boolean) | undefined;
  /** For a case of objects: how those of each class are written, and the class that came last. */
  readonly variants: Map<Binding, Variant>;
  lastType: unknown;
  lastVariant: Variant | undefined;
}

/** How the objects of one class are written in one case of a field. */
export interface Variant {
  readonly layout: Layout;
  /** For `xsi:type`, if the class is not the declared one. */
  readonly typeName: TypeName | undefined;
}

/** Where in its object's element a field is written. */
export const enum Position {
  Attribute,
  Text,
  /** Each item is one child element. */
  Child,
  /** Further down, in elements that no other field shares. */
  Path,
  /** It takes a `PendingElement` to tell. */
  Other,
}

/** A field that is written, with a target for each of its cases. */
export interface Slot {
  readonly field: Field;
  /** These are the field's. */
  readonly key: string;
  readonly absent: unknown;
  readonly targets: readonly Target[];
  /** Set if every item goes to it. */
  readonly onlyTarget: Target | undefined;
  /** In a choice, the targets that instances of classes have been found to go to. */
  readonly targetsByType: Map<unknown, Target>;
  readonly position: Position;
  readonly isSingle: boolean;
  /** Whether it is a list with `min` or `max`. */
  readonly isCounted: boolean;
  /** Whether it is a list that writes the elements around its items even if there are none. */
  readonly hasEmptyWrapper: boolean;
  /** Whether `undefined` is plainly allowed. */
  readonly mayBeAbsent: boolean;
}

/** Which values of a field plainly mean that there is nothing to write and nothing to refuse. */
const enum Vacancy {
  None,
  Undefined,
  UndefinedOrEmpty,
}

/** How a class is written. */
export interface Layout {
  readonly plan: ClassPlan;
  readonly slots: readonly Slot[];
  /** Of each slot, its key and its vacancy. Most fields of a large schema are empty, and these tell so with no slot read. */
  readonly keys: readonly string[];
  readonly vacancies: readonly Vacancy[];
  /** By the index of the field. A read-only field has none. */
  readonly slotsByField: readonly (Slot | undefined)[];
  /** From the class option `attributes`. */
  readonly fixed: FixedAttributes | undefined;
  /** Whether its element's own text is a value, which indentation would change. */
  readonly hasText: boolean;
  /** Whether it holds other objects, and so can be part of a cycle. */
  readonly hasObjects: boolean;
  /** Whether it is an entry of a map whose value is an object in the same element. */
  readonly isGroupEntry: boolean;
  /** Whether it has hooks to run or choices to check. */
  readonly needsPreparing: boolean;
  /** Whether each field can be written by itself, provided that no exception is `null` or a list with items. */
  readonly isDirect: boolean;
  readonly exceptions: readonly Slot[];
}

const layouts = new WeakMap<ClassPlan, Layout>();

export function layoutOf(plan: ClassPlan): Layout {
  let layout = layouts.get(plan);
  if (layout !== undefined) return layout;
  const written = plan.fields.filter(({ options }) => !options.readOnly);
  const targetsByField = written.map((field) => field.cases.map((choice) => targetOf(field, choice)));
  markShared(targetsByField.flat());
  const slots = targetsByField.map(slotOf);
  const exceptions = slots.filter(({ field, position, hasEmptyWrapper }) =>
    position === Position.Text ? field.options.nillable : field.cases[0].kind === 'any-attribute' && !hasEmptyWrapper,
  );
  const targets = slots.flatMap((slot) => slot.targets);
  const attributes = attributesOption(plan.binding);
  layout = {
    plan,
    fixed: attributes && blame(plan.binding.name, () => fixedAttributes(attributes, plan.scope, 'invalid-model')),
    slots,
    keys: slots.map(({ key }) => key),
    vacancies: slots.map(vacancyOf),
    slotsByField: plan.fields.map((field) => slots.find((slot) => slot.field === field)),
    hasText: targets.some(({ choice, field, branch: { steps, attribute } }) =>
      field.options.mixed ? steps.length === 1 : choice.kind === 'value' && steps.length === 0 && !attribute,
    ),
    hasObjects: targets.some(({ choice }) => choice.kind === 'object'),
    isGroupEntry: plan.binding.type === MapEntry && plan.fields.some(({ isGroup }) => isGroup),
    needsPreparing: plan.beforeWrite.length > 0 || plan.choices.length > 0,
    isDirect:
      attributes === undefined &&
      plan.binding.type !== MapEntry &&
      areIndependent(slots.filter((slot) => slot.isSingle || !exceptions.includes(slot))),
    exceptions,
  };
  layouts.set(plan, layout);
  return layout;
}

/** Whether the slot at an index has nothing to write for a value. If this says no, it may still have nothing. */
export function isVacant({ vacancies }: Layout, at: number, value: unknown): boolean {
  if (value === undefined) return vacancies[at] !== Vacancy.None;
  return vacancies[at] === Vacancy.UndefinedOrEmpty && Array.isArray(value) && value.length === 0;
}

function vacancyOf({ mayBeAbsent, field }: Slot): Vacancy {
  return !mayBeAbsent ? Vacancy.None : field.shape === 'list' ? Vacancy.UndefinedOrEmpty : Vacancy.Undefined;
}

function slotOf(targets: readonly Target[]): Slot {
  const [{ field, choice, steps }] = targets;
  const { optional, required, min, max, mixed, emptyWrapper } = field.options;
  const hasEmptyWrapper = emptyWrapper === true && steps.length > 1;
  const isSingle = field.shape === 'single';
  const [position, ...others] = new Set(targets.map(positionOf));
  return {
    field,
    key: field.key,
    absent: field.absent,
    targets,
    onlyTarget: choice.name === undefined && !mixed ? targets[0] : undefined,
    targetsByType: new Map(),
    position: others.length === 0 ? position : Position.Other,
    isSingle,
    isCounted: !isSingle && (min ?? max) !== undefined,
    hasEmptyWrapper,
    mayBeAbsent: isSingle ? optional === true && !required : !min && !hasEmptyWrapper,
  };
}

function positionOf({ field, choice, steps, attribute, discriminator, isWritable }: Target): Position {
  const { shape, options } = field;
  if (!isWritable || (shape === 'single' && options.max === 0) || steps[0]?.isShared) return Position.Other;
  if (steps.length > 0) {
    if (choice.kind === 'any-attribute') return Position.Other;
    return steps.length === 1 && shape !== 'map' ? Position.Child : Position.Path;
  }
  if (choice.kind !== 'value' || choice.name !== undefined || shape !== 'single' || discriminator)
    return Position.Other;
  if (attribute === undefined) return isPlainText(field) ? Position.Text : Position.Other;
  return attribute.namespace === XSI_NAMESPACE || options.nillable ? Position.Other : Position.Attribute;
}

function isPlainText({ options: { content = 'own', cdata } }: Field): boolean {
  return (content === 'own' || content === 'all') && !cdata;
}

/** Whether no two of the fields can meet: in one attribute, or as text beside other content. */
function areIndependent(slots: readonly Slot[]): boolean {
  const attributes = slots.filter(({ position }) => position === Position.Attribute);
  const names = new Set(
    attributes.map(({ targets: [{ attribute }] }) => `${attribute?.localName} ${attribute?.namespace}`),
  );
  const hasText = slots.some(({ position }) => position === Position.Text);
  if (names.size < attributes.length || (hasText && slots.length > attributes.length + 1)) return false;
  return slots.every(({ position }) => position !== Position.Other);
}

/** Of a path's alternatives, the leftmost that can be written is. */
function targetOf(field: Field, choice: Case): Target {
  const { scope, options } = field;
  const namesItself = choice.kind === 'any-element' || options.key === NAME_KEY || options.content === 'outer';
  const writable = choice.path.branches.find(({ steps, attribute }) => {
    const isExact = (step: PathStep, index: number): boolean =>
      isWritableStep(step, namesItself && index === steps.length - 1);
    return steps.every(isExact) && (!attribute || choice.kind === 'any-attribute' || isExactName(attribute));
  });
  // The cases of a map are its entries, which see to `by` and `named` themselves.
  const isCase = choice.name !== undefined && field.shape !== 'map';
  const hasDiscriminator = isCase && options.by !== undefined && choice.name !== '*';
  const steps = writable?.steps.map((step) => stepOf(step, scope)) ?? [];
  const isObject = choice.kind === 'object';
  const isNamed = isCase && options.named === true;
  const isPlain = field.shape !== 'map' && isPlainText(field) && !hasDiscriminator;
  const isChild =
    steps.length === 1 && steps[0].tests.length + steps[0].contentTests.length === 0 && !writable?.attribute;
  return {
    field,
    choice,
    branch: writable ?? choice.path.branches[0],
    steps,
    attribute: writable?.attribute && nameOf(writable.attribute, 'attribute', scope),
    discriminator: hasDiscriminator
      ? { ...nameOf(discriminatorOf(options.by), 'attribute', scope), kind: 'equals', value: choice.name as string }
      : undefined,
    isWritable: writable !== undefined,
    isObject,
    isNamed,
    converter: choice.kind === 'value' ? choice.converter : undefined,
    isId: options.id === true,
    isPlain,
    child: isPlain && isChild && !isNamed && choice.kind !== 'any-element' ? steps[0] : undefined,
    takes: wildcardTest(field, choice),
    variants: new Map(),
    lastType: null,
    lastVariant: undefined,
  };
}

function wildcardTest(field: Field, choice: Case): Target['takes'] {
  const { branches } = choice.path;
  const isElement =
    choice.kind === 'any-element' && branches.every(({ steps }) => steps.at(-1)?.name.localName === '*');
  if (!isElement && choice.kind !== 'any-attribute') return undefined;
  const tests = branches.map((branch) => namespaceTest(field, choice, branch));
  return (namespace) => tests.some((takes) => takes(namespace));
}

function markShared(targets: readonly Target[]): void {
  const users = new Map<string, { readonly fields: Set<Field>; readonly steps: ElementStep[] }>();
  for (const { field, steps } of targets) {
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
