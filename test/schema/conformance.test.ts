import { expect, test } from 'vitest';
import { loadSchema } from 'xmlbind/schema';
import { corpusPath, hasCorpus, readCorpus } from '../support/corpus.js';

/** One group in so many of the W3C suite is run. To run them all, set XSDTESTS_STEP=1. */
const STEP = Number(process.env.XSDTESTS_STEP ?? 12);

/** The groups of a folder's `index.json` that get a wrong verdict, leaving out those on which Xerces does too. */
async function misjudged(folder, step) {
  const wrong = [];
  for (const [index, { group, schemas, instances }] of JSON.parse(readCorpus(`${folder}/index.json`)).entries()) {
    const agreed = instances.filter(({ xercesDisagrees }) => !xercesDisagrees);
    if (index % step !== 0 || agreed.length === 0) continue;
    const schema = await loadSchema(schemas.map((path) => corpusPath(`${folder}/${path}`)));
    const isValid = (path) => schema.validate(readCorpus(`${folder}/${path}`)).length === 0;
    if (agreed.some(({ path, valid }) => isValid(path) !== valid)) wrong.push(group);
  }
  return wrong;
}

test.skipIf(!hasCorpus).each([
  ['the W3C suite', 'xsdtests', STEP],
  ['the cases that other libraries get wrong', '../cases/schema', 1],
])('gives the right verdicts on %s', async (_, folder, step) => {
  expect(await misjudged(folder, step)).toEqual([]);
});
