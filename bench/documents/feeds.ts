import { readFileSync } from 'node:fs';
import { corpusPath, documentOf, hasCorpus } from './documents.js';

export interface FeedFile {
  readonly name: string;
  readonly bytes: Buffer;
  readonly encoding: string;
}

/** rss-parser refuses this one, so it would not be the same job for all. */
const LEFT_OUT = 'rss-parser/uolNoticias.rss';

export function feedFiles(): FeedFile[] {
  if (!hasCorpus) {
    return ['twitter', 'hacker-news', 'techcrunch', 'russian'].map((name) => ({
      name,
      bytes: documentOf(name),
      encoding: 'utf-8',
    }));
  }
  const index: Record<string, { encoding: string }> = JSON.parse(
    readFileSync(corpusPath('feeds/expected.json'), 'utf8'),
  );
  return Object.entries(index)
    .filter(([name]) => name !== LEFT_OUT)
    .map(([name, { encoding }]) => ({ name, bytes: readFileSync(corpusPath(`feeds/${name}`)), encoding }));
}
