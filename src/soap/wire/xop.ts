// XOP, the packaging of MTOM: an attachment stands for the base64 text of an element. The binding, a schema and the
// hooks all see that text, so none of them needs to know of attachments, and a signature covers their content.
import { encodeBase64 } from '../../binding/internal.js';
import { quote } from '../../engine/internal.js';
import { errorAt } from '../message/elements.js';
import { openRoot, type ReceivedXml } from '../message/envelope.js';
import type { MimePart } from './multipart.js';

const XOP_NAMESPACE = 'http://www.w3.org/2004/08/xop/include';

/** Replaces each `xop:Include` by its attachment as base64 (XOP §3.2). */
export function inlineAttachments(received: ReceivedXml, parts: readonly MimePart[], maxBytes: number): ReceivedXml {
  const byId = new Map(parts.map((part) => [part.id, part]));
  const reader = openRoot(received);
  const pieces = ['\n'.repeat(reader.line - 1), reader.raw];
  let size = 0;
  for (const type of reader.tokens()) {
    if (type !== 'start-tag' || reader.localName !== 'Include' || reader.namespace !== XOP_NAMESPACE) {
      pieces.push(reader.raw);
      continue;
    }
    const href = reader.attribute('href')?.trim() ?? '';
    const id = /^cid:/i.test(href) ? href.slice('cid:'.length) : '';
    const part = byId.get(percentDecoded(id)) ?? byId.get(id);
    if (!part) throw errorAt(reader, 'invalid-attachment', `The message has no attachment ${quote(href)}.`);
    // One attachment may be included many times.
    size += part.bytes.length;
    if (size > maxBytes) {
      throw errorAt(reader, 'limit-exceeded', `The attachments come to more than the limit of ${maxBytes} bytes.`);
    }
    pieces.push(encodeBase64(part.bytes));
    reader.skipSubTree();
  }
  return { xml: pieces.join('') };
}

/** Replaces each element's text that is the base64 of a binary value in `objects` by an `xop:Include` (XOP §3.1). */
export function extractAttachments(
  xml: string,
  objects: readonly object[],
  unique: string,
): { xml: string; parts: MimePart[] } {
  const values = new Map(binaryValuesIn(objects).map((bytes) => [encodeBase64(bytes), bytes]));
  const parts: MimePart[] = [];
  if (values.size === 0) return { xml, parts };
  const reader = openRoot({ xml });
  const pieces = [reader.raw];
  let previous = reader.type;
  let contentType: string | undefined;
  let bytes: Uint8Array | undefined;
  for (const type of reader.tokens()) {
    if (bytes && type === 'end-tag') {
      const id = `${parts.length + 1}.${unique}@xmlbind`;
      parts.push({ id, contentType: contentType ?? 'application/octet-stream', bytes });
      pieces[pieces.length - 1] = `<xop:Include xmlns:xop="${XOP_NAMESPACE}" href="cid:${id}"/>`;
    }
    if (type === 'start-tag') {
      const said = reader.attributes.find(({ localName, namespace }) => localName === 'contentType' && namespace);
      contentType = said && /^[ -~]+$/.test(said.value) ? said.value : undefined;
    }
    bytes = type === 'text' && previous === 'start-tag' ? values.get(reader.raw) : undefined;
    previous = type;
    pieces.push(reader.raw);
  }
  return { xml: pieces.join(''), parts };
}

function binaryValuesIn(objects: readonly object[]): Uint8Array[] {
  const found: Uint8Array[] = [];
  const reached = new Set(objects);
  for (const object of reached) {
    if (ArrayBuffer.isView(object)) found.push(object as Uint8Array);
    else for (const value of Object.values(object)) if (typeof value === 'object' && value) reached.add(value);
  }
  return found;
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
