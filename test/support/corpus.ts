import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The path of a file in the public corpus, which lies beside the checkout and is not part of it. */
export const corpusPath = (path = '') => fileURLToPath(new URL(`../../../shared/corpus/${path}`, import.meta.url));

/** For `describe.skipIf(!hasCorpus)`. */
export const hasCorpus = existsSync(corpusPath());

export const readCorpus = (path) => readFileSync(corpusPath(path));
