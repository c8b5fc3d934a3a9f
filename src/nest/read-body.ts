import { type Bindable, fromPlain } from '../binding/index.js';
import { bindingOf, dataProblems } from '../binding/internal.js';
import { XmlError } from '../engine/index.js';
import { unmarshalRequest, type XmlRequest, type XmlRequestOptions } from '../http/index.js';
import { blameClient } from '../http/internal.js';
import type { PlatformRequest } from './platform.js';

/** Reads an XML body as it arrives, or from what a text or raw body parser has left. */
export function readXmlBody(type: Bindable, request: PlatformRequest, options: XmlRequestOptions): Promise<object> {
  const { body, headers, raw } = request;
  if (typeof body !== 'string' && !(body instanceof Uint8Array)) {
    return unmarshalRequest(type, raw ?? (request as XmlRequest), options);
  }
  // The parser has undone any compression, and a text parser the encoding too.
  const given = headers['content-type'] ?? '';
  const contentType = typeof body === 'string' ? `${given.split(';')[0]}; charset=utf-8` : given;
  return unmarshalRequest(type, new Response(body as BodyInit, { headers: { 'content-type': contentType } }), options);
}

/** Makes an instance of parsed JSON, and holds it to all that the binding asks of XML. */
export function readJsonBody(type: Bindable, body: unknown, { user, onError }: XmlRequestOptions): object {
  try {
    const instance = fromPlain(type, body);
    const problems = dataProblems(bindingOf(type), instance, {
      user,
      readOnly: true,
      leave({ afterRead }, object, parent) {
        for (const hook of afterRead) hook(object, { user, parent });
      },
    });
    if (problems.length === 0) return instance;
    if (problems.length === 1 || onError !== 'collect') throw problems[0];
    throw new XmlError('multiple-errors', `The body has ${problems.length} errors.`, { errors: problems });
  } catch (thrown) {
    throw blameClient(thrown);
  }
}
