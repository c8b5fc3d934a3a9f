import type { Bindable } from '../model/binding.js';
import type { MarshalOptions, XmlData } from './options.js';
import { finishDocument, startDocument } from './start-document.js';

/**
 * Writes an object as a document, by the class or the binding that is given. It may be a plain object of that shape.
 *
 * ```ts
 * const xml = marshal(Feed, { title: 'News', entries: [] });
 * ```
 */
export function marshal<T extends object>(
  type: Bindable<T>,
  data: XmlData<NoInfer<T>>,
  options?: MarshalOptions,
): string;
/**
 * Writes an instance of a bound class as a document.
 *
 * ```ts
 * const xml = marshal(feed, { indent: 2 });
 * ```
 */
export function marshal(instance: object, options?: MarshalOptions): string;
export function marshal(...parameters: unknown[]): string {
  const started = startDocument(parameters);
  const { emitter } = started;
  const { state } = emitter;
  try {
    emitter.writeToEnd();
    return finishDocument(started);
  } catch (thrown) {
    void emitter.abandon();
    throw state.locate(thrown);
  }
}
