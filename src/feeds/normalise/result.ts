import type { Feed, FeedItem } from '../feed.js';

/** The fields that have a value. Items are many, so each field is stored by its name, which is quicker than a loop. */
export function itemOf(fields: Omit<FeedItem, 'raw'>, raw: FeedItem['raw']): FeedItem {
  const item: Partial<FeedItem> = {};
  if (fields.id) item.id = fields.id;
  if (fields.title) item.title = fields.title;
  if (fields.link) item.link = fields.link;
  if (fields.published) item.published = fields.published;
  if (fields.updated) item.updated = fields.updated;
  if (fields.date) item.date = fields.date;
  if (fields.summary) item.summary = fields.summary;
  if (fields.summaryType) item.summaryType = fields.summaryType;
  if (fields.content) item.content = fields.content;
  if (fields.contentType) item.contentType = fields.contentType;
  if (fields.base) item.base = fields.base;
  if (fields.image) item.image = fields.image;
  item.authors = fields.authors;
  item.categories = fields.categories;
  item.enclosures = fields.enclosures;
  return withRaw(item, raw);
}

/** The fields that have a value. */
export function feedOf(fields: Omit<Feed, 'raw'>, raw: Feed['raw']): Feed {
  const feed: Record<string, unknown> = {};
  for (const key in fields) {
    const value = (fields as Record<string, unknown>)[key];
    if (value !== undefined && value !== '') feed[key] = value;
  }
  return withRaw(feed, raw);
}

/** Puts the format's own object where printing and JSON do not find it. */
function withRaw<Result extends { readonly raw: unknown }>(result: object, raw: Result['raw']): Result {
  return Object.defineProperty(result, 'raw', { value: raw }) as Result;
}
