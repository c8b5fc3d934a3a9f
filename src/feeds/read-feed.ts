import { unmarshal, unmarshalEach, unmarshalStream } from '../binding/index.js';
import { XmlError, type XmlInput, type XmlSource } from '../engine/index.js';
import { limitFault, resolveLimits, toChunk } from '../engine/internal.js';
import { detect, detectStream } from './detect.js';
import type { AnyFeed, AnyFeedItem, Feed, FeedItem } from './feed.js';
import { checkFeedOptions, type FeedOptions, type JsonFeedOptions, ownUrl } from './feed-options.js';
import { FeedReading } from './feed-reading.js';
import { withLinkedFeeds, withLinkedFeedsOf } from './html/page-error.js';
import { readJsonFeed } from './json/read-json-feed.js';
import { START_SIZE, startOf, startsJsonObject, withStatus } from './not-a-feed.js';
import { Replay } from './replay.js';

type Options = FeedOptions & Partial<JsonFeedOptions>;

/** Reads Atom, any version of RSS, or JSON Feed from a string or bytes. **HTML in the items is not sanitised.** */
export function readFeed(input: XmlInput, options: JsonFeedOptions): AnyFeed;
/**
 * Reads Atom or any version of RSS from a string or bytes. Broken XML is repaired, and a value that cannot be read
 * costs only its field; both are listed in `warnings`. **HTML in the items is not sanitised.**
 *
 * ```ts
 * const { title, items } = readFeed(bytes, { url: 'https://example.com/feed.xml' });
 * ```
 */
export function readFeed(input: XmlInput, options?: FeedOptions): Feed;
export function readFeed(input: XmlInput, options: Options = {}): AnyFeed {
  checkFeedOptions(options);
  const chunk = toChunk(input);
  const url = ownUrl(options);
  if (options.json && startsJsonObject(startOf(chunk))) return readJsonFeed([chunk], options, url);
  try {
    const reading = new FeedReading(detect(chunk, options), options, url);
    return reading.complete(unmarshal(reading.type, chunk, reading.options));
  } catch (error) {
    throw withLinkedFeeds(error, [chunk], url);
  }
}

/** As `readFeed` with the option `json`, from any source. **HTML in the items is not sanitised.** */
export function readFeedStream(source: XmlSource, options: JsonFeedOptions): Promise<AnyFeed>;
/**
 * As `readFeed`, from a stream, a `Blob`, any iterable of chunks, or a `Response`, whose charset and URL are used.
 * **HTML in the items is not sanitised.**
 *
 * ```ts
 * const { title, items } = await readFeedStream(await fetch(url));
 * ```
 */
export function readFeedStream(source: XmlSource, options?: FeedOptions): Promise<Feed>;
export async function readFeedStream(source: XmlSource, options: Options = {}): Promise<AnyFeed> {
  checkFeedOptions(options);
  const replay = new Replay(source, options);
  try {
    return (await readIfJson(replay, options)) ?? (await readWhole(await startReading(replay, options), replay));
  } catch (error) {
    throw replay.failure ?? withStatus(error, source);
  } finally {
    await replay.release();
  }
}

/** The items of a feed, as they are read. It can be iterated once. */
export interface FeedItems<Whole = Feed, Item = FeedItem> extends AsyncIterable<Item> {
  /** The feed as far as it has been read, with no items. `undefined` until the iteration has found its format. */
  readonly feed: Whole | undefined;
}

/** Reads the items of a feed one by one. A JSON Feed is read whole first. **HTML in the items is not sanitised.** */
export function readFeedItems(source: XmlSource, options: JsonFeedOptions): FeedItems<AnyFeed, AnyFeedItem>;
/**
 * Reads the items of a feed one by one, and keeps none. Leaving the loop releases the source, so taking the first ten
 * of a huge feed reads only that far. **HTML in the items is not sanitised.**
 *
 * ```ts
 * for await (const item of readFeedItems(await fetch(url))) console.log(item.title);
 * ```
 */
export function readFeedItems(source: XmlSource, options?: FeedOptions): FeedItems;
export function readFeedItems(source: XmlSource, options: Options = {}): FeedItems<AnyFeed, AnyFeedItem> {
  let soFar: (() => AnyFeed) | undefined;
  let isTaken = false;

  function itemsOf(feed: AnyFeed): AnyFeedItem[] {
    soFar = () => feed;
    return feed.items.splice(0);
  }

  async function* items(): AsyncGenerator<AnyFeedItem> {
    checkFeedOptions(options);
    const replay = new Replay(source, options);
    try {
      const json = await readIfJson(replay, options);
      if (json) return yield* itemsOf(json);
      const reading = await startReading(replay, options);
      if (reading.detected.isEntry) return yield* itemsOf(await readWhole(reading, replay));
      const list = reading.detected.format.list as never;
      const each = unmarshalEach(reading.type, list, replay.whole(), reading.options);
      let count = 0;
      soFar = () => reading.feedSoFar(each.root, count);
      for await (const item of each) {
        count++;
        yield* reading.items(item, each.root);
      }
      const feed = reading.feed(each.root, []);
      soFar = () => feed;
      if (count === 0) reading.checkContent(feed);
    } catch (error) {
      throw replay.failure ?? withStatus(error, source);
    } finally {
      await replay.release();
    }
  }

  return {
    get feed() {
      return soFar?.();
    },
    [Symbol.asyncIterator]() {
      if (isTaken) throw new XmlError('invalid-argument', 'The items of readFeedItems can be iterated only once.');
      isTaken = true;
      return items();
    },
  };
}

/** A JSON document is held whole, so it counts as one value. */
async function readIfJson(replay: Replay, options: Options): Promise<AnyFeed | undefined> {
  if (!options.json) return undefined;
  await replay.keepUntil(() => /[!-~]/.test(replay.start) || replay.start.length >= START_SIZE);
  if (!startsJsonObject(replay.start)) return undefined;
  const limits = resolveLimits(options.limits);
  let size = 0;
  const chunks = await replay.keepUntil((chunk) => {
    size += chunk.length;
    return size > limits.valueSize;
  });
  const { code, reason, advice } = limitFault(limits, 'valueSize');
  if (size > limits.valueSize) throw new XmlError(code, reason, { advice });
  return readJsonFeed(chunks, options, ownUrl(options, replay.url), replay.charset);
}

async function startReading(replay: Replay, options: FeedOptions): Promise<FeedReading> {
  const url = ownUrl(options, replay.url);
  try {
    const detected = await detectStream(replay.preview(), () => replay.start, options);
    return new FeedReading(detected, options, url, replay.language);
  } catch (error) {
    throw await withLinkedFeedsOf(error, replay, url);
  }
}

async function readWhole(reading: FeedReading, replay: Replay): Promise<Feed> {
  return reading.complete(await unmarshalStream(reading.type, replay.whole(), reading.options));
}
