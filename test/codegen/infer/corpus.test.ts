import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { corpusPath, hasCorpus, readCorpus } from '../../support/corpus.js';
import { compileAll, inferred } from './inferring.js';

const json = (path, otherwise) => (hasCorpus ? JSON.parse(String(readCorpus(path))) : otherwise);

describe.skipIf(!hasCorpus)('classes inferred from real documents', () => {
  it.each(json('xsd/index.json', []))('read and write back the samples of $family', async ({ samples }) => {
    const { objects } = await inferred(samples.map((path) => readCorpus(`xsd/${path}`)));
    expect(objects).toHaveLength(samples.length);
  });

  it.each(hasCorpus ? readdirSync(corpusPath('benchmark')) : [])('read and write back %s', async (name) => {
    const { classes, object } = await inferred([readCorpus(`benchmark/${name}`)]);
    expect(object).toBeInstanceOf(classes.roots[0]);
  });

  it('read and write back all the feeds, merged into one model', async () => {
    const feeds = Object.keys(json('feeds/expected.json')).map((path) => readCorpus(`feeds/${path}`));
    const { objects } = await inferred(feeds, { mode: 'recover' });
    expect(objects).toHaveLength(39);
  });

  it('compile under strict', () => {
    expect(compileAll()).toEqual({ status: 0, errors: '' });
  });
});
