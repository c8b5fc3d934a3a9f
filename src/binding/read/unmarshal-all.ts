import type { XmlSource } from '../../engine/index.js';
import { parseSequence } from '../../engine/internal.js';
import type { Bindable, InstanceOf } from '../model/binding.js';
import { type DocumentReader, documentReader } from './document-reader.js';
import { ListItem } from './fault-policy.js';
import type { UnmarshalOptions } from './options.js';
import { ReadState } from './read-state.js';

/** Reads documents that follow each other, each into the first of several classes whose root element it has. */
export function unmarshalAll<const Types extends readonly Bindable[]>(
  types: Types,
  source: XmlSource,
  options?: UnmarshalOptions,
): AsyncIterableIterator<InstanceOf<Types[number]>>;
/**
 * Reads documents that follow each other, as in a log or on a socket, or elements with no root around them. Each is
 * handed out as soon as its root element has ended, and none is kept. Leaving the loop releases the source.
 *
 * ```ts
 * for await (const event of unmarshalAll(LogEvent, createReadStream('events.log'))) console.log(event.level);
 * ```
 */
export function unmarshalAll<T extends object>(
  type: Bindable<T>,
  source: XmlSource,
  options?: UnmarshalOptions,
): AsyncIterableIterator<T>;
export function unmarshalAll(
  type: Bindable | readonly Bindable[],
  source: XmlSource,
  options: UnmarshalOptions = {},
): AsyncIterableIterator<object> {
  return documents(documentReader(type, options), source, options);
}

async function* documents(
  reader: DocumentReader,
  source: XmlSource,
  options: UnmarshalOptions,
): AsyncGenerator<object> {
  let state: ReadState | undefined;
  /** To `onError: 'skip'`, each document is an item of a list. */
  let item: ListItem | undefined;
  function next() {
    state = new ReadState(options);
    state.item = item = state.skips ? new ListItem(undefined) : undefined;
    return { user: state, options: reader.parseOptions(state) };
  }
  try {
    for await (const ended of parseSequence(reader.parser, source, next)) {
      state = undefined;
      const root = ended.finish();
      if (!item?.isLost) yield root;
    }
  } catch (thrown) {
    throw state ? state.failure(thrown) : thrown;
  }
}
