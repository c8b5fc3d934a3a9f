import { unmarshal, unmarshalStream } from '../binding/read/unmarshal.js';
import { unmarshalEach } from '../binding/read/unmarshal-each.js';
import { XmlError } from '../engine/errors/xml-error.js';
import { toChunk, type XmlInput, type XmlSource } from '../engine/input/source.js';
import { detect, detectStream } from './detect.js';
import type { Feed, FeedItem } from './feed.js';
import { type FeedOptions, FeedReading } from './feed-reading.js';
import { withStatus } from './not-a-feed.js';
import { Replay } from './replay.js';

/**
 * Reads Atom or any version of RSS from a string or bytes. Broken XML is repaired, and a value that cannot be read
 * costs only its field; both are listed in `warnings`. **HTML in the items is not sanitised.**
 *
 * ```ts
 * const { title, items } = readFeed(bytes, { url: 'https://example.com/feed.xml' });
 * ```
 */
export function readFeed(input: XmlInput, options: FeedOptions = {}): Feed {
  const chunk = toChunk(input);
  const reading = new FeedReading(detect(chunk, options), options);
  return reading.complete(unmarshal(reading.type, chunk, reading.options));
}

/**
 * As `readFeed`, from a stream, a `Blob`, any iterable of chunks, or a `Response`, whose charset and URL are used.
 * **HTML in the items is not sanitised.**
 *
 * ```ts
 * const { title, items } = await readFeedStream(await fetch(url));
 * ```
 */
export async function readFeedStream(source: XmlSource, options: FeedOptions = {}): Promise<Feed> {
  const replay = new Replay(source, options);
  try {
    return await readWhole(await startReading(replay, options), replay);
  } catch (error) {
    throw replay.failure ?? withStatus(error, source);
  } finally {
    await replay.release();
  }
}

/** The items of a feed, as they are read. It can be iterated once. */
export interface FeedItems extends AsyncIterable<FeedItem> {
  /** The feed as far as it has been read, with no items. `undefined` until the iteration has found its format. */
  readonly feed: Feed | undefined;
}

/**
 * Reads the items of a feed one by one, and keeps none. Leaving the loop releases the source, so taking the first ten
 * of a huge feed reads only that far. **HTML in the items is not sanitised.**
 *
 * ```ts
 * for await (const item of readFeedItems(await fetch(url))) console.log(item.title);
 * ```
 */
export function readFeedItems(source: XmlSource, options: FeedOptions = {}): FeedItems {
  let soFar: (() => Feed) | undefined;
  let isTaken = false;

  async function* items(): AsyncGenerator<FeedItem> {
    const replay = new Replay(source, options);
    try {
      const reading = await startReading(replay, options);
      if (reading.detected.isEntry) {
        const feed = await readWhole(reading, replay);
        soFar = () => feed;
        return yield* feed.items.splice(0);
      }
      const list = reading.detected.format.list as never;
      const each = unmarshalEach(reading.type, list, replay.whole(), reading.options);
      soFar = () => reading.feed(each.root, []);
      let isEmpty = true;
      for await (const item of each) {
        isEmpty = false;
        yield* reading.items(item, each.root);
      }
      if (isEmpty) reading.checkContent(soFar());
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

async function startReading(replay: Replay, options: FeedOptions): Promise<FeedReading> {
  return new FeedReading(await detectStream(replay.preview(), () => replay.start, options), options, replay.url);
}

async function readWhole(reading: FeedReading, replay: Replay): Promise<Feed> {
  return reading.complete(await unmarshalStream(reading.type, replay.whole(), reading.options));
}
