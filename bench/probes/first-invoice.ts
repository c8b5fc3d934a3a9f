// Imports the package and generated classes, and reads a first invoice, in a fresh process.
import { ok } from 'node:assert';
import { readFileSync } from 'node:fs';

const [classes, sample] = process.argv.slice(2);
const bytes = readFileSync(sample);
const start = performance.now();
const [{ unmarshal }, { Invoice }] = await Promise.all([import('xmlbind'), import(classes)]);
const loaded = performance.now();
const invoice = unmarshal<{ id?: unknown }>(Invoice, bytes);
const read = performance.now();
ok(invoice.id);
console.log(JSON.stringify({ load: loaded - start, read: read - loaded }));
