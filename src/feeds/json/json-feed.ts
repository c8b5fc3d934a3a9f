/** An author in a JSON Feed. */
export interface JsonFeedAuthor {
  name?: string;
  url?: string;
  avatar?: string;
}

/** An attachment in a JSON Feed. Those with one title are forms of the same thing. */
export interface JsonFeedAttachment {
  url: string;
  mime_type: string;
  title?: string;
  size_in_bytes?: number;
  duration_in_seconds?: number;
}

/** An item of a JSON Feed, as `JSON.parse` gives it. A faulty feed may not keep to these types. */
export interface JsonFeedItem {
  id: string;
  url?: string;
  external_url?: string;
  title?: string;
  content_html?: string;
  content_text?: string;
  summary?: string;
  image?: string;
  banner_image?: string;
  date_published?: string;
  date_modified?: string;
  authors?: JsonFeedAuthor[];
  /** Of version 1. */
  author?: JsonFeedAuthor;
  tags?: string[];
  language?: string;
  attachments?: JsonFeedAttachment[];
  [extension: `_${string}`]: unknown;
}

/** A JSON Feed of version 1 or 1.1, as `JSON.parse` gives it. A faulty feed may not keep to these types. */
export interface JsonFeed {
  /** The URL of the version's specification. */
  version: string;
  title: string;
  home_page_url?: string;
  feed_url?: string;
  description?: string;
  user_comment?: string;
  next_url?: string;
  icon?: string;
  favicon?: string;
  authors?: JsonFeedAuthor[];
  /** Of version 1. */
  author?: JsonFeedAuthor;
  language?: string;
  expired?: boolean;
  hubs?: { type: string; url: string }[];
  items: JsonFeedItem[];
  [extension: `_${string}`]: unknown;
}
