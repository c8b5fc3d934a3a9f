export { AtomEntry, AtomFeed } from './atom/feed.js';
export { AtomSource } from './atom/metadata.js';
export { AtomCategory, AtomGenerator, AtomLink, AtomPerson } from './atom/parts.js';
export { AtomText, AtomXhtml, AtomXml } from './atom/text.js';
export type { Feed, FeedEnclosure, FeedItem, FeedOf, FeedPerson } from './feed.js';
export type { FeedOptions } from './feed-reading.js';
export { DublinCore } from './modules/dublin-core.js';
export { GeoRss } from './modules/geo-rss.js';
export { Itunes, ItunesCategory } from './modules/itunes.js';
export { Media, MediaContent, MediaCredit, MediaGroup, MediaText, MediaThumbnail } from './modules/media.js';
export {
  Podcast,
  PodcastFile,
  PodcastLink,
  PodcastLocation,
  PodcastPerson,
  PodcastRecipient,
  PodcastSoundbite,
  PodcastTrailer,
  PodcastValue,
} from './modules/podcast.js';
export { Slash } from './modules/slash.js';
export { Syndication } from './modules/syndication.js';
export { InReplyTo, Threading } from './modules/threading.js';
export { Opml, OpmlHead, OpmlOutline } from './opml.js';
export { type FeedItems, readFeed, readFeedItems, readFeedStream } from './read-feed.js';
export { RssChannel } from './rss/channel.js';
export { RdfFeed, RssFeed } from './rss/feed.js';
export { RssItem } from './rss/item.js';
export { RssCategory, RssCloud, RssEnclosure, RssGuid, RssImage, RssSource, RssTextInput } from './rss/parts.js';
export { atomDate, rssDate } from './values/converters.js';
