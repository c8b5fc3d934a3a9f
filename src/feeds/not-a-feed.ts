import { quote, XmlError } from '../engine/errors/xml-error.js';
import type { Chunk } from '../engine/input/source.js';

/** How much of a document's start tells what else it is. */
export const START_SIZE = 512;

const EXPECTED = 'not an Atom or RSS feed';
const JSON_START = /^(?:\{\s*["}]|\[\s*[{["\]])/;
const HTML_START = /<!doctype\s+html|<html[\s>]/i;
const HTML_ROOT = /^(?:html|head|body|meta|title|script|style|div|p|h1|b|br|pre|center|font|table|span|a)$/i;
const COMPRESSED: readonly [signature: string, format: string][] = [
  ['\x1f\x8b', 'gzip'],
  ['PK\x03\x04', 'zip'],
  ['\x28\xb5\x2f\xfd', 'zstd'],
];
const OTHER_ROOTS = new Map([
  ['opml', 'an OPML list of feeds, not a feed. Read it with unmarshal(Opml, input).'],
  ['urlset', `a sitemap, ${EXPECTED}.`],
  ['sitemapindex', `a sitemap, ${EXPECTED}.`],
]);
const HTML_PAGE =
  `an HTML page, ${EXPECTED}. It may be an error or login page; ` +
  `a site's own page names its feed in <link rel="alternate">.`;

/** The first characters, a byte each, without a byte-order mark or the zeros of UTF-16. */
export function startOf(chunk: Chunk): string {
  const start =
    typeof chunk === 'string' ? chunk.slice(0, START_SIZE) : String.fromCharCode(...chunk.subarray(0, START_SIZE));
  return start.replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff|\ufeff)|\0/g, '');
}

export function notAFeed(what: string, place?: { line: number; column: number }): XmlError {
  return new XmlError('not-a-feed', `The document is ${what}`, { line: place?.line, column: place?.column });
}

/** Refuses what may hold a feed's tags, which recovery would find, and yet is none. */
export function refuseOtherFormats(start: string): void {
  if (JSON_START.test(start.trimStart())) {
    const kind = start.includes('jsonfeed.org') ? 'a JSON Feed' : 'JSON';
    throw notAFeed(`${kind}, ${EXPECTED}. Read it with JSON.parse.`);
  }
  const packed = COMPRESSED.find(([signature]) => start.startsWith(signature));
  if (packed) throw notAFeed(`compressed with ${packed[1]}. Decompress it first.`);
}

/** What a document with no root element is. */
export function rootless(start: string): string {
  const text = start.trim();
  if (text === '') return `empty, ${EXPECTED}.`;
  if (HTML_START.test(text)) return HTML_PAGE;
  if (text.startsWith('<')) return `${EXPECTED}: it ends before its root element.`;
  const isName = /^https?:\/\/\S+$|^\S+\.(?:xml|rss|atom|rdf)$/i.test(text);
  const advice = isName ? ' Pass the feed itself, or the response of fetch, not its URL or file name.' : '';
  return `text, ${EXPECTED}: ${quote(text)}.${advice}`;
}

/** What a document with another root element is. */
export function rootedAt(localName: string, start: string): string {
  if (HTML_ROOT.test(localName) || HTML_START.test(start)) return HTML_PAGE;
  const other = `XML, but ${EXPECTED}: its root is <${localName}>, not <rss>, <feed> or <rdf:RDF>.`;
  return OTHER_ROOTS.get(localName.toLowerCase()) ?? other;
}

/** Adds the status of a `Response` that failed, which says more than its body does. */
export function withStatus(error: unknown, source: unknown): unknown {
  const { ok, status } = (source ?? {}) as { ok?: unknown; status?: unknown };
  if (!(error instanceof XmlError) || error.code !== 'not-a-feed' || ok !== false) return error;
  return new XmlError(error.code, `The server answered with status ${status}. ${error.reason}`, { ...error });
}
