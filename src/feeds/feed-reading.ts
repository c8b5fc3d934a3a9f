import type { Class, UnmarshalOptions } from '../binding/index.js';
import type { XmlWarning } from '../engine/index.js';
import { overlaid } from '../engine/internal.js';
import { AtomEntry, AtomFeed } from './atom/feed.js';
import type { Detected } from './detect.js';
import type { Feed, FeedItem } from './feed.js';
import { type FeedOptions, forgiving } from './feed-options.js';
import { resolveItemLinks } from './html/resolve-links.js';
import { resultOf } from './normalise/result.js';
import { notAFeed } from './not-a-feed.js';
import { RdfFeed } from './rss/feed.js';

/** In bytes: more than any ordinary feed has outside its items. */
const LARGE = 32 << 10;

/** One reading of a feed whose format is known: what to read it as, and how to normalise what comes of it. */
export class FeedReading {
  readonly type: Class;
  readonly options: UnmarshalOptions;
  private readonly warnings: XmlWarning[] = [];
  private readonly resolvesLinks: boolean;
  private snapshot: { readonly feed: Feed; readonly goodUntil: number } | undefined;
  private snapshots = 0;

  constructor(
    readonly detected: Detected,
    options: FeedOptions,
    private readonly url: string | undefined,
    /** The language that the feed was served as. */
    private readonly language?: string,
  ) {
    this.type = detected.isEntry ? AtomEntry : detected.format.type;
    this.resolvesLinks = options.resolveLinks === true;
    const aliases = options.aliases ? { ...detected.aliases, ...options.aliases } : detected.aliases;
    this.options = forgiving(overlaid(options, { aliases }), this.warnings);
  }

  /** The feed that a whole document holds. */
  complete(root: object): Feed {
    const { format, isEntry } = this.detected;
    const raw = isEntry ? Object.assign(new AtomFeed(), { entries: [root] }) : root;
    const items: FeedItem[] = [];
    for (const item of (raw as Record<string, object[]>)[format.list]) this.items(item, raw, items);
    const feed = this.feed(raw, items);
    if (isEntry || items.length === 0) this.checkContent(isEntry ? items[0] : feed);
    return feed;
  }

  /** An item, followed by those that are nested in it. Some feeds end each item with an empty one, which is none. */
  items(item: object, raw: object, items: FeedItem[] = []): FeedItem[] {
    const waiting = [item as FeedItem['raw']];
    for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
      const normalised = this.detected.format.item(next, raw, this.url);
      if (this.resolvesLinks) resolveItemLinks(normalised);
      if (next === item || !isBlank(normalised)) items.push(normalised);
      for (let index = next.nested.length - 1; index >= 0; index--) waiting.push(next.nested[index]);
    }
    return items;
  }

  feed(raw: object, items: FeedItem[]): Feed {
    const { format, version } = this.detected;
    const fields = { format: format.name, version, ...format.describe(raw, this.url), items, warnings: this.warnings };
    fields.language ??= this.language;
    return resultOf<Feed>(fields as Feed, raw as Feed['raw']);
  }

  /** The feed after `count` streamed items. If its own fields are huge, it is not worked out anew for every item. */
  feedSoFar(raw: object, count: number): Feed {
    if (this.snapshot === undefined || count > this.snapshot.goodUntil) {
      const size = this.snapshots++ % 16 === 0 ? sizeOf(raw) : 0;
      if (size > LARGE) this.snapshots = 0;
      this.snapshot = { feed: this.feed(raw, []), goodUntil: size > LARGE ? count + size / 100 : count };
    }
    return this.snapshot.feed;
  }

  /** Refuses a document that has a feed's root and nothing else of one. */
  checkContent({ id, title, link, raw }: Feed | FeedItem): void {
    if (!this.detected.isDoubtful || (id ?? title ?? link) !== undefined) return;
    const isRdf = raw instanceof RdfFeed;
    if (isRdf && raw.channel !== undefined) return;
    throw notAFeed(
      isRdf
        ? 'RDF, but not an RSS feed: it has no channel and no items.'
        : "XML, but not an Atom feed: it has neither Atom's namespace nor a title, an ID or entries.",
    );
  }
}

/** Roughly, the bytes of an object and of all that it holds. */
function sizeOf(root: object): number {
  let size = 0;
  const seen = new Set<unknown>([root]);
  for (const object of seen) {
    for (const value of Object.values(object as object)) {
      if (value !== undefined) size += 64 + (typeof value === 'string' ? value.length : 0);
      if (typeof value === 'object' && value !== null) seen.add(value);
    }
  }
  return size;
}

function isBlank({ id, title, link, summary, content, date, enclosures }: FeedItem): boolean {
  return (id ?? title ?? link ?? summary ?? content ?? date ?? enclosures[0]) === undefined;
}
