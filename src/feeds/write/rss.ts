import { escapeText } from 'entities/escape';
import type { XmlData } from '../../binding/index.js';
import type { FeedPerson } from '../feed.js';
import { identityOf } from '../identity.js';
import { ifWebUrl } from '../normalise/links.js';
import { textOfUnknown } from '../normalise/plain-text.js';
import { demand } from '../requirements.js';
import type { RssFeed } from '../rss/feed.js';
import type { RssItem } from '../rss/item.js';
import { atomPerson } from './atom.js';
import { type CompleteFeed, type CompleteItem, mediaTypeOf } from './feed-data.js';
import { bodyOf, feedModules, itemModules, links, ownCategories } from './modules.js';

/** The feed in the terms of RSS 2.0, with a stand-in for each thing that RSS requires and the feed lacks. */
export function rssOf(feed: CompleteFeed): XmlData<RssFeed> {
  const { image, authors } = feed;
  const link = feed.link || feed.self || ifWebUrl(feed.id) || siteOf(feed.items);
  demand(link, 'An RSS feed', 'a link');
  const title = plain(feed.title) || link;
  // Apple shows only its own element.
  const host = feed.podcast && authors.length === 1 ? authors[0] : undefined;
  const { address, ...others } = authorFields(host && !host.email && !host.url ? [] : authors);
  return {
    channel: {
      title,
      link,
      description: plain(feed.description) ?? '',
      language: feed.language,
      copyright: plain(feed.copyright),
      pubDate: feed.published,
      lastBuildDate: feed.updated,
      categories: ownCategories(feed).map((name) => ({ name: plain(name) })),
      atomLinks: links(['self', feed.self, 'application/rss+xml'], ['hub', feed.hub], ['next', feed.next]),
      managingEditor: address,
      ...others,
      image: image ? { url: image, title, link } : undefined,
      icon: feed.icon,
      ...feedModules(feed, plain(host?.name)),
    },
    items: feed.items.map((item) => itemOf(item, feed.language)),
  };
}

function itemOf(item: CompleteItem, language: string | undefined): XmlData<RssItem> {
  const { link, published, updated, enclosures } = item;
  const [summary, content] = [htmlOf(item, 'summary'), htmlOf(item, 'content')];
  const id = identityOf(item);
  // An item must have a title or a description.
  const description = summary ?? (item.title ? undefined : content);
  const { address, atomAuthors, dc } = authorFields(item.authors);
  return {
    title: plain(item.title) || (description ? undefined : (link ?? enclosures[0]?.url ?? id)),
    link,
    description,
    content,
    guid: { value: id, isPermaLink: id === link && ifWebUrl(id) !== undefined },
    pubDate: published,
    atomUpdated: published && updated,
    language: item.language === language ? undefined : item.language,
    authors: address ? [address] : [],
    atomAuthors,
    // More readers know this than Atom's element, so it is used for an item's only date.
    dc: { ...dc, date: published ? undefined : updated },
    categories: item.categories.map((name) => ({ name: plain(name) })),
    enclosures: enclosures.map((file) => ({ url: file.url, type: mediaTypeOf(file), length: file.length ?? 0 })),
    comments: item.comments,
    wfw: { commentRss: item.commentsFeed },
    slash: { comments: item.commentCount },
    ...itemModules(item),
  };
}

/** RSS's own element holds one author, who must have an email address. Dublin Core has no room for a URL. */
function authorFields(authors: readonly FeedPerson[]) {
  if (authors.some(({ url }) => url)) return { atomAuthors: authors.map(atomPerson) };
  const written = authors.flatMap(
    ({ name, email }) => plain(email && name ? `${email} (${name})` : email || name) ?? [],
  );
  return authors.length === 1 && authors[0].email ? { address: written[0] } : { dc: { creators: written } };
}

/** Readers take a title for HTML if it looks like HTML, so such a one is escaped. */
function plain(text: string | undefined): string | undefined {
  if (!text) return undefined;
  return textOfUnknown(text) === text.trim() ? text : escapeText(text);
}

function htmlOf(item: CompleteItem, key: 'summary' | 'content'): string | undefined {
  const value = bodyOf(item, key);
  return value && item[`${key}Type`] === 'text' ? escapeText(value).replace(/\r?\n/g, '<br>\n') : value;
}

function siteOf(items: readonly CompleteItem[]): string | undefined {
  return /^https?:\/\/[^/?#]+\/?/i.exec(items.find(({ link }) => ifWebUrl(link))?.link ?? '')?.[0];
}
