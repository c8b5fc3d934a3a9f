import { XmlError } from '../engine/index.js';
import { quote } from '../engine/internal.js';
import { XmlRequestError } from './request-error.js';

/**
 * A `Request`, or the `IncomingMessage` of a Node server: Express's `req`, or Fastify's `request.raw`.
 * They are known by shape, so neither the DOM's typings nor Node's are needed.
 */
export type XmlRequest =
  | { readonly bodyUsed: boolean; readonly headers: { get(name: string): string | null } }
  | (AsyncIterable<Uint8Array | string> & {
      readonly headers: { readonly [name: string]: string | string[] | undefined };
    });

/** A header's value in lower case, or `''`. */
export function headerOf(request: XmlRequest, name: string): string {
  if (request?.headers == null) {
    throw new XmlError('invalid-argument', 'Pass the Request or IncomingMessage itself, not its body.');
  }
  const { headers } = request;
  const value = typeof headers.get === 'function' ? headers.get(name) : (headers as Record<string, unknown>)[name];
  return String(value ?? '').toLowerCase();
}

/** RFC 7303: `application/xml`, `text/xml`, and any type with the suffix `+xml`. */
const XML_TYPE = /^\s*(?:(?:application|text)\/xml|[^\s/;]+\/[^\s/;]+\+xml)\s*(?:;|$)/;

/** Refuses a request that does not say that it is XML. */
export function checkMediaType(request: XmlRequest): void {
  const type = headerOf(request, 'content-type');
  if (XML_TYPE.test(type)) return;
  const found = type === '' ? 'The request has no Content-Type' : `The Content-Type is ${quote(type)}`;
  throw unsupported(`${found}. Send XML, as application/xml.`);
}

/** How the body is compressed, if it is (RFC 9110, 8.4.1). */
export function compressionOf(request: XmlRequest): 'gzip' | 'deflate' | undefined {
  const coding = headerOf(request, 'content-encoding');
  if (coding === '' || coding === 'identity') return undefined;
  if (coding === 'gzip' || coding === 'x-gzip') return 'gzip';
  if (coding === 'deflate') return coding;
  // RFC 9110, 12.5.3: by this header a client tells a refused coding from a refused media type.
  const headers = { 'accept-encoding': 'gzip, deflate' };
  throw unsupported(`The Content-Encoding is ${quote(coding)}. Use gzip, deflate or none.`, headers);
}

function unsupported(reason: string, headers?: Record<string, string>): XmlRequestError {
  return new XmlRequestError(415, new XmlError('unsupported-media-type', reason), headers);
}
