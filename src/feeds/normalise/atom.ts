import { decodeXML } from 'entities/decode';
import { type AtomEntry, AtomFeed } from '../atom/feed.js';
import type { AtomMetadata } from '../atom/metadata.js';
import type { AtomText } from '../atom/text.js';
import { htmlOfXhtml } from '../atom/xhtml.js';
import type { FeedItem, FeedPerson } from '../feed.js';
import { enclosuresOf, imageOf } from './attachments.js';
import type { FeedFields, Format } from './format.js';
import { baseIn, ifWebUrl, pageLink, resolve, selfLink, urlOf } from './links.js';
import { personFromAtom } from './people.js';
import { textOfHtml } from './plain-text.js';
import { resultOf } from './result.js';
import {
  type Body,
  htmlBody,
  moduleSummary,
  moduleTitle,
  withModuleAuthors,
  withModuleCategories,
} from './stand-ins.js';

export const atom: Format<AtomFeed, AtomEntry> = { name: 'atom', type: AtomFeed, list: 'entries', describe, item };

function describe(feed: AtomFeed, url: string | undefined): FeedFields {
  const base = baseIn(feed, url);
  return {
    id: feed.id,
    title: textOf(bodyOf(feed.title)) || moduleTitle(feed),
    description: textOf(bodyOf(feed.subtitle) ?? moduleSummary(feed)),
    link: urlOf(pageLink(feed.links), base),
    self: urlOf(selfLink(feed.links), base),
    language: feed.lang ?? feed.dc?.language,
    image: resolve(feed.logo ?? feed.icon ?? imageOf(feed), base),
    updated: feed.updated ?? feed.dc?.modified ?? feed.dc?.date,
    authors: authorsOf(feed, base),
    categories: categoriesOf(feed),
  };
}

function item(entry: AtomEntry, feed: AtomFeed, url: string | undefined): FeedItem {
  const outer = baseIn(feed, url);
  const base = baseIn(entry, outer);
  const { dc, source } = entry;
  const summary = bodyOf(entry.summary) ?? htmlBody(entry.description) ?? moduleSummary(entry);
  const content = bodyOf(entry.content) ?? htmlBody(entry.encoded);
  const elsewhere = resolve(entry.content?.src, baseIn(entry.content, base));
  const files = elsewhere === undefined ? [] : [{ url: elsewhere, type: entry.content?.type }];
  const enclosures = enclosuresOf(entry, files, entry.links, base);
  const published = entry.published ?? dc?.issued ?? dc?.created;
  const updated = entry.updated ?? dc?.modified ?? dc?.date;
  // RFC 4287 §4.2.1: an entry with no author has those of its source, or else of its feed.
  let authors = authorsOf(entry, base);
  if (authors.length === 0 && source) authors = authorsOf(source, baseIn(source, base));
  if (authors.length === 0) authors = authorsOf(feed, outer);
  return resultOf<FeedItem>(
    {
      id: entry.id,
      title: textOf(bodyOf(entry.title)) || moduleTitle(entry),
      link: urlOf(pageLink(entry.links), base) ?? ifWebUrl(entry.id),
      published,
      updated,
      date: published ?? updated,
      summary: summary?.value,
      summaryType: summary?.type,
      content: content?.value,
      contentType: content?.type,
      base: content || summary ? baseIn(content ? entry.content : entry.summary, base) : undefined,
      image: resolve(imageOf(entry, enclosures), base),
      authors,
      categories: categoriesOf(entry),
      enclosures,
    },
    entry,
  );
}

/** Content of a media type that is neither text nor HTML is left to the entry itself. */
function bodyOf(construct: AtomText | undefined): Body | undefined {
  if (!construct?.value) return undefined;
  const { type = 'text', value, mode } = construct;
  if (type === 'xhtml' && mode === 'escaped' && !value.includes('<')) return htmlBody(decodeXML(value));
  if (type === 'html' || type === 'xhtml') return htmlBody(type === 'html' ? value : htmlOfXhtml(value));
  return !type.includes('/') || /^text\/(?!xml)/i.test(type) ? { value, type: 'text' } : undefined;
}

function textOf(body: Body | undefined): string | undefined {
  return body?.type === 'html' ? textOfHtml(body.value) : body?.value.trim();
}

function authorsOf(element: AtomMetadata, base: string | undefined): FeedPerson[] {
  const own = element.authors.map((author) => personFromAtom(author, base));
  return withModuleAuthors(own, element);
}

function categoriesOf(element: AtomMetadata): string[] {
  const own = element.categories.map(({ term, label }) => term ?? label);
  return withModuleCategories(own, element);
}
