import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect } from 'vitest';
import * as xmlbind from 'xmlbind';
import { infer } from 'xmlbind/codegen';
import { tagRule, textRule, XmlParser } from 'xmlbind/engine';
import { scratch as folder } from '../../support/scratch.js';

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
const project = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export { folder };

let runs = 0;

/**
 * Infers classes, loads them, and checks for each sample that they bind all of it and write it back.
 * Gives the classes, and the objects that were read.
 */
export async function inferred(samples, options = {}) {
  const out = join(folder, String(runs++));
  await infer(
    samples.map((source, index) => ({ name: `sample ${index}`, source })),
    { ...options, out },
  );
  const classes = await load(out);
  const objects = samples.map((sample) => {
    const original = treeOf(sample, options);
    const type = classes.roots.find((root) => isRootOf(root, sample, options));
    const object = xmlbind.unmarshal(type, sample, { ...options, unknown: 'error' });
    expect(treeOf(xmlbind.marshal(object))).toEqual(original);
    // JSON has only what the fields hold, so this shows that nothing rests on what the object remembers.
    const copy = xmlbind.fromPlain(type, JSON.parse(JSON.stringify(xmlbind.toPlain(object))));
    expect(sorted(treeOf(xmlbind.marshal(copy)))).toEqual(sorted(original));
    return object;
  });
  return { classes, objects, object: objects[0] };
}

/** What the compiler says of everything inferred so far, under `strict`. */
export function compileAll() {
  const compilerOptions = {
    target: 'ES2022',
    module: 'Preserve',
    strict: true,
    noUnusedLocals: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    paths: { xmlbind: [project('dist/index.d.ts')] },
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { status, stdout } = spawnSync(process.execPath, [project('node_modules/typescript/bin/tsc'), '-p', folder]);
  return { status, errors: String(stdout) };
}

async function load(out) {
  const { outputFiles } = await build({
    entryPoints: [join(out, 'index.ts')],
    bundle: true,
    write: false,
    format: 'cjs',
    target: 'es2022',
    external: ['xmlbind'],
    tsconfigRaw: {},
  });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, () => xmlbind);
  return module.exports;
}

function isRootOf(type, sample, options) {
  try {
    return xmlbind.unmarshal(type, sample, options) !== undefined;
  } catch (error) {
    if (error.code === 'wrong-root') return false;
    throw error;
  }
}

const treeParser = new XmlParser([
  tagRule('//*', (isStart, context) => {
    const open = context.user;
    if (isStart) {
      const attributes = context.attributes.flatMap((attribute) => describeAttribute(attribute, context)).sort();
      open.push({ name: `[${context.namespace}]${context.localName}`, attributes, children: [] });
      return;
    }
    const element = open.pop();
    const isBlank = element.children.every((child) => typeof child !== 'string' || /^[ \t\r\n]*$/.test(child));
    const isValue = element.attributes.length === 0 && element.children.every((child) => typeof child === 'string');
    if (isBlank && !(isValue && !element.children[0]?.includes('\n'))) {
      element.children = element.children.filter((child) => typeof child !== 'string');
    }
    open.at(-1).children.push(element);
  }),
  textRule('//*', (text, { user }) => user.at(-1).children.push(text)),
]);

/** A document's elements, attributes and text, without its indentation and its choice of prefixes. */
function treeOf(xml, options) {
  const top = { children: [] };
  treeParser.parse(xml, [top], options);
  return top.children[0];
}

function describeAttribute({ namespace, localName, value }, context) {
  const special = namespace === XSI && localName;
  if (special === 'nil') return value === 'false' ? [] : ['nil'];
  const [local, prefix = ''] = value.split(':').reverse();
  return [`[${namespace}]${localName}=${special === 'type' ? `[${context.namespaceOf(prefix)}]${local}` : value}`];
}

/** Outside mixed content, the order of differently named children is kept by the object's memory alone. */
function sorted(node) {
  if (typeof node === 'string') return node;
  const children = node.children.map(sorted);
  if (children.every((child) => typeof child !== 'string')) children.sort((a, b) => a.name.localeCompare(b.name));
  return { ...node, children };
}
