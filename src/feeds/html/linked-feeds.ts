import { decodeHTMLAttribute } from 'entities/decode';
import { resolve } from '../normalise/links.js';
import { present } from '../normalise/result.js';
import { startTags } from './start-tags.js';

/** A feed that an HTML page links to. */
export interface LinkedFeed {
  /** Resolved against the page's `<base>` and URL, if they are known. */
  url: string;
  /** The media type. */
  type?: string;
  title?: string;
}

const FEED_TYPE = /^(?:application\/(?:(?:x[-.])?(?:rss|atom|rdf)\+xml|feed\+json|xml)|text\/xml)\s*(?:;|$)/i;
const MOST_FEEDS = 100;

/** The feeds that a page names in `<link rel="alternate">` or `rel="feed"`, each once. */
export function linkedFeeds(html: string, pageUrl: string | undefined): LinkedFeed[] {
  const found: LinkedFeed[] = [];
  let base: string | undefined;
  for (const { name, attributes } of startTags(html)) {
    if (name !== 'link' && name !== 'a' && name !== 'base') continue;
    const [url, rel = '', type, title] = ['href', 'rel', 'type', 'title'].map((key) => {
      const value = attributes.find((attribute) => attribute.name === key)?.value;
      return value && decodeHTMLAttribute(value).trim();
    });
    if (!url) continue;
    if (name === 'base') base ??= resolve(url, pageUrl);
    else if (namesFeed(rel.toLowerCase().split(/\s+/), type, url)) found.push(present({ url, type, title }));
    if (found.length === MOST_FEEDS) break;
  }
  for (const feed of found) feed.url = resolve(feed.url, base ?? pageUrl) ?? feed.url;
  return found.filter((feed, index) => found.findIndex(({ url }) => url === feed.url) === index);
}

function namesFeed(relations: readonly string[], type: string | undefined, url: string): boolean {
  if (relations.includes('feed')) return !/html/i.test(type ?? '');
  if (!relations.includes('alternate') || type === undefined) return false;
  // JSON Feed 1 used this type, and WordPress uses it for its API.
  return FEED_TYPE.test(type) || (/^application\/json$/i.test(type) && !/wp-json|rest_route/.test(url));
}
