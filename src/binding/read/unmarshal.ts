import type { XmlInput, XmlParser, XmlReader, XmlSource, XmlStreamReader } from '../../engine/index.js';
import type { Bindable, InstanceOf } from '../model/binding.js';
import { type DocumentReader, documentReader } from './document-reader.js';
import type { UnmarshalOptions } from './options.js';
import { ReadState } from './read-state.js';

/** Reads a document into the first of several classes whose root element it has, such as a result or an error. */
export function unmarshal<const Types extends readonly Bindable[]>(
  types: Types,
  input: XmlInput,
  options?: UnmarshalOptions,
): InstanceOf<Types[number]>;
/**
 * Reads a document that is in memory, as a string or as bytes, into an instance of a class.
 *
 * ```ts
 * const feed = unmarshal(Feed, xml);
 * ```
 */
export function unmarshal<T extends object>(type: Bindable<T>, input: XmlInput, options?: UnmarshalOptions): T;
export function unmarshal(
  type: Bindable | readonly Bindable[],
  input: XmlInput,
  options: UnmarshalOptions = {},
): object {
  const reader = documentReader(type, options);
  return parseWith(reader, reader.parser, input, options);
}

/** Reads a document in memory with one of a reader's parsers. */
export function parseWith(
  reader: DocumentReader,
  parser: XmlParser<ReadState>,
  input: XmlInput,
  options: UnmarshalOptions,
): object {
  const state = new ReadState(options);
  try {
    parser.parse(input, state, reader.parseOptions(state));
  } catch (thrown) {
    throw state.failure(thrown);
  }
  return state.finish();
}

/** Reads a document as it arrives, into the first of several classes whose root element it has. */
export function unmarshalStream<const Types extends readonly Bindable[]>(
  types: Types,
  source: XmlSource,
  options?: UnmarshalOptions,
): Promise<InstanceOf<Types[number]>>;
/**
 * Reads a document as it arrives, from a stream, a `Response`, a `Blob` or any iterable of chunks.
 *
 * ```ts
 * const feed = await unmarshalStream(Feed, await fetch(url));
 * ```
 */
export function unmarshalStream<T extends object>(
  type: Bindable<T>,
  source: XmlSource,
  options?: UnmarshalOptions,
): Promise<T>;
export async function unmarshalStream(
  type: Bindable | readonly Bindable[],
  source: XmlSource,
  options: UnmarshalOptions = {},
): Promise<object> {
  const reader = documentReader(type, options);
  const state = new ReadState(options);
  return finishAfter(reader.parser.parseStream(source, state, reader.parseOptions(state)), state);
}

/** Reads the element that a pull reader stands at, into the first of several classes that has it as its root. */
export function unmarshalElement<const Types extends readonly Bindable[]>(
  types: Types,
  reader: XmlReader,
  options?: UnmarshalOptions,
): InstanceOf<Types[number]>;
/** The same for a reader of a stream. */
export function unmarshalElement<const Types extends readonly Bindable[]>(
  types: Types,
  reader: XmlStreamReader,
  options?: UnmarshalOptions,
): Promise<InstanceOf<Types[number]>>;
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
  type: Bindable | readonly Bindable[],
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
