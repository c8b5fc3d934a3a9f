import { type FeedFile, feedFiles } from '../documents/feeds.js';
import type { Task } from '../harness/contest.js';
import { decode } from './decode.js';

/** The readers normalise titles, links and dates in different ways, so only the number of items is compared. */
function feedTask(countItems: (file: FeedFile) => number | Promise<number>): Task {
  const files = feedFiles();
  return {
    async run() {
      const counts: string[] = [];
      for (const file of files) counts.push(`${file.name}: ${await countItems(file)}`);
      return counts;
    },
    size: files.reduce((sum, { bytes }) => sum + bytes.length, 0),
  };
}

/** The peers take a string, and are told each feed's encoding for nothing. */
const textOf = ({ bytes, encoding }: FeedFile): string =>
  encoding === 'utf-8' ? decode(bytes) : new TextDecoder(encoding).decode(bytes);

export async function xmlbind(): Promise<Task> {
  const { readFeed } = await import('xmlbind/feeds');
  return feedTask(({ bytes }) => readFeed(bytes).items.length);
}

export async function feedsmith(): Promise<Task> {
  const { parseFeed } = await import('feedsmith');
  return feedTask((file) => {
    const parsed = parseFeed(textOf(file));
    return (parsed.format === 'atom' ? parsed.feed.entries : parsed.feed.items)?.length ?? 0;
  });
}

export async function rssParser(): Promise<Task> {
  const { default: Parser } = await import('rss-parser');
  const parser = new Parser();
  return feedTask(async (file) => (await parser.parseString(textOf(file))).items.length);
}
