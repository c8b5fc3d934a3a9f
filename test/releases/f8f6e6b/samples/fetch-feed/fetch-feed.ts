// Serves a feed on the loopback interface, fetches it and prints its items:
//   npx tsx samples/fetch-feed/fetch-feed.ts
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { readFeedStream } from 'xmlbind/feeds';

const server = createServer((_, response) => {
  response.writeHead(200, { 'content-type': 'application/rss+xml', connection: 'close' });
  createReadStream(new URL('harbour.xml', import.meta.url)).pipe(response);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = server.address() as AddressInfo;

try {
  const feed = await readFeedStream(await fetch(`http://127.0.0.1:${port}/feed.xml`));
  console.log(`${feed.title} (${feed.format} ${feed.version})`);
  for (const { date, title, link } of feed.items) console.log(`${date?.toISOString()}  ${title}  ${link}`);
  for (const { line, message } of feed.warnings) console.log(`line ${line}: ${message}`);
} finally {
  server.close();
}
