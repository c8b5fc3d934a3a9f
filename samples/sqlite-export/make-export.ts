// Writes an export of made-up products, never holding more than a few: npm run make -- export.xml.gz 1000000
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { marshalStream } from 'xmlbind';
import { Catalogue, type Product } from './catalogue.js';

const [file = 'export.xml.gz', count = '1000000'] = process.argv.slice(2);

async function* products(): AsyncGenerator<Product> {
  for (let index = 0; index < Number(count); index++) {
    yield {
      sku: String(index).padStart(8, '0'),
      name: `Nuts & bolts, size ${index % 97}`,
      price: `${index % 1000}.90`,
      updated: new Date(Date.UTC(2025, 0, 1, 0, 0, index)),
    };
  }
}

const xml = marshalStream(Catalogue, { products: products() }, { indent: 2 });
await pipeline(xml, createGzip(), createWriteStream(file));
