import { XmlError, type XmlWriter } from '../../engine/index.js';
import { Binding, bindingOf } from '../model/binding.js';
import { bindingFor, describeValue, isObject, isPlainObject } from '../plan/choose-case.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import type { Instance } from '../plan/field.js';
import { givenRoots } from '../plan/given-roots.js';
import { rootOf } from '../plan/root.js';
import { fixedAttributes } from './fixed-attributes.js';
import type { Variant } from './layout.js';
import { checkMarshalOptions, type MarshalOptions } from './options.js';
import { elementFor, PendingElement } from './pending-element.js';
import type { RootAsRead } from './preservation.js';
import { declareFixed } from './start-tag.js';
import { type ElementStep, isWritableStep, stepOf } from './steps.js';
import { variantOf } from './variants.js';

const NO_NAMESPACES = {};

/** The step that each class's own root is written by. */
const rootSteps = /* @__PURE__ */ new WeakMap<ClassPlan, ElementStep>();

/** The outermost object that one call writes. */
export interface RootObject {
  readonly object: Instance;
  readonly options: MarshalOptions;
  /** Whether the call names a class. If not, `given` is the object's own. */
  readonly hasType: boolean;
  readonly given: Binding;
  /** The plan of the class that says what the root element is. */
  readonly rootPlan: ClassPlan;
  readonly variant: Variant;
}

/** Checks the arguments of `marshal`: an instance, or a class and an object; then the options. */
export function rootObjectOf(parameters: readonly unknown[]): RootObject {
  const hasType = typeof parameters[0] === 'function' || parameters[0] instanceof Binding;
  const [object, options = {}] = parameters.slice(hasType ? 1 : 0) as [Instance, MarshalOptions?];
  if (!isObject(object) || (!hasType && isPlainObject(object))) {
    const advice = 'To write a plain object, pass its class first: marshal(Class, object).';
    throw new XmlError(
      'invalid-argument',
      `Expected an instance of a bound class, but got ${describeValue(object)}. ${advice}`,
    );
  }
  const given = bindingOf(hasType ? parameters[0] : (givenRoots.get(object) ?? object.constructor));
  const binding = bindingFor(given, object);
  if (binding === undefined) {
    throw new XmlError('invalid-argument', `Expected an instance of ${given.name}, but got ${describeValue(object)}.`);
  }
  checkMarshalOptions(options);
  const { xmlns, prefixes } = options;
  const outerScope = (xmlns ?? prefixes) === undefined ? NO_NAMESPACES : { xmlns, prefixes };
  // The class that is given says what the root is, and a subclass is then told by xsi:type.
  const declared = given.lineage.findLast((each) => options.root === undefined && each.declared.root !== undefined);
  const rootPlan = planOf(declared ? given : binding, outerScope);
  const plan = rootPlan.binding === binding ? rootPlan : planOf(binding, rootPlan.scope);
  return { object, options, hasType, given, rootPlan, variant: variantOf(declared ?? given, plan) };
}

/** The element to write the object as. */
export function rootElementOf(
  { hasType, options, rootPlan }: RootObject,
  asRead: RootAsRead | undefined,
): PendingElement {
  if (options.root !== undefined) return modelledRoot(rootPlan, undefined, options.root);
  // With xsi:type, a root may have been read into a class that has another root of its own.
  if (!hasType && asRead?.wasRoot) return new PendingElement(asRead.name, undefined, undefined);
  return modelledRoot(rootPlan, asRead, undefined);
}

/** Gives the open root element the call's option `attributes`, and returns the declarations among them. */
export function putCallAttributes(
  writer: XmlWriter,
  element: PendingElement,
  { options, variant }: RootObject,
): ReadonlyMap<string, string> | undefined {
  if (options.attributes === undefined) return undefined;
  const { declarations, attributes } = fixedAttributes(
    options.attributes,
    variant.layout.plan.scope,
    'invalid-argument',
  );
  declareFixed(writer, declarations, element.name);
  for (const { name, value } of attributes) element.addAttribute({ name, value, isGiven: true });
  return declarations;
}

function modelledRoot(plan: ClassPlan, asRead: RootAsRead | undefined, name: string | undefined): PendingElement {
  const { binding } = plan;
  const known = name === undefined && asRead === undefined ? rootSteps.get(plan) : undefined;
  if (known !== undefined) return elementFor(known, undefined);
  const root = rootOf(plan, name);
  const steps = root?.path.branches.map(({ steps }) => steps[0]) ?? [];
  const wasRoot = (step: (typeof steps)[number]): boolean =>
    step.name.localName === '*' || step.name.localName.toLowerCase() === asRead?.name.localName.toLowerCase();
  if (asRead && (root === undefined || steps.some(wasRoot)))
    return new PendingElement(asRead.name, undefined, undefined);
  const step = steps.find((each) => isWritableStep(each));
  if (root && step) {
    const element = elementFor(stepOf(step, root.scope), undefined);
    if (name === undefined) rootSteps.set(plan, element.step as ElementStep);
    return element;
  }
  const reason = `${binding.name} does not name the root element to write. Add @XmlRoot('name'), or pass the option root.`;
  throw new XmlError(root ? 'unwritable-path' : 'invalid-model', reason);
}
