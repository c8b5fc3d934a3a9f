import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { project } from '../docs/pages.js';

/** Bundles some of the built package's exports for a browser. */
async function bundle(names, entryPoint) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names} } from '${entryPoint}';`, resolveDir: project() },
    absWorkingDir: project(),
    // The checkout's own tsconfig.json would lead to src/.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { code: outputFiles[0].text, files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0) };
}

const DECORATORS = 'XmlRoot, XmlTag, XmlPath, XmlAttr';
const READING = `${DECORATORS}, unmarshal, unmarshalStream, unmarshalEach`;

const PARTS = {
  writer: /^dist\/modules\/(engine\/writer|binding\/write)\//,
  feeds: /^dist\/modules\/feeds\//,
  codegen: /^dist\/modules\/(codegen|cli)\//,
  saxes: /node_modules\/saxes\//,
  entities: /node_modules\/entities\//,
  'class-transformer': /node_modules\/class-transformer\//,
};

const partsOf = ({ files }) => Object.keys(PARTS).filter((part) => files.some((file) => PARTS[part].test(file)));

test('a bundle that only reads has no writer, feeds, codegen, saxes, HTML entities or class-transformer', async () => {
  const { files } = await bundle(READING, 'xmlbind');
  expect(files.filter((file) => Object.values(PARTS).some((part) => part.test(file)))).toEqual([]);
});

test('a bundle that only reads stays within its budget', async () => {
  const { code } = await bundle(READING, 'xmlbind');
  expect(Buffer.byteLength(code)).toBeLessThan(285_000);
});

test("a bundle shipped without saxes reads with the scanner when it is asked for tokenizer: 'saxes'", async () => {
  const { code } = await bundle('XmlParser, textRule', 'xmlbind/engine');
  const { XmlParser, textRule } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
  const texts = [];
  new XmlParser([textRule('/a', (text) => texts.push(text))], { tokenizer: 'saxes' }).parse('<a>b &amp; c</a>');
  expect(texts).toEqual(['b & c']);
});

test('those parts are there when they are asked for', async () => {
  expect(partsOf(await bundle('marshal, toPlain', 'xmlbind'))).toEqual(['writer', 'class-transformer']);
  expect(partsOf(await bundle('readFeed', 'xmlbind/feeds'))).toEqual(['feeds', 'entities']);
});

test('a bundle keeps what the decorators must do on load', async () => {
  const { code, files } = await bundle('XmlPath', 'xmlbind');
  expect(code).toContain('Symbol.for("Symbol.metadata")');
  expect(files).toContainEqual(expect.stringContaining('reflect-metadata'));
});

test.each([
  ['Rules', 'XmlParser, tagRule, textRule, attributeRule', 'xmlbind/engine'],
  ['Reading', READING, 'xmlbind'],
  ['Reading and writing', `${READING}, marshal, marshalStream`, 'xmlbind'],
  ['Feeds', 'readFeed, readFeedStream', 'xmlbind/feeds'],
])('the size that the manual gives for "%s" is right to a tenth', async (row, names, entryPoint) => {
  const { code } = await bundle(names, entryPoint);
  const sizes = [Buffer.byteLength(code), gzipSync(code).length].map((bytes) => Math.round(bytes / 1000));
  const manual = readFileSync(project('docs/toolchains.md'), 'utf8').replace(/ +/g, ' ');
  const stated = new RegExp(`^\\| ${row} \\|.*\\| (\\d+) kB \\| (\\d+) kB \\|`, 'm').exec(manual).slice(1);
  const deviation = Math.max(...sizes.map((size, index) => Math.abs(size / stated[index] - 1)));
  expect(deviation, `It is now ${sizes.join(' kB and ')} kB`).toBeLessThan(0.1);
});
