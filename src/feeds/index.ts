export { AtomEntry, AtomFeed } from './atom/feed.js';
export { AtomSource } from './atom/metadata.js';
export { AtomCategory, AtomGenerator, AtomLink, AtomPerson } from './atom/parts.js';
export { AtomText, AtomXhtml, AtomXml } from './atom/text.js';
export type { AnyFeed, AnyFeedItem, Feed, FeedEnclosure, FeedItem, FeedOf, FeedPerson } from './feed.js';
export type { FeedOptions, JsonFeedOptions } from './feed-options.js';
export type { LinkedFeed } from './html/linked-feeds.js';
export { identityOf } from './identity.js';
export type { JsonFeed, JsonFeedAttachment, JsonFeedAuthor, JsonFeedItem } from './json/json-feed.js';
export { GooglePlay, Spotify } from './modules/directories.js';
export { DublinCore } from './modules/dublin-core.js';
export { GeoRss } from './modules/geo-rss.js';
export { Acast, RawVoice } from './modules/hosts.js';
export { Itunes, ItunesCategory } from './modules/itunes.js';
export { Media, MediaContent, MediaCredit, MediaGroup, MediaText, MediaThumbnail } from './modules/media.js';
export { OpenSearch } from './modules/open-search.js';
export { Podcast } from './modules/podcast.js';
export {
  PodcastAlternateEnclosure,
  PodcastBlock,
  PodcastChat,
  PodcastContentLink,
  PodcastFile,
  PodcastImage,
  PodcastLink,
  PodcastLocation,
  PodcastPerson,
  PodcastSocialInteract,
  PodcastSoundbite,
  PodcastSource,
  PodcastTrailer,
  PodcastTxt,
  PodcastUpdateFrequency,
} from './modules/podcast-parts.js';
export { PodcastRecipient, PodcastRemoteItem, PodcastTimeSplit, PodcastValue } from './modules/podcast-value.js';
export { PodloveChapter, PodloveChapters } from './modules/podlove.js';
export { AtomPublishing, Scripting } from './modules/publishing.js';
export { Arxiv, Prism } from './modules/scholarly.js';
export { Slash } from './modules/slash.js';
export { Syndication } from './modules/syndication.js';
export { InReplyTo, Threading } from './modules/threading.js';
export { Wfw } from './modules/wfw.js';
export { YouTube } from './modules/youtube.js';
export { NotAFeedError } from './not-a-feed.js';
export { Opml, OpmlHead, OpmlOutline } from './opml.js';
export type { FeedChapter, FeedEpisode, FeedPodcastFile, FeedPodcastPerson, FeedShow } from './podcast.js';
export { type FeedItems, readFeed, readFeedItems, readFeedStream } from './read-feed.js';
export { type OpmlOptions, readOpml, readOpmlStream, type Subscription, type SubscriptionList } from './read-opml.js';
export { RssChannel } from './rss/channel.js';
export { RdfFeed, RssFeed } from './rss/feed.js';
export { RssItem } from './rss/item.js';
export { PodcastLiveItem } from './rss/live-item.js';
export { RssCategory, RssCloud, RssEnclosure, RssGuid, RssImage, RssSource, RssTextInput } from './rss/parts.js';
export { atomDate, rssDate } from './values/converters.js';
export type { FeedData, FeedItemData } from './write/feed-data.js';
export { type WriteFeedOptions, writeFeed } from './write/write-feed.js';
