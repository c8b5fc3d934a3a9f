// Each folder here is frozen. It holds a release's samples with what they printed, code that the release generated,
// and the XML and JSON that it wrote with that code. All of it must work with today's build.
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { contentOf } from '../codegen/documents.js';
import { failureOf, outputOf } from '../support/programs.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const built = join(here, '../../.scratch/releases');
const releases = readdirSync(here).filter((name) => !name.includes('.'));
// Node itself loads these, so they and the released code share the library in dist/.
const require = createRequire(import.meta.url);
let complaints;

beforeAll(async () => {
  rmSync(built, { recursive: true, force: true });
  cpSync(here, built, { recursive: true, filter: (path) => !path.endsWith('.ts') });
  complaints = await failureOf([join(here, '../../node_modules/typescript/bin/tsc'), '-p', here]);
});

it("the code of every release compiles against today's types", () => {
  expect(complaints).toBe('');
});

describe.each(releases)('release %s', (release) => {
  const recorded = (name) => JSON.parse(readFileSync(join(here, release, name), 'utf8'));

  it.each(Object.entries(recorded('printed.json')))('has a sample %s that prints the same', async (sample, printed) => {
    const output = await outputOf([join(built, release, 'samples', `${sample}.js`)]);
    expect(output.replace(/(?<=127\.0\.0\.1):\d+/g, '')).toBe(printed);
  });

  describe.each(recorded('stored.json'))('document %# of $model', ({ model, root, xml, json, xmlOfJson }) => {
    const load = () => ({ ...require('xmlbind'), type: require(join(built, release, 'generated', model))[root] });

    it('opens as XML, and is written the same', () => {
      const { type, marshal, toPlain, unmarshal } = load();
      const object = unmarshal(type, xml);
      // Today's JSON may say more.
      expect(toPlain(type, object)).toMatchObject(json);
      expect(marshal(object)).toBe(xml);
    });

    it('opens as JSON', () => {
      const { type, fromPlain, marshal, toPlain } = load();
      const object = fromPlain(type, json);
      expect(toPlain(type, object)).toEqual(json);
      expect(contentOf(marshal(type, object))).toEqual(contentOf(xmlOfJson));
    });
  });
});
