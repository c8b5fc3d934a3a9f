import type { XmlInput, XmlSource } from '../../engine/input/source.js';
import type { XmlReader } from '../../engine/reader/xml-reader.js';
import type { XmlStreamReader } from '../../engine/reader/xml-stream-reader.js';
import type { Bindable } from '../model/binding.js';
import { documentReader } from './document-reader.js';
import type { UnmarshalOptions } from './options.js';
import { ReadState } from './read-state.js';

/**
 * Reads a document that is in memory, as a string or as bytes, into an instance of a class.
 *
 * ```ts
 * const feed = unmarshal(Feed, xml);
 * ```
 */
export function unmarshal<T extends object>(type: Bindable<T>, input: XmlInput, options: UnmarshalOptions = {}): T {
  const reader = documentReader(type, options);
  const state = new ReadState(options);
  try {
    reader.parser.parse(input, state, reader.parseOptions(state));
  } catch (thrown) {
    throw state.failure(thrown);
  }
  return state.finish() as T;
}

/**
 * Reads a document as it arrives, from a stream, a `Response`, a `Blob` or any iterable of chunks.
 *
 * ```ts
 * const feed = await unmarshalStream(Feed, await fetch(url));
 * ```
 */
export async function unmarshalStream<T extends object>(
  type: Bindable<T>,
  source: XmlSource,
  options: UnmarshalOptions = {},
): Promise<T> {
  const reader = documentReader(type, options);
  const state = new ReadState(options);
  return finishAfter(reader.parser.parseStream(source, state, reader.parseOptions(state)), state) as Promise<T>;
}

/**
 * Reads the element that a pull reader stands at, whatever its name, and leaves the reader at its end tag.
 * The class needs no `@XmlRoot`.
 */
export function unmarshalElement<T extends object>(type: Bindable<T>, reader: XmlReader, options?: UnmarshalOptions): T;
/** The same for a reader of a stream. */
export function unmarshalElement<T extends object>(
  type: Bindable<T>,
  reader: XmlStreamReader,
  options?: UnmarshalOptions,
): Promise<T>;
export function unmarshalElement(
  type: Bindable,
  source: XmlReader | XmlStreamReader,
  options: UnmarshalOptions = {},
): object {
  const reader = documentReader(type, options);
  const state = new ReadState(options);
  try {
    const reading = reader.elementParser.parseSubtree(source, state, reader.parseOptions(state));
    if (reading) return finishAfter(reading, state);
  } catch (thrown) {
    throw state.failure(thrown);
  }
  return state.finish();
}

async function finishAfter(reading: Promise<void>, state: ReadState): Promise<object> {
  try {
    await reading;
  } catch (thrown) {
    throw state.failure(thrown);
  }
  return state.finish();
}
