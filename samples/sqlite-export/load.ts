// Loads a gzipped export into SQLite, in flat memory and all or nothing: npm run load -- export.xml.gz products.db
import { createReadStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Presets, SingleBar } from 'cli-progress';
import sqlite from 'node-sqlite3-wasm';
import { unmarshalEach, XmlError } from 'xmlbind';
import { Catalogue } from './catalogue.js';

const [exportFile = 'export.xml.gz', databaseFile = 'products.db'] = process.argv.slice(2);

const bar = new SingleBar({ format: '{bar} {percentage}% | {count} products | {eta_formatted} left' }, Presets.rect);
bar.start(statSync(exportFile).size, 0, { count: 0 });

const database = new sqlite.Database(databaseFile);
database.exec('CREATE TABLE IF NOT EXISTS product (sku TEXT PRIMARY KEY, name TEXT, price TEXT, updated TEXT)');
const insert = database.prepare('INSERT OR REPLACE INTO product VALUES (?, ?, ?, ?)');

try {
  const file = createReadStream(exportFile);
  // Unlike pipe(), pipeline() passes a failure of the file on, so the loop below throws it.
  const xml = pipeline(file, createGunzip(), () => {});
  let count = 0;
  database.exec('BEGIN');
  for await (const { sku, name, price, updated } of unmarshalEach(Catalogue, 'products', xml)) {
    insert.run([sku, name, price, updated.toISOString()]);
    if (++count % 1000 === 0) bar.update(file.bytesRead, { count });
  }
  database.exec('COMMIT');
  bar.update(file.bytesRead, { count });
  bar.stop();
  console.log(`Loaded ${count} products into ${databaseFile}.`);
} catch (error) {
  bar.stop();
  if (!(error instanceof XmlError)) throw error;
  console.error(`Nothing was loaded from ${exportFile}. ${error.message}`);
  process.exitCode = 1;
} finally {
  // Closing rolls back a transaction that was not committed.
  insert.finalize();
  database.close();
}
