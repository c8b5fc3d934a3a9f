import type { Chunk } from '../engine/input/source.js';

/** A document's first start tag. */
export interface Root {
  readonly localName: string;
  readonly namespace: string;
  readonly defaultNamespace: string;
  readonly version: string | undefined;
  readonly place?: { readonly line: number; readonly column: number };
}

/** Nearly every root's start tag ends within this many bytes. */
const REACH = 1536;
const USUAL_START = /^(?:\s|<\?[^<>]*\?>)*<(rss|feed|rdf:RDF)((?:\s+[\w:]+=(?:"[^"&<]*"|'[^'&<]*'))*)\s*>/;
const ATTRIBUTE = /([\w:]+)=(?:"([^"]*)"|'([^']*)')/g;

const decoder = /* @__PURE__ */ new TextDecoder();

/**
 * The root of a feed that starts in the plainest way, or `undefined` for the parser to find it.
 * Starting a parser twice took a tenth of the time that reading an ordinary feed does.
 */
export function usualRoot(input: Chunk): Root | undefined {
  // The copy is for browsers, which decode no shared memory.
  const start =
    typeof input === 'string' ? input.slice(0, REACH) : decoder.decode(new Uint8Array(input.subarray(0, REACH)));
  const [, name, attributes] = USUAL_START.exec(start) ?? [];
  if (name === undefined) return undefined;
  let namespace: string | undefined;
  let version: string | undefined;
  for (const [, key, doubleQuoted, value = doubleQuoted] of attributes.matchAll(ATTRIBUTE)) {
    if (key === 'version') version ??= value.trim();
    else if (key === 'xmlns') namespace ??= value;
  }
  const defaultNamespace = namespace ?? '';
  // The parser would read these otherwise, in the document's encoding and with their white space normalised.
  if (/[^ -~]/.test(defaultNamespace)) return undefined;
  return { localName: name.replace('rdf:', ''), namespace: defaultNamespace, defaultNamespace, version };
}
