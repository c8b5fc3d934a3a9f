// Reads tweets from an Atom search feed, and prints the objects. Run it with `npm start`, or `npm start -- FILE`.
import { readFileSync } from 'node:fs';
import { compile, unmarshal } from 'xmlbind';
import { Tweets } from './model.js';

// A mistake in Tweets, Tweet, Author or Content stops the program here, before any document is read.
compile(Tweets);

const file = process.argv[2] ?? new URL('search.xml', import.meta.url);
console.dir(unmarshal(Tweets, readFileSync(file)), { depth: null });
