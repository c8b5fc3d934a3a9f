import type { Chunk } from '../engine/internal.js';

/** A document's first start tag. */
export interface Root {
  readonly localName: string;
  readonly namespace: string;
  readonly defaultNamespace: string;
  readonly version: string | undefined;
  readonly location?: { readonly line: number; readonly column: number };
}

/** Nearly every root's start tag ends within this many bytes. */
const REACH = 1536;
const USUAL_START =
  /^(?:\s|<\?[^<>]*\?>|<!--(?:-?[^-])*-->)*<(rss|feed|rdf:RDF)((?:\s+[\w:]+=(?:"[^"&<]*"|'[^'&<]*'))*)\s*>/;
const VERSION = /* @__PURE__ */ attributeNamed('version');
const XMLNS = /* @__PURE__ */ attributeNamed('xmlns');

/** Finds the quoted value of the first attribute of that name, passing over whole attributes. */
function attributeNamed(name: string): RegExp {
  const value = `"[^"]*"|'[^']*'`;
  return new RegExp(`^(?:\\s+[\\w:]+=(?:${value}))*?\\s+${name}=(${value})`);
}

const decoder = /* @__PURE__ */ new TextDecoder();

function decode(bytes: Uint8Array): string {
  // The copy is for browsers, which decode no shared memory.
  return decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes : new Uint8Array(bytes));
}

/**
 * The root of a feed that starts in the plainest way, or `undefined` for the parser to find it.
 * Most feeds are short, so starting a parser twice would show in the time.
 */
export function usualRoot(input: Chunk): Root | undefined {
  const start = typeof input === 'string' ? input.slice(0, REACH) : decode(input.subarray(0, REACH));
  const [, name, attributes] = USUAL_START.exec(start) ?? [];
  if (name === undefined) return undefined;
  const version = VERSION.exec(attributes)?.[1].slice(1, -1).trim();
  const defaultNamespace = XMLNS.exec(attributes)?.[1].slice(1, -1) ?? '';
  // The parser would read these otherwise, in the document's encoding and with their white space normalised.
  if (/[^ -~]/.test(defaultNamespace)) return undefined;
  return { localName: name.replace('rdf:', ''), namespace: defaultNamespace, defaultNamespace, version };
}
