import { XmlError } from '../errors/xml-error.js';
import { encodingOf } from '../input/encodings/labels.js';
import { textDecoder } from '../input/encodings/legacy.js';
import type { XmlDtd } from '../options.js';
import { Cursor } from './cursor.js';
import { ExternalSubset, type Include, standInHost } from './external-subset.js';
import { InternalSubset } from './internal-subset.js';

/** The options of {@link externalDtd}. */
export interface ExternalDtdOptions {
  /** Gives each file that the DTD includes. It is asked only for files that your DTD names, never a document. */
  readonly include?: ((systemId: string, publicId: string | undefined) => string | Uint8Array | undefined) | undefined;
}

/**
 * Reads a DTD that you have loaded, for the option `dtd`. Its entities and attribute defaults then apply to a document.
 *
 * ```ts
 * unmarshalEach(Dblp, 'articles', source, { dtd: externalDtd(readFileSync('dblp.dtd')) });
 * ```
 */
export function externalDtd(input: string | Uint8Array, { include }: ExternalDtdOptions = {}): XmlDtd {
  const known = new Map<string, string | undefined>();
  let isSealed = false;
  const included: Include = (systemId, publicId) => {
    const key = JSON.stringify([systemId, publicId]);
    // A document's parameter entities can steer the DTD, and must not make the caller open anything new.
    if (!known.has(key) && !isSealed) {
      const file = include?.(systemId, publicId);
      known.set(key, file === undefined ? undefined : textOf(file));
    }
    return known.get(key);
  };
  const text = textOf(input);
  const declarations = new ExternalSubset(text, included, new Map()).read();
  isSealed = true;
  const host = standInHost((reason) => {
    throw new XmlError('invalid-doctype', `The external DTD does not fit the document's own declarations: ${reason}`);
  });
  return {
    declarations,
    declareAfter({ entities, attributes, parameters }: InternalSubset) {
      const own = parameters.size === 0 ? declarations : new ExternalSubset(text, included, parameters).read();
      new InternalSubset(entities, attributes).read(new Cursor(`${own}]`, host));
    },
  };
}

/** The text without its byte-order mark and text declaration (XML §4.3.1), and with its line ends normalised. */
function textOf(input: string | Uint8Array): string {
  const text = typeof input === 'string' ? input : decode(input);
  return text.replace(/\r\n?/g, '\n').replace(/^\uFEFF?(?:<\?xml\s[^>]*>)?/, (start) => start.replace(/[^\n]/g, ''));
}

function decode(bytes: Uint8Array): string {
  if (!ArrayBuffer.isView(bytes)) throw new XmlError('invalid-argument', 'A DTD is given as a string or as bytes.');
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const marked = start.startsWith('\xff\xfe') ? 'UTF-16LE' : start.startsWith('\xfe\xff') ? 'UTF-16BE' : undefined;
  const label = marked ?? /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/.exec(start)?.[1] ?? 'UTF-8';
  try {
    return textDecoder(encodingOf(label) ?? label, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new XmlError(
      'undecodable-bytes',
      `The external DTD cannot be read as ${label}. Decode it, and pass the text.`,
      { cause },
    );
  }
}
