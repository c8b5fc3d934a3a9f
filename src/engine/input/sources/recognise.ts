import { XmlError } from '../../errors/xml-error.js';
import { charsetOf } from '../media-type.js';
import { asChunk, hasMethod, refuse } from './chunk.js';
import { type NodeStream, nodeStreamProducer } from './node-stream.js';
import { iteratorProducer, type Producer, webStreamProducer } from './producer.js';

/** The key under which an async iterable that wraps a message hands on the charset of its Content-Type. */
export const CHARSET = Symbol('charset');

/** A source's chunks, and what it says about itself. */
export interface Recognised {
  readonly producer: Producer;
  readonly charset?: string | undefined;
  readonly url?: string | undefined;
  /** Whether something has read from the source before. */
  readonly isBegun?: boolean | undefined;
}

/** Tells the kind of a source by its shape, so that other realms' classes and look-alikes are read too. */
export function recognise(source: unknown): Recognised {
  const chunk = asChunk(source);
  if (chunk !== undefined) return { producer: iteratorProducer([chunk].values()) };
  if (hasMethod(source, 'getReader')) return { producer: webStreamProducer(source as ReadableStream) };
  if (hasMethod(source, 'read') && hasMethod(source, 'on') && hasMethod(source, 'pipe')) {
    const stream = source as NodeStream;
    const charset = charsetOf(stream.headers?.['content-type']);
    return { producer: nodeStreamProducer(stream), charset, isBegun: stream.readableDidRead };
  }
  if (hasMethod(source, 'arrayBuffer') && hasMethod((source as Response).headers, 'get')) {
    const message = source as Response | Request;
    const charset = charsetOf(message.headers.get('content-type'));
    return { producer: bodyProducer(message), charset, url: message.url || undefined };
  }
  if (hasMethod(source, 'arrayBuffer') && hasMethod(source, 'stream')) {
    const blob = source as Blob;
    return { producer: recognise(blob.stream()).producer, charset: charsetOf(blob.type) };
  }
  if (hasMethod(source, Symbol.asyncIterator)) {
    const chunks = source as AsyncIterable<unknown> & { [CHARSET]?: string };
    return { producer: iteratorProducer(chunks[Symbol.asyncIterator]()), charset: chunks[CHARSET] };
  }
  if (hasMethod(source, Symbol.iterator)) {
    return { producer: iteratorProducer((source as Iterable<unknown>)[Symbol.iterator]()) };
  }
  return refuse(source, 'a string, bytes, a stream, a Response, a Blob or an iterable of chunks');
}

function bodyProducer(message: Response | Request): Producer {
  if (message.bodyUsed) {
    const advice = 'Pass what was read from it, or clone() it before the first reading.';
    throw new XmlError('invalid-argument', `The body has already been read. ${advice}`);
  }
  // Where bodies are not streams (React Native, and requests in Firefox), the property is missing.
  if (message.body === undefined) return iteratorProducer(wholeBody(message));
  return recognise(message.body ?? []).producer;
}

async function* wholeBody(message: Response | Request): AsyncGenerator<ArrayBuffer> {
  yield await message.arrayBuffer();
}
