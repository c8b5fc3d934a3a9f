// Imports the package and reads a first document, in a fresh process.
import { orders } from '../documents/generated.js';

const bytes = Buffer.from(orders(5));
const start = performance.now();
const { unmarshal } = await import('xmlbind');
const imported = performance.now();
const { Orders } = await import('../contenders/orders.js');
const count = unmarshal(Orders, bytes).records.length;
const read = performance.now();
if (count !== 5) throw new Error(`Read ${count} orders of 5.`);
console.log(JSON.stringify({ load: imported - start, read: read - imported }));
