import { decodeXML } from 'entities/decode';
import { type AtomEntry, AtomFeed } from '../atom/feed.js';
import type { AtomMetadata } from '../atom/metadata.js';
import { type AtomText, isBase64Type, textOfBase64 } from '../atom/text.js';
import { htmlOfXhtml } from '../atom/xhtml.js';
import type { FeedEnclosure, FeedItem, FeedPerson } from '../feed.js';
import { enclosuresOf, imageOf } from './attachments.js';
import { addItemExtras, feedExtras, languageTag } from './extras.js';
import type { FeedFields, Format } from './format.js';
import { baseIn, ifWebUrl, pageLink, resolve, urlOf } from './links.js';
import { inherited, personFromAtom } from './people.js';
import { resultOf } from './result.js';
import {
  type Body,
  htmlBody,
  moduleContent,
  moduleSummary,
  moduleTitle,
  textBody,
  textOf,
  withModuleAuthors,
  withModuleCategories,
} from './stand-ins.js';

export const atom: Format<AtomFeed, AtomEntry> = { name: 'atom', type: AtomFeed, list: 'entries', describe, item };

function describe(feed: AtomFeed, url: string | undefined): FeedFields {
  const base = baseIn(feed, url);
  const icon = resolve(feed.icon, baseIn({ base: feed.iconBase }, base));
  return {
    id: feed.id,
    title: textOf(bodyOf(feed.title)) || moduleTitle(feed),
    description: textOf(bodyOf(feed.subtitle) ?? moduleSummary(feed)),
    link: urlOf(pageLink(feed.links), base),
    ...feedExtras(feed, feed.links, base, url),
    language: languageTag(feed.lang || feed.dc?.language),
    image: resolve(feed.logo, baseIn({ base: feed.logoBase }, base)) ?? icon ?? resolve(imageOf(feed), base),
    icon,
    copyright: textOf(bodyOf(feed.rights)) || feed.dc?.rights,
    published: feed.published ?? feed.dc?.issued ?? feed.dc?.created,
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
  const content = bodyOf(entry.content) ?? htmlBody(entry.encoded) ?? moduleContent(entry, summary);
  const body = content ? entry.content : entry.summary;
  const files = [...filesOf(entry.content, base), ...(entry.enclosures ?? [])];
  const enclosures = enclosuresOf(entry, files, entry.links, base);
  const published = entry.published ?? dc?.issued ?? dc?.created;
  const updated = entry.updated ?? dc?.modified ?? dc?.date;
  // RFC 4287 §4.2.1: an entry with no author has those of its source, or else of its feed.
  let authors = authorsOf(entry, base);
  if (authors.length === 0 && source) authors = authorsOf(source, baseIn(source, base));
  if (authors.length === 0) authors = inherited(feedAuthors(feed, outer));
  const result = resultOf<FeedItem>(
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
      base: content || summary ? baseIn(body, base) : undefined,
      image: resolve(imageOf(entry, enclosures), base),
      language: languageTag(body?.lang ?? entry.lang ?? dc?.language ?? feed.lang),
      authors,
      categories: categoriesOf(entry),
      enclosures,
    },
    entry,
  );
  return addItemExtras(result, entry, entry.links, base);
}

/** Content that is elsewhere, or is binary data, is a file. */
function filesOf(content: AtomText | undefined, base: string | undefined): FeedEnclosure[] {
  if (content === undefined) return [];
  const { src, type, value } = content;
  const url = resolve(src, baseIn(content, base));
  if (url !== undefined) return [{ url, type }];
  if (!isBase64Type(type) || !/^[\w+/=\s]+$/.test(value) || bodyOf(content)) return [];
  return [{ url: `data:${type};base64,${value.replace(/\s+/g, '')}`, type }];
}

/** XML and binary data are left to the entry itself. */
function bodyOf(construct: AtomText | undefined): Body | undefined {
  if (!construct?.value) return undefined;
  const { type = 'text', value, mode } = construct;
  if (type === 'xhtml' && mode === 'escaped' && !value.includes('<')) return htmlBody(decodeXML(value));
  if (type === 'html' || type === 'xhtml') return htmlBody(type === 'html' ? value : htmlOfXhtml(value));
  if (!type.includes('/') || /^text\/(?!xml)/i.test(type)) return textBody(value);
  return isBase64Type(type) && !/^(?:image|audio|video)\/|pdf/i.test(type) ? textBody(textOfBase64(value)) : undefined;
}

const knownAuthors = new WeakMap<AtomFeed, { readonly count: number; readonly authors: FeedPerson[] }>();

/** Worked out once, or for a feed that is still being read, each time that their number has doubled. */
function feedAuthors(feed: AtomFeed, base: string | undefined): FeedPerson[] {
  const count = feed.authors.length + (feed.dc?.creators.length ?? 0);
  const known = knownAuthors.get(feed);
  if (known && (count === known.count || (count > 100 && count < known.count * 2))) return known.authors;
  const authors = authorsOf(feed, base);
  knownAuthors.set(feed, { count, authors });
  return authors;
}

function authorsOf(element: AtomMetadata, base: string | undefined): FeedPerson[] {
  const own: FeedPerson[] = [];
  for (const author of element.authors) own.push(personFromAtom(author, base));
  return withModuleAuthors(own, element);
}

function categoriesOf(element: AtomMetadata): string[] {
  const own: (string | undefined)[] = [];
  for (const { term, label } of element.categories) own.push(term ?? label);
  return withModuleCategories(own, element);
}
