import { XmlError } from '../../engine/errors/xml-error.js';
import { checkOptions } from '../../engine/options.js';
import { Binding, bindingOf } from '../model/binding.js';
import { bindingFor, describeValue, isObject, isPlainObject } from '../plan/choose-case.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import type { Instance } from '../plan/field.js';
import { givenRoots } from '../plan/given-roots.js';
import { rootOf } from '../plan/root.js';
import { Archive } from '../preserve/archive.js';
import { checkSchemaOption, type OutputCheck } from '../xml-schema.js';
import { DocumentEmitter } from './emitter.js';
import { type ElementStep, isWritableStep, stepOf } from './layout.js';
import { declareModel, dropUnused } from './namespaces.js';
import type { MarshalOptions } from './options.js';
import { elementFor, PendingElement } from './pending-element.js';
import type { ExactOutput, Preservation, RootAsRead } from './preservation.js';
import { NodesTask } from './tasks.js';
import { variantOf } from './variants.js';
import { WriteState } from './write-state.js';

const NO_NAMESPACES = {};

/** The step that each class's own root is written by. */
const rootSteps = /* @__PURE__ */ new WeakMap<ClassPlan, ElementStep>();

/** A document whose root has been started. */
export interface Started {
  readonly emitter: DocumentEmitter;
  /** The prefixes that were declared on the root in case they are needed. */
  readonly prefixes: readonly string[];
  /** Where the root's start tag is in the output. */
  readonly rootStart: number;
  /** With the option `schema`, what every piece of the output must pass. */
  readonly check: OutputCheck | undefined;
  readonly exact: ExactOutput | undefined;
}

/** The whole text of a document that has been written to its end. */
export function finishDocument({ emitter: { state }, prefixes, rootStart, check, exact }: Started): string {
  state.finish();
  const written = dropUnused(state.writer.toString(), prefixes, rootStart);
  const xml = exact === undefined ? written : exact.text(written);
  check?.(xml, true);
  return xml;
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
  const given = bindingOf(hasType ? parameters[0] : (givenRoots.get(object) ?? object.constructor));
  const binding = bindingFor(given, object);
  if (binding === undefined) {
    throw new XmlError('invalid-argument', `Expected an instance of ${given.name}, but got ${describeValue(object)}.`);
  }
  checkOptions(options);
  const { xmlns, prefixes: callPrefixes, declaration = true, encoding } = options;
  const outerScope = (xmlns ?? callPrefixes) === undefined ? NO_NAMESPACES : { xmlns, prefixes: callPrefixes };
  // The class that is given says what the root is, and a subclass is then told by xsi:type.
  const declared = given.lineage.findLast((each) => options.root === undefined && each.declared.root !== undefined);
  const rootPlan = planOf(declared ? given : binding, outerScope);
  const plan = rootPlan.binding === binding ? rootPlan : planOf(binding, rootPlan.scope);
  const check =
    options.schema === undefined ? undefined : checkSchemaOption(options.schema).checkOutput(plan, encoding);
  const variant = variantOf(declared ?? given, plan);
  const preservation: Preservation = new Archive(object, variant.layout, options);
  const { writer, exact } = preservation;
  const state = new WriteState(writer, options.user, { binding: given, object });
  const emitter = new DocumentEmitter(state, preservation);
  const asRead = preservation.rootAsRead();
  // With xsi:type, a root may have been read into a class that has another root of its own.
  const keepsRoot = !hasType && options.root === undefined && asRead?.wasRoot;
  const element = keepsRoot
    ? new PendingElement(asRead.name, undefined, undefined)
    : rootElement(rootPlan, options.root === undefined ? asRead : undefined, options.root);
  const { name, localName, namespace } = element.name;
  try {
    if (declaration) writer.declaration(declaration === true ? undefined : declaration);
    const doctype = options.doctype ?? asRead?.doctype;
    for (const node of asRead?.beforeDoctype ?? []) emitter.node(node);
    if (doctype) writer.doctype(name, doctype);
    for (const node of asRead?.afterDoctype ?? []) emitter.node(node);
    if (asRead?.afterRoot.length) emitter.push(new NodesTask(asRead.afterRoot, undefined));
    writer.start(name, namespace);
    const rootStart = writer.buffered;
    // A root that was read with `preserve` has its own declarations.
    const prefixes = asRead
      ? []
      : declareModel(writer, rootPlan, name === localName ? namespace : (plan.scope.xmlns ?? ''));
    emitter.object(variant, object, undefined, element.name, element);
    return { emitter, prefixes, rootStart, check, exact };
  } catch (thrown) {
    throw state.locate(thrown);
  }
}

function rootElement(plan: ClassPlan, asRead: RootAsRead | undefined, name: string | undefined): PendingElement {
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
