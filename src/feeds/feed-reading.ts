import type { Class } from '../binding/model/binding.js';
import type { UnmarshalOptions } from '../binding/read/options.js';
import type { XmlWarning } from '../engine/errors/xml-error.js';
import { AtomEntry, AtomFeed } from './atom/feed.js';
import type { Detected } from './detect.js';
import type { Feed, FeedItem } from './feed.js';
import { type FeedOptions, forgiving } from './feed-options.js';
import { resolveItemLinks } from './html/resolve-links.js';
import { resultOf } from './normalise/result.js';
import { notAFeed } from './not-a-feed.js';

/** One reading of a feed whose format is known: what to read it as, and how to normalise what comes of it. */
export class FeedReading {
  readonly type: Class;
  readonly options: UnmarshalOptions;
  private readonly warnings: XmlWarning[] = [];
  private readonly resolvesLinks: boolean;

  constructor(
    readonly detected: Detected,
    options: FeedOptions,
    private readonly url: string | undefined,
  ) {
    this.type = detected.isEntry ? AtomEntry : detected.format.type;
    this.resolvesLinks = options.resolveLinks === true;
    this.options = forgiving({ ...options, aliases: { ...detected.aliases, ...options.aliases } }, this.warnings);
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
    return resultOf<Feed>(fields as Feed, raw as Feed['raw']);
  }

  /** Refuses a document that has a feed's root and nothing else of one. */
  checkContent({ id, title, link }: Feed | FeedItem): void {
    if (!this.detected.isDoubtful || (id ?? title ?? link) !== undefined) return;
    const isRdf = this.detected.format.name === 'rdf';
    throw notAFeed(
      isRdf
        ? 'RDF, but not an RSS feed: it has no channel and no items.'
        : "XML, but not an Atom feed: it has neither Atom's namespace nor a title, an ID or entries.",
    );
  }
}

function isBlank({ id, title, link, summary, content, date, enclosures }: FeedItem): boolean {
  return (id ?? title ?? link ?? summary ?? content ?? date ?? enclosures[0]) === undefined;
}
