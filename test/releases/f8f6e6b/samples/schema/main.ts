// Sends the service a good order and a bad one: npx tsx samples/schema/main.ts
import { readFile } from 'node:fs/promises';
import { handleOrder } from './service.js';

const good = await readFile(new URL('order.xml', import.meta.url), 'utf8');
const bad = good.replace('NB-0042', 'notebook').replace('"12"', '"120"');

for (const body of [good, bad]) {
  const response = await handleOrder(new Request('http://localhost/orders', { method: 'POST', body }));
  console.log(response.status, await response.text());
}
