// Builds dist/commonjs, for loaders that cannot require() an ES module. Jest's is the one that matters.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { isAbsolute, posix } from 'node:path';
import { build } from 'rolldown';
import { ENTRY_POINTS } from './entry-points.js';

const names = Object.values(ENTRY_POINTS);
const manifestIn = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

/** Such a loader cannot load the dependencies that are ES modules either, so those are built in. */
const builtIn = Object.keys(manifestIn('.').dependencies).filter((name) => {
  const { type, exports } = manifestIn(`node_modules/${name}`);
  return type === 'module' && !JSON.stringify(exports ?? '').includes('"require"');
});
const isBuiltIn = (specifier) => builtIn.some((name) => `${specifier}/`.startsWith(`${name}/`));

/** Jest's jsdom environment lacks these two globals. */
const CODECS = '\0codecs';
const CODECS_SOURCE = `export const { TextDecoder, TextEncoder } =
  'TextDecoder' in globalThis ? globalThis : process.getBuiltinModule('node:util');`;
const injected = (name) => ({ [name]: [CODECS, name], [`globalThis.${name}`]: [CODECS, name] });

const { output } = await build({
  input: Object.fromEntries(names.map((name) => [name, `dist/modules/${name}.js`])),
  tsconfig: false,
  platform: 'node',
  external: (specifier) => !(isBuiltIn(specifier) || /^[.\0]/.test(specifier) || isAbsolute(specifier)),
  plugins: [
    { name: 'on-demand', transform: (code) => code.replace(/\bloadOnDemand\((?=')/g, 'require(') },
    {
      name: 'codecs',
      resolveId: (specifier) => (specifier === CODECS ? specifier : null),
      load: (id) => (id === CODECS ? CODECS_SOURCE : null),
    },
  ],
  transform: { inject: { ...injected('TextDecoder'), ...injected('TextEncoder') } },
  output: {
    dir: 'dist/commonjs',
    format: 'cjs',
    strict: true,
    chunkFileNames: 'shared/[name].js',
    keepNames: true,
    minifyInternalExports: false,
    comments: { jsdoc: false },
  },
});

writeFileSync('dist/commonjs/package.json', '{ "type": "commonjs" }\n');

for (const { name, exports } of output.filter(({ isEntry }) => isEntry)) {
  const wrapper = `import all from './index.js';\nexport const { ${exports.join(', ')} } = all;\n`;
  writeFileSync(`dist/commonjs/${name}.mjs`, wrapper);
  // The typings exist once, as CommonJS, which both kinds of module can import. So a class has one type in both.
  const typings = posix.relative(posix.dirname(`dist/${name}`), `dist/commonjs/${name}.js`);
  writeFileSync(`dist/${name}.d.ts`, `export * from '${typings.replace(/^(?!\.)/, './')}';\n`);
}

const licences = builtIn.map((name) => {
  const file = ['LICENSE', 'LICENSE.md', 'LICENSE.txt'].map((each) => `node_modules/${name}/${each}`).find(existsSync);
  return `This folder may contain code from ${name}, under this licence:\n\n${readFileSync(file, 'utf8')}`;
});
writeFileSync('dist/commonjs/LICENSES.txt', licences.join('\n\n'));
