import type { Class } from '../../binding/index.js';
import type { Feed, FeedItem } from '../feed.js';

/** What a format says of a feed as a whole. */
export type FeedFields = Omit<Feed, 'format' | 'version' | 'items' | 'warnings' | 'raw'>;

/** How one format is read and normalised. `url` is the feed's own, if it is known. */
export interface Format<Raw extends object = object, RawItem = unknown> {
  readonly name: Feed['format'];
  readonly type: Class<Raw>;
  /** The field that lists the items. */
  readonly list: string;
  describe(feed: Raw, url: string | undefined): FeedFields;
  item(item: RawItem, feed: Raw, url: string | undefined): FeedItem;
}
