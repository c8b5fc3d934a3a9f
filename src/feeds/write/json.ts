import type { FeedEnclosure, FeedPerson } from '../feed.js';
import { identityOf } from '../identity.js';
import type { JsonFeed, JsonFeedAttachment, JsonFeedAuthor, JsonFeedItem } from '../json/json-feed.js';
import { textOfHtml } from '../normalise/plain-text.js';
import { demand } from '../requirements.js';
import { type CompleteFeed, type CompleteItem, mediaTypeOf } from './feed-data.js';
import { bodyOf } from './modules.js';

/** The feed as JSON Feed 1.1. */
export function jsonOf(feed: CompleteFeed): JsonFeed {
  const title = feed.title || feed.link || feed.self;
  demand(title, 'A JSON Feed', 'a title');
  return {
    version: 'https://jsonfeed.org/version/1.1',
    title: title as string,
    home_page_url: feed.link,
    feed_url: feed.self,
    description: feed.description,
    next_url: feed.next,
    icon: feed.image ?? feed.podcast?.artwork,
    favicon: feed.icon,
    authors: authorsOf(feed.authors),
    language: feed.language,
    expired: feed.podcast?.complete,
    hubs: feed.hub ? [{ type: 'WebSub', url: feed.hub }] : undefined,
    items: feed.items.map((item) => itemOf(item, feed.language)),
  };
}

function itemOf(item: CompleteItem, language: string | undefined): JsonFeedItem {
  const { summary, summaryType, categories, enclosures } = item;
  // An item must have content, and a summary must be plain text.
  const key = item.content ? 'content' : 'summary';
  const content = bodyOf(item, key) ?? '';
  const isHtml = item[`${key}Type`] === 'html';
  return {
    id: identityOf(item),
    url: item.link,
    title: item.title,
    content_html: isHtml ? content : undefined,
    content_text: isHtml ? undefined : content,
    summary: summary && summaryType === 'html' ? (key === 'content' ? textOfHtml(summary) : undefined) : summary,
    image: item.image ?? item.podcast?.artwork,
    date_published: item.published?.toISOString().replace('.000', ''),
    date_modified: item.updated?.toISOString().replace('.000', ''),
    authors: authorsOf(item.authors),
    tags: categories.length > 0 ? categories : undefined,
    language: item.language === language ? undefined : item.language,
    attachments:
      enclosures.length > 0
        ? enclosures.flatMap((file, index) => attachmentsOf(file, index, item.podcast?.duration))
        : undefined,
  };
}

/** Attachments that share a title are forms of one thing. */
function attachmentsOf(file: FeedEnclosure, index: number, episodeDuration?: number): JsonFeedAttachment[] {
  const { alternatives = [] } = file;
  const title = file.title ?? (alternatives.length > 0 ? `Attachment ${index + 1}` : undefined);
  return [file, ...alternatives].map((form) => ({
    url: form.url,
    mime_type: mediaTypeOf(form),
    title,
    size_in_bytes: form.length,
    duration_in_seconds: form.duration ?? (index === 0 ? episodeDuration : undefined),
  }));
}

function authorsOf(people: readonly FeedPerson[]): JsonFeedAuthor[] | undefined {
  if (people.length === 0) return undefined;
  return people.map(({ name, email, url }) => ({ name, url: url ?? (email && `mailto:${email}`) }));
}
