import { XmlError, type XmlErrorDetails } from '../engine/index.js';
import { type Chunk, quote } from '../engine/internal.js';
import type { LinkedFeed } from './html/linked-feeds.js';

/** How much of a document's start tells what else it is. */
export const START_SIZE = 512;

const EXPECTED = 'not an Atom or RSS feed';
const JSON_START = /^(?:\{\s*["}]|\[\s*[{["\]])/;
const HTML_START = /<!doctype\s+html|<html[\s>]/i;
const HTML_ROOT =
  /^(?:html|head|body|meta|link|main|header|nav|section|title|script|style|div|p|h1|b|br|pre|center|font|table|span|a)$/i;
const COMPRESSED: readonly [signature: string, format: string][] = [
  ['\x1f\x8b', 'gzip'],
  ['PK\x03\x04', 'zip'],
  ['\x28\xb5\x2f\xfd', 'zstd'],
];
const OTHER_ROOTS = new Map([
  ['opml', 'an OPML list of feeds, not a feed. Read it with readOpml.'],
  ['urlset', `a sitemap, ${EXPECTED}.`],
  ['sitemapindex', `a sitemap, ${EXPECTED}.`],
]);
const MOST_NAMED = 10;

/** The `XmlError` whose code is `not-a-feed`. */
export class NotAFeedError extends XmlError {
  /** @internal Whether the document is an HTML page whose links have yet to be looked at. */
  declare readonly isPage?: true;

  /** `feeds` are those that the document links to, if it is an HTML page. */
  constructor(
    reason: string,
    readonly feeds: readonly LinkedFeed[] = [],
    details?: XmlErrorDetails,
  ) {
    super('not-a-feed', reason, details);
  }
}

/** The error for an HTML page. */
export function pageError(feeds: readonly LinkedFeed[], location?: XmlErrorDetails): NotAFeedError {
  const named = feeds.slice(0, MOST_NAMED).map(({ url, title }) => url + (title ? ` (${quote(title)})` : ''));
  const more = feeds.length > MOST_NAMED ? `, and ${feeds.length - MOST_NAMED} more` : '';
  const links = feeds.length === 1 ? 'It links to this feed' : 'It links to these feeds';
  const rest =
    feeds.length > 0
      ? `${links}: ${named.join(', ')}${more}`
      : 'It links to no feed, and may be an error or login page.';
  return notAFeed(`an HTML page, ${EXPECTED}. ${rest}`, location, feeds);
}

function unreadPage(location?: XmlErrorDetails): NotAFeedError {
  return Object.assign(pageError([], location), { isPage: true });
}

/** The first characters, a byte each, without a byte-order mark or the zeros of UTF-16. */
export function startOf(chunk: Chunk): string {
  const start =
    typeof chunk === 'string' ? chunk.slice(0, START_SIZE) : String.fromCharCode(...chunk.subarray(0, START_SIZE));
  return start.replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff|\ufeff)|\0/g, '');
}

/** `what` finishes the sentence "The document is". */
export function notAFeed(what: string, location?: XmlErrorDetails, feeds?: readonly LinkedFeed[]): NotAFeedError {
  return new NotAFeedError(`The document is ${what}`, feeds, { line: location?.line, column: location?.column });
}

/** Whether a document starts as a JSON object does. */
export function startsJsonObject(start: string): boolean {
  return start.trimStart().startsWith('{');
}

/** Refuses what may hold a feed's tags, which recovery would find, and yet is none. */
export function refuseOtherFormats(start: string): void {
  if (JSON_START.test(start.trimStart())) {
    if (!start.includes('jsonfeed.org')) throw notAFeed(`JSON, ${EXPECTED}.`);
    throw notAFeed(`a JSON Feed, ${EXPECTED}. To read it, pass the option json: true.`);
  }
  const packed = COMPRESSED.find(([signature]) => start.startsWith(signature));
  if (packed) throw notAFeed(`compressed with ${packed[1]}. Decompress it first.`);
}

/** The error for a document with no root element. */
export function rootless(start: string): NotAFeedError {
  const text = start.trim();
  if (text === '') return notAFeed(`empty, ${EXPECTED}.`);
  if (HTML_START.test(text)) return unreadPage();
  if (text.startsWith('<')) return notAFeed(`${EXPECTED}: it ends before its root element.`);
  const isName = /^https?:\/\/\S+$|^\S+\.(?:xml|rss|atom|rdf)$/i.test(text);
  const advice = isName ? ' Pass the feed itself, or the response of fetch, not its URL or file name.' : '';
  return notAFeed(`text, ${EXPECTED}: ${quote(text)}.${advice}`);
}

/** The error for a document with another root element. */
export function rootedAt(localName: string, start: string, location?: XmlErrorDetails): NotAFeedError {
  if (HTML_ROOT.test(localName) || HTML_START.test(start)) return unreadPage(location);
  const other = `XML, but ${EXPECTED}: its root is <${localName}>, not <rss>, <feed> or <rdf:RDF>.`;
  return notAFeed(OTHER_ROOTS.get(localName.toLowerCase()) ?? other, location);
}

/** Adds the status of a `Response` that failed, which says more than its body does. */
export function withStatus(error: unknown, source: unknown): unknown {
  const { ok, status } = (source ?? {}) as { ok?: unknown; status?: unknown };
  if (!(error instanceof NotAFeedError) || ok !== false) return error;
  return new NotAFeedError(`The server answered with status ${status}. ${error.reason}`, error.feeds, { ...error });
}
