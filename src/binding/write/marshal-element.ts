import { XmlError, XmlWriter } from '../../engine/index.js';
import type { Bindable } from '../model/binding.js';
import { describeValue } from '../plan/choose-case.js';
import { Archive } from '../preserve/archive.js';
import { DocumentEmitter } from './emitter.js';
import type { MarshalElementOptions, XmlData } from './options.js';
import { putCallAttributes, rootElementOf, rootObjectOf } from './root-object.js';
import { spell } from './start-tag.js';
import { WriteState } from './write-state.js';

/** Writes an object into an open `XmlWriter`, by the class or the binding that is given. It may be a plain object. */
export function marshalElement<T extends object>(
  writer: XmlWriter,
  type: Bindable<T>,
  data: XmlData<NoInfer<T>>,
  options?: MarshalElementOptions,
): void;
/**
 * Writes an instance as the next element of an open `XmlWriter`. Its name is that in `@XmlRoot`, or the option `root`.
 * It uses the prefixes that the writer has in scope, and declares other namespaces where they are needed.
 *
 * ```ts
 * writer.start('orders');
 * for (const order of orders) marshalElement(writer, order);
 * ```
 */
export function marshalElement(writer: XmlWriter, instance: object, options?: MarshalElementOptions): void;
export function marshalElement(writer: XmlWriter, ...parameters: unknown[]): void {
  if (!(writer instanceof XmlWriter)) {
    const reason = `marshalElement() takes an XmlWriter from 'xmlbind/engine' first, but got ${describeValue(writer)}.`;
    throw new XmlError('invalid-argument', reason);
  }
  const root = rootObjectOf(parameters);
  const { object, options, given, variant } = root;
  const archive = new Archive(object, variant.layout, {}, writer);
  const state = new WriteState(writer, options.user, { binding: given, object });
  state.followsPrefixes = true;
  const emitter = new DocumentEmitter(state, archive);
  const element = rootElementOf(root, archive.rootAsRead());
  const { name, step } = element;
  writer.start(step === undefined ? name.name : spell(state, name, variant.layout), name.namespace);
  try {
    putCallAttributes(writer, element, root);
    emitter.object(variant, object, undefined, name, element);
    emitter.writeToEnd();
  } catch (thrown) {
    void emitter.abandon();
    const error = state.locate(thrown);
    writer.fail(error);
    throw error;
  }
}
