import { type AnyFeed, readFeedStream, writeFeed } from '../../feeds/index.js';
import { isLongList } from '../../feeds/internal.js';
import type { ReadingFlags } from '../flags.js';
import { readingOptions } from '../reading-options.js';
import { openInput } from '../terminal/input.js';
import { print } from '../terminal/output.js';
import { note, reporting } from '../terminal/problems.js';

interface FeedFlags extends ReadingFlags {
  readonly url?: string;
  readonly resolveLinks?: boolean;
  readonly to?: Parameters<typeof writeFeed>[1];
}

/** `xmlbind feed`: the normalised feed as JSON, or the feed in another format. */
export function feed(file: string, flags: FeedFlags): Promise<void> {
  const options = {
    ...readingOptions(file, flags, true),
    url: flags.url,
    resolveLinks: flags.resolveLinks,
    json: true,
  };
  return reporting(file, async () => {
    const read = await readFeedStream(openInput(file), options);
    print(flags.to ? writeFeed(read, flags.to) : JSON.stringify(withoutRepeatedAuthors(read, file), null, 2));
  });
}

/** Many authors, inherited by many items, would make gigabytes of a small feed. */
function withoutRepeatedAuthors(read: AnyFeed, file: string): AnyFeed {
  const seen = new Set<unknown>();
  let repeats = 0;
  for (const item of read.items) {
    if (!isLongList(item.authors) || seen.size < seen.add(item.authors).size) continue;
    repeats++;
    item.authors = [];
  }
  if (repeats > 0)
    note(`${file}: warning: ${repeats} items inherit the feed's long list of authors. It is not repeated.`);
  return read;
}
