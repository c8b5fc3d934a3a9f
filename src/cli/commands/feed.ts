import { readFeedStream } from '../../feeds/index.js';
import type { ReadingFlags } from '../flags.js';
import { readingOptions } from '../reading-options.js';
import { openInput } from '../terminal/input.js';
import { print } from '../terminal/output.js';
import { reporting } from '../terminal/problems.js';

/** `xmlbind feed`: the normalised feed as JSON. */
export function feed(file: string, flags: ReadingFlags & { readonly url?: string }): Promise<void> {
  const options = { ...readingOptions(file, flags, true), url: flags.url };
  return reporting(file, async () => print(JSON.stringify(await readFeedStream(openInput(file), options), null, 2)));
}
