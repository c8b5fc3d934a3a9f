import { XmlError } from '../../engine/index.js';
import { type Chunk, charsetOf, parameterOf } from '../../engine/internal.js';
import type { ReceivedXml } from '../message/envelope.js';
import type { WrittenMessage } from '../message/write-message.js';
import type { SoapVersion } from '../port.js';
import { VERSIONS } from '../versions.js';
import { joinParts, splitParts } from './multipart.js';
import { extractAttachments, inlineAttachments } from './xop.js';

/** The body of an HTTP message, with its media type. */
export interface Packet {
  readonly contentType: string;
  readonly body: string | Uint8Array;
}

/** Whether a media type is that of a message with attachments. */
export function isMultipart(contentType: string): boolean {
  return /^\s*multipart\/related\b/i.test(contentType);
}

/** An action as a quoted string of HTTP, which has no room for line breaks or for more than ASCII. */
export function quoteAction(action: string): string {
  return `"${action.replace(/[^ -~]+/gu, (text) => encodeURIComponent(text)).replace(/["\\]/g, '\\$&')}"`;
}

/** An envelope as it is sent: alone, or with `mtom` in a package with its binary values. */
export function pack({ xml, objects }: WrittenMessage, version: SoapVersion, mtom: boolean, action = ''): Packet {
  const { mediaType } = VERSIONS[version];
  const actionParameter = version === '1.2' && action !== '' ? `; action=${quoteAction(action)}` : '';
  if (!mtom) return { contentType: `${mediaType}; charset=utf-8${actionParameter}`, body: xml };
  const unique = crypto.randomUUID();
  const extracted = extractAttachments(xml, objects, unique);
  const root = {
    id: `0.${unique}@xmlbind`,
    contentType: `application/xop+xml; charset=utf-8; type="${mediaType}"`,
    bytes: new TextEncoder().encode(extracted.xml),
  };
  const parameters = `type="application/xop+xml"; start="<${root.id}>"; start-info="${mediaType}"${actionParameter}`;
  return {
    contentType: `multipart/related; boundary="${unique}"; ${parameters}`,
    body: joinParts([root, ...extracted.parts], unique),
  };
}

/** The envelope in a body that was received. Attachments become base64 in it, up to `maxBytes` in all. */
export function unpack(bytes: Uint8Array, contentType: string, maxBytes: number): ReceivedXml {
  if (!isMultipart(contentType)) return { xml: bytes, charset: charsetOf(contentType) };
  const parts = splitParts(bytes, parameterOf(contentType, 'boundary'));
  const start = parameterOf(contentType, 'start')?.replace(/^<|>$/g, '');
  // RFC 2387 §3.2: the root is the first part, unless `start` names another.
  const root = parts.find(({ id }) => id === start) ?? parts[0];
  if (root === undefined) throw new XmlError('invalid-attachment', 'The multipart message has no parts.');
  const received = { xml: root.bytes, charset: charsetOf(root.contentType) };
  return inlineAttachments(received, parts, maxBytes);
}

/** The chunks of a body as one array. */
export async function collect(chunks: AsyncIterable<Chunk> | Iterable<Chunk>): Promise<Uint8Array> {
  let bytes = new Uint8Array(0);
  let size = 0;
  for await (const each of chunks) {
    const chunk = typeof each === 'string' ? new TextEncoder().encode(each) : each;
    if (size + chunk.length > bytes.length) {
      const larger = new Uint8Array(Math.max(size + chunk.length, bytes.length * 2));
      larger.set(bytes.subarray(0, size));
      bytes = larger;
    }
    bytes.set(chunk, size);
    size += chunk.length;
  }
  return bytes.subarray(0, size);
}
