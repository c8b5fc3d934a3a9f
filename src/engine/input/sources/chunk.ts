import { XmlError } from '../../errors/xml-error.js';

/** A part of a document, cut anywhere. */
export type Chunk = string | Uint8Array;

/** Text as it is, and any buffer or view as bytes, with no copy. `instanceof` alone would miss those of other realms. */
export function asChunk(value: unknown): Chunk | undefined {
  if (typeof value === 'string' || value instanceof Uint8Array) return value;
  if (ArrayBuffer.isView(value)) {
    // A detached buffer, whose length is 0, cannot be viewed.
    return value.buffer.byteLength
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : new Uint8Array();
  }
  const tag = tagOf(value);
  if (tag !== 'ArrayBuffer' && tag !== 'SharedArrayBuffer') return undefined;
  return (value as ArrayBuffer).byteLength ? new Uint8Array(value as ArrayBuffer) : new Uint8Array();
}

/** The input of a synchronous function, or an error that says what to call instead. */
export function toChunk(input: unknown): Chunk {
  return asChunk(input) ?? refuse(input, 'a string, a Uint8Array or an ArrayBuffer');
}

/** Refuses what was passed for a document. */
export function refuse(given: unknown, expected: string): never {
  throw new XmlError('invalid-argument', `Expected XML as ${expected}, but got ${kindOf(given)}. ${adviceOn(given)}`);
}

/** Names a value's kind for a message, with its article. */
export function kindOf(value: unknown): string {
  if (value == null) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  const name = value.constructor?.name || tagOf(value);
  if (name === 'Object') return 'a plain object';
  return `${/^[AEIO]/i.test(name) ? 'an' : 'a'} ${name}`;
}

/** Whether `value` has a method of this name. */
export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[name] === 'function';
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

function adviceOn(given: unknown): string {
  if (typeof given === 'function') return 'Call it, and pass what it returns.';
  if (given === null || typeof given !== 'object')
    return 'Check that the document was loaded, and the order of the arguments.';
  if (hasMethod(given, 'then')) return 'Await it first.';
  if (tagOf(given) === 'URL') return 'Nothing is opened for you: pass the contents, a stream or a Response.';
  if (
    [Symbol.asyncIterator, Symbol.iterator, 'getReader', 'pipe', 'arrayBuffer'].some((key) => hasMethod(given, key))
  ) {
    return 'To read what arrives in chunks, await unmarshalStream, parseStream or readFeedStream.';
  }
  return 'If it has been parsed already, by a body parser for one, pass the original text or bytes instead.';
}
