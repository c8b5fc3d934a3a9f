import { XmlError } from '../../engine/errors/xml-error.js';
import { checkOptions } from '../../engine/options.js';
import type { XmlDoctypeOptions } from '../../engine/writer/doctype.js';
import { internalSubset } from '../../engine/writer/internal-subset.js';
import { XmlWriter } from '../../engine/writer/xml-writer.js';
import type { Memo, Outside } from '../memo.js';
import { Binding, bindingOf } from '../model/binding.js';
import { bindingFor, describeValue, isObject, isPlainObject } from '../plan/choose-case.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import type { Instance } from '../plan/field.js';
import { rootOf } from '../plan/root.js';
import { Draft, draftFor, nameAsRead } from './draft.js';
import { memoOf } from './draft-object.js';
import { Emitter } from './emitter.js';
import { layoutOf, namesPlace, type Step, stepOf } from './layout.js';
import { declareModel } from './namespaces.js';
import type { MarshalOptions } from './options.js';
import { Writing } from './writing.js';

const NO_NAMESPACES = {};

/** The step that each class's own root is written by. */
const rootSteps = /* @__PURE__ */ new WeakMap<ClassPlan, Step>();

/** A document whose root has been started. */
export interface Started {
  readonly emitter: Emitter;
  /** The prefixes that were declared on the root in case they are needed. */
  readonly prefixes: readonly string[];
}

/** Starts the document for the arguments of `marshal`: an instance, or a class and an object; then the options. */
export function startDocument(parameters: readonly unknown[]): Started {
  const hasType = typeof parameters[0] === 'function' || parameters[0] instanceof Binding;
  const [object, options = {}] = parameters.slice(hasType ? 1 : 0) as [Instance, MarshalOptions?];
  if (!isObject(object) || (!hasType && isPlainObject(object))) {
    const advice = 'To write a plain object, pass its class first: marshal(Class, object).';
    throw new XmlError(
      'invalid-argument',
      `Expected an instance of a bound class, but got ${describeValue(object)}. ${advice}`,
    );
  }
  const given = bindingOf(hasType ? parameters[0] : object.constructor);
  const binding = bindingFor(given, object);
  if (binding === undefined) {
    throw new XmlError('invalid-argument', `Expected an instance of ${given.name}, but got ${describeValue(object)}.`);
  }
  checkOptions(options);
  const { xmlns, prefixes: callPrefixes, declaration = true, indent, newline, quote, encoding } = options;
  const place = (xmlns ?? callPrefixes) === undefined ? NO_NAMESPACES : { xmlns, prefixes: callPrefixes };
  // The class that is given says what the root is, and a subclass is then told by xsi:type.
  const declared = given.lineage.findLast((each) => options.root === undefined && each.declared.root !== undefined);
  const rootPlan = planOf(declared ? given : binding, place);
  const plan = rootPlan.binding === binding ? rootPlan : planOf(binding, rootPlan.scope);
  const memo = memoOf(object, binding);
  const writer = new XmlWriter({ indent, newline, quote, encoding });
  const writing = new Writing(writer, options.user);
  const emitter = new Emitter(writing);
  // With xsi:type, a root may have been read into a class that has another root of its own.
  const keepsRoot = !hasType && options.root === undefined && memo?.element.isRoot;
  const draft = keepsRoot
    ? new Draft(nameAsRead(memo.element), undefined, undefined)
    : rootDraft(rootPlan, options.root === undefined ? memo : undefined, options.root);
  try {
    if (declaration) writer.declaration(declaration === true ? undefined : declaration);
    const outside = memo?.element.outside;
    const doctype = options.doctype ?? keptDoctype(outside);
    if (outside || doctype) emitter.outside(outside, draft.name.name, doctype || undefined);
    writer.start(draft.name.name, draft.name.namespace);
    const { name, localName, namespace } = draft.name;
    // A root that was read with `preserve` has its own declarations.
    const isFresh = memo === undefined;
    const prefixes = isFresh
      ? declareModel(writer, rootPlan, name === localName ? namespace : (plan.scope.xmlns ?? ''))
      : [];
    emitter.object(draft, declared ?? given, layoutOf(plan), object);
    return { emitter, prefixes };
  } catch (thrown) {
    throw writing.locate(thrown);
  }
}

function keptDoctype(outside: Outside | undefined): XmlDoctypeOptions | undefined {
  if (outside?.doctype === undefined) return undefined;
  const { publicId, systemId, internalSubset: text } = outside.doctype;
  return { publicId, systemId, subset: text === undefined ? undefined : internalSubset(text) };
}

function rootDraft(plan: ClassPlan, memo: Memo | undefined, name: string | undefined): Draft {
  const { binding } = plan;
  const known = name === undefined && memo === undefined ? rootSteps.get(plan) : undefined;
  if (known !== undefined) return draftFor(known, undefined);
  const root = rootOf(plan, name);
  const steps = root?.path.branches.map(({ steps }) => steps[0]) ?? [];
  const wasRoot = (step: (typeof steps)[number]): boolean =>
    step.name.localName === '*' || step.name.localName.toLowerCase() === memo?.element.localName.toLowerCase();
  if (memo && (root === undefined || steps.some(wasRoot)))
    return new Draft(nameAsRead(memo.element), undefined, undefined);
  const step = steps.find((each) => namesPlace(each));
  if (root && step) {
    const draft = draftFor(stepOf(step, root.scope), undefined);
    if (name === undefined) rootSteps.set(plan, draft.step as Step);
    return draft;
  }
  const reason = `${binding.name} does not name the root element to write. Add @XmlRoot('name'), or pass the option root.`;
  throw new XmlError(root ? 'unwritable-path' : 'invalid-model', reason);
}
