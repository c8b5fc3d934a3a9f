import { Archive } from '../preserve/archive.js';
import { checkSchemaOption, type OutputCheck } from '../xml-schema.js';
import { DocumentEmitter } from './emitter.js';
import { declareModel, dropUnused } from './namespaces.js';
import type { ExactOutput, Preservation } from './preservation.js';
import { putCallAttributes, rootElementOf, rootObjectOf } from './root-object.js';
import { NodesTask } from './tasks.js';
import { WriteState } from './write-state.js';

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
  const root = rootObjectOf(parameters);
  const { object, options, given, rootPlan, variant } = root;
  const { plan } = variant.layout;
  const { declaration = true, encoding } = options;
  const check =
    options.schema === undefined ? undefined : checkSchemaOption(options.schema).checkOutput(plan, encoding);
  const preservation: Preservation = new Archive(object, variant.layout, options);
  const { writer, exact } = preservation;
  const state = new WriteState(writer, options.user, { binding: given, object });
  const emitter = new DocumentEmitter(state, preservation);
  const asRead = preservation.rootAsRead();
  const element = rootElementOf(root, asRead);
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
    const declared = asRead
      ? []
      : declareModel(writer, rootPlan, name === localName ? namespace : (plan.scope.xmlns ?? ''));
    const asked = putCallAttributes(writer, element, root);
    const prefixes = asked === undefined ? declared : declared.filter((prefix) => !asked.has(prefix));
    emitter.object(variant, object, undefined, element.name, element);
    return { emitter, prefixes, rootStart, check, exact };
  } catch (thrown) {
    throw state.locate(thrown);
  }
}
