import { wasm } from './watch-wasm.ts';
// The import above must come first.

import { readFeedStream } from 'xmlbind/feeds';
import { outcome } from './model.ts';

/** Prints the model's values, and what came of reading a streamed feed that is large enough for WebAssembly. */
export async function report(): Promise<void> {
  const items = '<item><title>Thé &oplus;</title></item>'.repeat(5000);
  const body = new Response(`<rss version="2.0"><channel><title>T</title>${items}</channel></rss>`);
  wasm.calls = 0;
  const feed = await readFeedStream(body);
  const read = { count: feed.items.length, title: feed.items.at(-1)?.title, usedWasm: wasm.calls > 0 };
  console.log(JSON.stringify({ outcome, read }));
}
