import type { FeedItem, FeedPerson } from '../feed.js';
import { RssChannel } from '../rss/channel.js';
import { RdfFeed, RssFeed } from '../rss/feed.js';
import type { RssItem } from '../rss/item.js';
import type { RssMetadata } from '../rss/metadata.js';
import { enclosuresOf, imageOf, pictureUrl } from './attachments.js';
import { addItemExtras, feedExtras, languageTag } from './extras.js';
import type { FeedFields, Format } from './format.js';
import { baseIn, ifWebUrl, pageLink, resolve, unescapedUrl, urlOf } from './links.js';
import { personFromAtom, personFromText } from './people.js';
import { resultOf } from './result.js';
import {
  guessedBody,
  htmlBody,
  ifLonger,
  moduleContent,
  moduleSummary,
  moduleTitle,
  plain,
  withModuleAuthors,
  withModuleCategories,
} from './stand-ins.js';

export const rss: Format<RssFeed, RssItem> = { name: 'rss', type: RssFeed, list: 'items', describe, item };
export const rdf: Format<RdfFeed, RssItem> = { name: 'rdf', type: RdfFeed, list: 'items', describe, item };

function describe(feed: RssFeed | RdfFeed, url: string | undefined): FeedFields {
  const channel = feed.channel ?? new RssChannel();
  const base = baseIn(channel, baseIn(feed, url));
  const { dc } = channel;
  const editor = channel.managingEditor ?? channel.author;
  const image = (feed instanceof RdfFeed ? feed.image?.url : undefined) ?? channel.image?.url;
  return {
    id: channel.about ?? channel.podcast?.guid ?? channel.atomId,
    title: plain(channel.title) || moduleTitle(channel),
    description: plain(channel.description || channel.atomSubtitle || moduleSummary(channel)?.value),
    link: linkOf(channel, base),
    ...feedExtras(channel, channel.atomLinks, base, url),
    language: languageTag(channel.language ?? dc?.language ?? feed.lang),
    image: resolve(image ?? imageOf(channel), base),
    icon: resolve(channel.icon, base),
    copyright: plain(channel.copyright ?? dc?.rights),
    published: channel.pubDate ?? channel.atomPublished ?? dc?.issued ?? dc?.created,
    updated: channel.lastBuildDate ?? channel.atomUpdated ?? dc?.modified ?? dc?.date,
    authors: authorsOf(channel, editor === undefined ? [] : [editor], base),
    categories: categoriesOf(channel),
  };
}

function item(raw: RssItem, feed: RssFeed | RdfFeed, url: string | undefined): FeedItem {
  const base = baseIn(raw, baseIn(feed.channel, baseIn(feed, url)));
  const { dc } = raw;
  const summary = htmlBody(raw.description) ?? guessedBody(raw.atomSummary) ?? moduleSummary(raw);
  const content =
    htmlBody(raw.content) ??
    guessedBody(raw.fullText) ??
    ifLonger(raw.atomSummary, summary) ??
    moduleContent(raw, summary);
  const enclosures = enclosuresOf(raw, raw.enclosures, raw.atomLinks, base);
  const published = raw.pubDate ?? raw.atomPublished ?? dc?.issued ?? dc?.created;
  const updated = raw.atomUpdated ?? dc?.modified ?? dc?.date;
  const result = resultOf<FeedItem>(
    {
      id: raw.guid?.value ?? raw.about ?? raw.atomId,
      title: plain(raw.title) || moduleTitle(raw),
      link: linkOf(raw, base) ?? permalinkOf(raw, base),
      published,
      updated,
      date: published ?? updated,
      summary: summary?.value,
      summaryType: summary?.type,
      content: content?.value,
      contentType: content?.type,
      base: summary || content ? (resolve(raw.contentBase, base) ?? base) : undefined,
      image: resolve(imageOf(raw, enclosures) ?? pictureUrl(raw.image), base),
      language: languageTag(raw.language ?? dc?.language ?? feed.lang),
      authors: authorsOf(raw, raw.authors, base),
      categories: categoriesOf(raw),
      enclosures,
    },
    raw,
  );
  return addItemExtras(result, raw, raw.atomLinks, base);
}

function linkOf({ link, linkBase, atomLinks }: RssMetadata, base: string | undefined): string | undefined {
  return link === undefined
    ? urlOf(pageLink(atomLinks), base)
    : resolve(unescapedUrl(link), resolve(linkBase, base) ?? base);
}

/** A guid is a permalink by default, but so many are mere numbers that it must look like one too. */
function permalinkOf({ guid, about }: RssItem, base: string | undefined): string | undefined {
  if (guid?.value === undefined || guid.isPermaLink === false) return ifWebUrl(about);
  const isPath = guid.value.startsWith('/') || (guid.isPermaLink === true && /^[^:\s]*[/.?][^:\s]*$/.test(guid.value));
  return isPath ? resolve(guid.value, base) : ifWebUrl(guid.value);
}

function authorsOf(element: RssMetadata, written: string[], base: string | undefined): FeedPerson[] {
  const own: FeedPerson[] = [];
  for (const author of written) own.push(personFromText(author));
  for (const author of element.atomAuthors) own.push(personFromAtom(author, base));
  return withModuleAuthors(own, element);
}

function categoriesOf(element: RssMetadata): string[] {
  const own: (string | undefined)[] = [];
  for (const { name } of element.categories) own.push(name);
  for (const { term, label } of element.atomCategories ?? []) own.push(term ?? label);
  return withModuleCategories(own, element);
}
