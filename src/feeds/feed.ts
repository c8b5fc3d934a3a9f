import type { XmlWarning } from '../engine/index.js';
import type { AtomEntry, AtomFeed } from './atom/feed.js';
import type { JsonFeed, JsonFeedItem } from './json/json-feed.js';
import type { FeedEpisode, FeedShow } from './podcast.js';
import type { RdfFeed, RssFeed } from './rss/feed.js';
import type { RssItem } from './rss/item.js';

/** An author. It has at least one of these. */
export interface FeedPerson {
  name?: string;
  email?: string;
  url?: string;
}

/** A file that goes with an item, such as a podcast's audio. */
export interface FeedEnclosure {
  url: string;
  /** The media type. */
  type?: string;
  /** In bytes. */
  length?: number;
  /** In seconds. */
  duration?: number;
  title?: string;
  /** In pixels. */
  width?: number;
  /** In pixels. */
  height?: number;
  /** In kilobits a second. */
  bitrate?: number;
  /** The same thing in other formats or qualities. */
  alternatives?: FeedEnclosure[];
}

/** An item of a feed in any format. What the feed leaves out or leaves empty is absent. */
export interface FeedItem<Raw = AtomEntry | RssItem> {
  id?: string;
  /** Plain text. */
  title?: string;
  link?: string;
  published?: Date;
  updated?: Date;
  /** `published`, or else `updated`: the date to show and sort by, since many feeds give only one of them. */
  date?: Date;
  /** Text or HTML, as `summaryType` says. **It is not sanitised.** */
  summary?: string;
  summaryType?: 'text' | 'html';
  /** The whole item, as text or HTML, as `contentType` says. **It is not sanitised.** */
  content?: string;
  contentType?: 'text' | 'html';
  /** What relative links inside the content and the summary are relative to. */
  base?: string;
  /** The URL of a picture. */
  image?: string;
  /** The item's own language, or the `xml:lang` that it inherits. */
  language?: string;
  authors: FeedPerson[];
  categories: string[];
  enclosures: FeedEnclosure[];
  /** The URL of the page that has the item's comments. */
  comments?: string;
  /** The URL of a feed of those comments. */
  commentsFeed?: string;
  commentCount?: number;
  /** Present if the item has any of the tags for podcasts. */
  podcast?: FeedEpisode;
  youtube?: { videoId?: string; channelId?: string };
  /** The format's own object. It is not enumerable, so JSON and `console.log` leave it out. */
  readonly raw: Raw;
}

/** A feed in one format. What the feed leaves out or leaves empty is absent. */
export interface FeedOf<Format, Raw, RawItem> {
  format: Format;
  /** Such as `2.0` or `0.91` for RSS, `1.0` or `0.90` for RDF, and `1.0` or `0.3` for Atom. */
  version?: string;
  id?: string;
  /** Plain text. */
  title?: string;
  /** Plain text. */
  description?: string;
  /** The URL of the site. */
  link?: string;
  /** The URL of the feed, as the feed gives it. */
  self?: string;
  /** The URL of a WebSub hub, which tells subscribers of changes. */
  hub?: string;
  /** The URL of the next page of items, or of the archive before this one. */
  next?: string;
  /** The URL that a podcast has moved to, unless that is the one that it was read from. */
  movedTo?: string;
  language?: string;
  /** The URL of a logo. */
  image?: string;
  /** The URL of a small square picture. */
  icon?: string;
  /** Plain text. */
  copyright?: string;
  /** Present if the feed has any of the tags for podcasts. */
  podcast?: FeedShow;
  youtube?: { channelId?: string; playlistId?: string };
  published?: Date;
  updated?: Date;
  authors: FeedPerson[];
  categories: string[];
  items: FeedItem<RawItem>[];
  /** What was repaired, and the values that could not be read: up to 1,000 of each code. */
  warnings: XmlWarning[];
  /** The format's own object. It is not enumerable, so JSON and `console.log` leave it out. */
  readonly raw: Raw;
}

/** A feed in any format, with the same fields. Testing `format` narrows the type of `raw`. */
export type Feed =
  FeedOf<'atom', AtomFeed, AtomEntry> | FeedOf<'rss', RssFeed, RssItem> | FeedOf<'rdf', RdfFeed, RssItem>;

/** What the option `json` gives: a `Feed`, or a JSON Feed with the same fields. */
export type AnyFeed = Feed | FeedOf<'json', JsonFeed, JsonFeedItem>;

/** An item of an `AnyFeed`. */
export type AnyFeedItem = FeedItem<AtomEntry | RssItem | JsonFeedItem>;
