import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { GENERATED } from './generated.js';

/** The public corpus lies beside the checkout. This code runs from bench/.build/run-*. */
export const corpusPath = (path: string): string =>
  fileURLToPath(new URL(`../../../../shared/corpus/${path}`, import.meta.url));

export const hasCorpus = existsSync(corpusPath('benchmark'));

const FILES: Readonly<Record<string, string>> = {
  'hacker-news': 'rss-news.ycombinator.com.xml',
  bugzilla: 'bugzilla-bug-feed.xml',
  craigslist: 'rdf-newyork.craigslist.org.xml',
  techcrunch: 'rss-techcrunch.com.xml',
  samsung: 'rss-news.samsung.com.xml',
  freight: 'eclipse-xml-stress-test.xml',
  twitter: 'twitter-atom.xml',
};

/** A job's document: the real one where there is one, else a generated one. */
export function documentOf(job: string): Buffer {
  return hasCorpus && job in FILES
    ? readFileSync(corpusPath(`benchmark/${FILES[job]}`))
    : Buffer.from(GENERATED[job]());
}
