import { marshal } from '../../binding/index.js';
import { XmlError } from '../../engine/index.js';
import { optionsCheck } from '../../engine/internal.js';
import { AtomFeed } from '../atom/feed.js';
import { RssFeed } from '../rss/feed.js';
import { atomOf } from './atom.js';
import { complete, type FeedData } from './feed-data.js';
import { jsonOf } from './json.js';
import { rssOf } from './rss.js';

/** The options of `writeFeed`. */
export interface WriteFeedOptions {
  /** One level of indentation: a number of spaces, or a string of spaces and tabs. Default `2`. */
  readonly indent?: number | string | undefined;
}

const checkNames = /* @__PURE__ */ optionsCheck('indent');

/**
 * Writes a normalised feed as valid Atom 1.0, RSS 2.0 or JSON Feed 1.1.
 *
 * ```ts
 * const xml = writeFeed({ title: 'Notes', link: 'https://example.com/', items }, 'atom');
 * const json = writeFeed(readFeed(xml), 'json');
 * ```
 */
export function writeFeed(feed: FeedData, format: 'atom' | 'rss' | 'json', options: WriteFeedOptions = {}): string {
  checkNames(options);
  const { indent = 2 } = options;
  if (format === 'atom') return marshal(AtomFeed, atomOf(complete(feed)), { indent });
  if (format === 'rss') return marshal(RssFeed, rssOf(complete(feed)), { indent });
  if (format === 'json') return JSON.stringify(jsonOf(complete(feed)), null, indent);
  throw new XmlError('invalid-argument', `The format is 'atom', 'rss' or 'json', not '${String(format)}'.`);
}
