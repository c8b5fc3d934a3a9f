import { unmarshal, unmarshalStream } from '../binding/index.js';
import { XmlError, type XmlInput, type XmlSource, type XmlWarning } from '../engine/index.js';
import { checkFeedOptions, type FeedOptions, forgiving, ownUrl } from './feed-options.js';
import { resolve } from './normalise/links.js';
import { resultOf } from './normalise/result.js';
import { plain } from './normalise/stand-ins.js';
import { Opml, type OpmlOutline } from './opml.js';

/** A feed in a list of subscriptions. What the list leaves out or leaves empty is absent. */
export interface Subscription {
  /** The URL of the feed. */
  url: string;
  /** Plain text. */
  title?: string;
  /** The URL of the site. */
  link?: string;
  /** Plain text. */
  description?: string;
  /** The folders that it is in, the outermost first. Those in one folder share the array. */
  folders: readonly string[];
  categories: string[];
  /** The outline. It is not enumerable, so JSON and `console.log` leave it out. */
  readonly raw: OpmlOutline;
}

/** The subscriptions of an OPML document. */
export interface SubscriptionList {
  title?: string;
  /** In document order. A feed that is in two folders is here twice. */
  subscriptions: Subscription[];
  /** What was repaired, and the values that could not be read: up to 1,000 of each code. */
  warnings: XmlWarning[];
  /** The whole outline. It is not enumerable, so JSON and `console.log` leave it out. */
  readonly raw: Opml;
}

/** The options of `readOpml`. Here `mode` is `'recover'` and `onError` is `'warn'` by default. */
export type OpmlOptions = Omit<FeedOptions, 'resolveLinks'>;

/**
 * Reads the subscriptions that an app has exported as OPML. Broken XML is repaired, as it is in feeds.
 *
 * ```ts
 * for (const { url, title, folders } of readOpml(bytes).subscriptions) subscribe(url, title, folders);
 * ```
 */
export function readOpml(input: XmlInput, options: OpmlOptions = {}): SubscriptionList {
  checkFeedOptions(options);
  const warnings: XmlWarning[] = [];
  try {
    return listOf(unmarshal(Opml, input, forgiving(options, warnings)), warnings, ownUrl(options));
  } catch (error) {
    return explain(error);
  }
}

/** As `readOpml`, from a stream, a `Blob` or `File`, any iterable of chunks, or a `Response`. */
export async function readOpmlStream(source: XmlSource, options: OpmlOptions = {}): Promise<SubscriptionList> {
  checkFeedOptions(options);
  const warnings: XmlWarning[] = [];
  const url = ownUrl(options, source instanceof Response ? source.url || undefined : undefined);
  return listOf(await unmarshalStream(Opml, source, forgiving(options, warnings)).catch(explain), warnings, url);
}

/** The usual message for a wrong root speaks of a class, which these functions' callers have not chosen. */
function explain(error: unknown): never {
  if (!(error instanceof XmlError) || error.code !== 'wrong-root') throw error;
  const advice = 'If it is a feed, read it with readFeed.';
  throw new XmlError(error.code, 'The document is not OPML: its root is not <opml>.', { ...error, advice });
}

function listOf(opml: Opml, warnings: XmlWarning[], base: string | undefined): SubscriptionList {
  const subscriptions: Subscription[] = [];
  const waiting = opml.outlines.map((outline) => ({ outline, folders: [] as readonly string[] })).reverse();
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const { outline, folders } = next;
    if (outline.isComment) continue;
    const url = feedUrlOf(outline);
    const title = plain(outline.text.trim() || outline.title);
    if (url !== undefined) {
      const details = { link: resolve(outline.htmlUrl, base), description: plain(outline.description) };
      const fields = {
        url: resolve(url, base) ?? url,
        title,
        ...details,
        folders,
        categories: outline.categories ?? [],
      };
      subscriptions.push(resultOf<Subscription>(fields, outline));
    }
    if (outline.outlines.length === 0) continue;
    const inner = url === undefined && title ? [...folders, title] : folders;
    for (const child of outline.outlines.toReversed()) waiting.push({ outline: child, folders: inner });
  }
  return resultOf<SubscriptionList>({ title: plain(opml.head.title), subscriptions, warnings }, opml);
}

/** Some apps write `url`, and some give it a scheme that only says which app should open it. */
function feedUrlOf({ xmlUrl, url, type, attributes }: OpmlOutline): string | undefined {
  const other = attributes.find(({ localName }) => /^(?:feed|rss)url$/i.test(localName))?.value.trim();
  const isFeed = /^(?:rss|atom|feed|podcast)$/i.test(type ?? 'rss');
  const written = xmlUrl ?? (other || (isFeed ? url : undefined));
  return written?.replace(/^feed:(?:\/\/)?(?=https?:)/i, '').replace(/^(?:feed|itpc|pcast|podcast):\/\//i, 'http://');
}
