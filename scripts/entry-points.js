// The package's entry points. To add one, name its folder here and run `node scripts/entry-points.js`, which writes
// them into package.json.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Each is `src/<folder>/index.ts`, imported as `xmlbind/<folder>`. */
const FOLDERS = ['engine', 'feeds', 'codegen', 'http', 'schema', 'nest', 'soap'];

/** The module of each subpath, without its extension. */
export const ENTRY_POINTS = {
  '.': 'index',
  ...Object.fromEntries(FOLDERS.map((folder) => [`./${folder}`, `${folder}/index`])),
};

/** Every tool must get the same copy through `import` as through `require()`. The first condition that it has wins. */
function conditionsOf(name) {
  return {
    types: { require: `./dist/commonjs/${name}.d.ts`, default: `./dist/${name}.d.ts` },
    // Bundlers, which can leave out the modules that are not used.
    module: `./dist/modules/${name}.js`,
    // Runtimes that can require() an ES module.
    'module-sync': `./dist/${name}.js`,
    // Jest, and a Node that is told not to. Only they get as far as `node-addons`, which wraps the CommonJS copy.
    require: `./dist/commonjs/${name}.js`,
    'node-addons': `./dist/commonjs/${name}.mjs`,
    node: `./dist/${name}.js`,
    default: `./dist/modules/${name}.js`,
  };
}

/** The fields of package.json that follow from the list. */
export const MANIFEST_FIELDS = {
  typesVersions: {
    '*': Object.fromEntries(FOLDERS.map((folder) => [folder, [`./dist/commonjs/${folder}/index.d.ts`]])),
  },
  exports: {
    ...Object.fromEntries(Object.entries(ENTRY_POINTS).map(([path, name]) => [path, conditionsOf(name)])),
    './package.json': './package.json',
  },
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync('package.json', `${JSON.stringify({ ...manifest, ...MANIFEST_FIELDS }, null, 2)}\n`);
}
