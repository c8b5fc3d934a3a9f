import type { XmlWarning } from '../../engine/index.js';
import type { Chunk } from '../../engine/internal.js';
import type { FeedEnclosure, FeedItem, FeedOf, FeedPerson } from '../feed.js';
import { type FeedOptions, forgiving } from '../feed-options.js';
import { resolveItemLinks } from '../html/resolve-links.js';
import { languageTag } from '../normalise/extras.js';
import { type File, Files } from '../normalise/files.js';
import { ifWebUrl, resolve } from '../normalise/links.js';
import { distinctPeople, inherited, person } from '../normalise/people.js';
import { resultOf } from '../normalise/result.js';
import { notAFeed } from '../not-a-feed.js';
import { wholeText } from '../recovery/whole-text.js';
import { JsonDocument } from './json-document.js';
import type { JsonFeed, JsonFeedAttachment, JsonFeedAuthor, JsonFeedItem } from './json-feed.js';
import { isRecord, JsonObject } from './json-object.js';

type Result = FeedOf<'json', JsonFeed, JsonFeedItem>;
type Base = string | undefined;

/** A longer one would multiply the size of the result. */
const LONGEST_BASE = 1000;

/** Reads a whole JSON Feed. `url` and `charset` are those that it was served with. */
export function readJsonFeed(chunks: readonly Chunk[], options: FeedOptions, url: Base, charset?: string): Result {
  const warnings: XmlWarning[] = [];
  const { text, legacy } = wholeText(chunks, options.encoding ?? charset);
  const document = new JsonDocument(text, forgiving(options, warnings));
  if (!isJsonFeed(document.data)) throw notAFeed('JSON, but not a JSON Feed: it has no "version" that says so.');
  if (legacy !== undefined && options.encoding === undefined) {
    document.repair('undecodable-bytes', 'The bytes are not UTF-8, as JSON must be.', `They are read as ${legacy}.`);
  }
  const feed = normalise(new JsonObject(document.data, '', document), url, warnings);
  document.finish();
  if (options.resolveLinks) feed.items.forEach(resolveItemLinks);
  return feed;
}

function isJsonFeed(data: unknown): data is JsonFeed {
  if (!isRecord(data)) return false;
  if (typeof data.version === 'string' && data.version.includes('jsonfeed.org')) return true;
  return Array.isArray(data.items) && (data.feed_url ?? data.home_page_url) !== undefined;
}

function normalise(feed: JsonObject<JsonFeed>, url: Base, warnings: XmlWarning[]): Result {
  const self = resolve(feed.text('feed_url'), url);
  const base = url ?? (self && self.length <= LONGEST_BASE ? ifWebUrl(self) : undefined);
  const authors = authorsOf(feed, base);
  const hubs = feed.objects<{ type: string; url: string }>('hubs');
  const hub = hubs.find((each) => /^(?:websub|pubsubhubbub)$/i.test(each.text('type') ?? 'websub'));
  const icon = resolve(feed.text('favicon'), base);
  return resultOf<Result>(
    {
      format: 'json',
      version: /(\d+(?:\.\d+)?)\/?$/.exec(feed.text('version')?.slice(-20) ?? '')?.[1],
      title: feed.text('title'),
      description: feed.text('description'),
      link: resolve(feed.text('home_page_url'), base),
      self,
      hub: resolve(hub?.text('url'), base),
      next: resolve(feed.text('next_url'), base),
      language: languageTag(feed.text('language')),
      image: resolve(feed.text('icon'), base) ?? icon,
      icon,
      authors,
      categories: [],
      items: feed.objects<JsonFeedItem>('items').map((each) => item(each, authors, base)),
      warnings,
    },
    feed.data,
  );
}

function item(item: JsonObject<JsonFeedItem>, feedAuthors: FeedPerson[], base: Base): FeedItem<JsonFeedItem> {
  const [id, summary, html] = [item.text('id'), item.text('summary'), item.text('content_html')];
  const content = html ?? item.text('content_text');
  const [published, updated] = [item.date('date_published'), item.date('date_modified')];
  const authors = authorsOf(item, base);
  return resultOf<FeedItem<JsonFeedItem>>(
    {
      id,
      title: item.text('title'),
      link: resolve(item.text('url') ?? item.text('external_url'), base) ?? ifWebUrl(id),
      published,
      updated,
      date: published ?? updated,
      summary,
      summaryType: summary === undefined ? undefined : 'text',
      content,
      contentType: html ? 'html' : content === undefined ? undefined : 'text',
      base: content || summary ? base : undefined,
      image: resolve(item.text('image') ?? item.text('banner_image'), base),
      language: languageTag(item.text('language')),
      authors: authors.length > 0 ? authors : inherited(feedAuthors),
      categories: [...new Set(item.texts('tags'))],
      enclosures: enclosuresOf(item.objects('attachments'), base),
    },
    item.data,
  );
}

function authorsOf(holder: JsonObject<Pick<JsonFeed, 'author' | 'authors'>>, base: Base): FeedPerson[] {
  const named = (name: string): JsonFeedAuthor => ({ name });
  const authors = holder.objects('authors', named);
  const people = (authors.length > 0 ? authors : holder.objects('author', named)).map((author) => {
    const url = resolve(author.text('url'), base);
    const email = /^mailto:([^?]+)/i.exec(url ?? '')?.[1];
    return person(author.text('name'), email, email ? undefined : url);
  });
  return distinctPeople(people);
}

function enclosuresOf(attachments: readonly JsonObject<JsonFeedAttachment>[], base: Base): FeedEnclosure[] {
  const groups = new Map<unknown, File[]>();
  for (const each of attachments) {
    const title = each.text('title');
    const group = groups.get(title) ?? [];
    groups.set(title ?? each, group);
    const size = { length: each.number('size_in_bytes'), duration: each.number('duration_in_seconds') };
    group.push({ url: each.text('url'), type: each.text('mime_type'), ...size, title });
  }
  const files = new Files();
  for (const group of groups.values()) files.add(group, base);
  return files.enclosures;
}
