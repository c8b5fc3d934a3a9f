import { XmlError } from '../../engine/index.js';
import { kindOf } from '../../engine/internal.js';
import type { Feed, FeedItem, FeedPerson } from '../feed.js';
import { isLongList } from '../normalise/people.js';
import { parseFeedDate } from '../values/feed-date.js';

/** Every field is optional, and a date may be a string, as it is in JSON. */
type Loose<Fields> = {
  readonly [Key in keyof Fields]?: (NonNullable<Fields[Key]> extends Date ? Date | string : Fields[Key]) | undefined;
};

/** An item to write. One that was read is such an item. */
export type FeedItemData = Loose<Omit<FeedItem, 'raw'>>;

/** A feed to write. One that was read, in any format, is such a feed. */
export type FeedData = Loose<Omit<Feed, 'format' | 'version' | 'items' | 'warnings' | 'raw'>> & {
  readonly items?: readonly FeedItemData[] | undefined;
};

/** An item whose lists, dates and types of text have been filled in. */
export type CompleteItem = Omit<FeedItem, 'raw'>;

/** A feed whose lists and dates have been filled in. */
export type CompleteFeed = Omit<Feed, 'format' | 'version' | 'items' | 'warnings' | 'raw'> & { items: CompleteItem[] };

/** Fills in what a caller may leave out. */
export function complete(feed: FeedData): CompleteFeed {
  if (typeof feed !== 'object' || feed === null || !Array.isArray(feed.items ?? [])) {
    throw new XmlError('invalid-argument', `Expected a feed such as { title, link, items }, but got ${kindOf(feed)}.`);
  }
  const authors = feed.authors ?? [];
  const own = ownAuthors(authors);
  return {
    ...feed,
    published: dateOf(feed.published, 'published'),
    updated: dateOf(feed.updated, 'updated'),
    authors,
    categories: feed.categories ?? [],
    items: (feed.items ?? []).map((item, index) => completeItem(item, `items[${index}]`, own)),
  };
}

function completeItem(item: FeedItemData, path: string, own: ReturnType<typeof ownAuthors>): CompleteItem {
  if (typeof item !== 'object' || item === null) {
    throw new XmlError('invalid-argument', `Expected an item at ${path}, but got ${kindOf(item)}.`);
  }
  const updated = dateOf(item.updated, `${path}.updated`);
  const published = dateOf(item.published ?? (updated ? undefined : item.date), `${path}.published`);
  const { authors = [], summaryType = 'text', contentType = 'html' } = item;
  return {
    ...item,
    published,
    updated,
    date: published ?? updated,
    summaryType,
    contentType,
    authors: own(authors),
    categories: item.categories ?? [],
    enclosures: item.enclosures ?? [],
  };
}

/** Gives no authors for an item that inherits a list that is too long to repeat. Such items share one array. */
function ownAuthors(feedAuthors: readonly FeedPerson[]): (authors: FeedPerson[]) => FeedPerson[] {
  if (!isLongList(feedAuthors)) return (authors) => authors;
  const written = JSON.stringify(feedAuthors);
  const known = new Map<FeedPerson[], FeedPerson[]>();
  return (authors) => {
    const own = known.get(authors) ?? (JSON.stringify(authors) === written ? [] : authors);
    known.set(authors, own);
    return own;
  };
}

function dateOf(value: Date | string | undefined, path: string): Date | undefined {
  if (value == null) return undefined;
  try {
    const date = typeof value === 'string' ? parseFeedDate(value) : value;
    date.toISOString();
    return date;
  } catch (cause) {
    throw new XmlError('invalid-write', `The feed's ${path} is not a valid date.`, { cause });
  }
}

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  aac: 'audio/aac',
  gif: 'image/gif',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  m4a: 'audio/mp4',
  m4v: 'video/mp4',
  mov: 'video/quicktime',
  mp3: 'audio/mpeg',
  mp4: 'video/mp4',
  ogg: 'audio/ogg',
  opus: 'audio/ogg',
  pdf: 'application/pdf',
  png: 'image/png',
  webm: 'video/webm',
  webp: 'image/webp',
};

/** For the formats that require a file's media type. */
export function mediaTypeOf({ url, type }: { readonly url: string; readonly type?: string }): string {
  const extension = /\.(\w{3,4})(?:$|[?#])/.exec(url)?.[1].toLowerCase() ?? '';
  return type || (MEDIA_TYPES[extension] ?? 'application/octet-stream');
}
