// Joins tsc's modules into a few files for Node, which takes most of a millisecond to load each one. Bundlers are
// given the modules themselves, so that they can leave out what is not used.
import { chmodSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { build } from 'rolldown';
import { ENTRY_POINTS } from './entry-points.js';

const COMMAND = 'cli/main';

/** CommonJS packages, which are quicker to require than to import, with the functions that we take. */
const REQUIRED = {
  'class-transformer': ['instanceToPlain', 'plainToClassFromExist', 'Exclude', 'Expose', 'Transform', 'Type'],
  // An ES module, but few programs call htmlEntities, and it would add its table to every start.
  entities: ['decodeHTMLStrict'],
};

/** A module that requires the package when one of those is first called. */
function standIn(specifier) {
  const loading = `import { createRequire } from 'node:module';
    const load = () => { const require = createRequire(import.meta.url); return require('${specifier}'); };`;
  const exported = REQUIRED[specifier].map(
    (name) => `export function ${name}(...values) {
      loaded ??= load();
      return loaded.${name}(...values);
    }`,
  );
  return [loading, 'let loaded;', ...exported].join('\n');
}

/** Every start needs this one, and finding it takes Node 3 ms. Its copies share their metadata, and it keeps its notice. */
const BUILT_IN = 'reflect-metadata/lite';

const STAND_IN = '\0required:';

await build({
  input: {
    ...Object.fromEntries([COMMAND, ...Object.values(ENTRY_POINTS)].map((name) => [name, `dist/modules/${name}.js`])),
    // Node is told to load this one from beside the command's code.
    'shared/library-hooks': 'dist/modules/cli/model/library-hooks.js',
  },
  tsconfig: false,
  external: (specifier) =>
    !(specifier in REQUIRED || specifier === BUILT_IN || /^[.\0]/.test(specifier) || isAbsolute(specifier)),
  plugins: [
    {
      name: 'required',
      resolveId: (specifier) => (specifier in REQUIRED ? STAND_IN + specifier : null),
      load: (id) => (id.startsWith(STAND_IN) ? standIn(id.slice(STAND_IN.length)) : null),
    },
  ],
  output: {
    dir: 'dist',
    chunkFileNames: 'shared/[name].js',
    // All that `xmlbind` itself reaches is one file. As a dozen, it took a quarter longer to import.
    codeSplitting: { groups: [{ name: 'core', test: /modules[\\/]index\.js$/ }] },
    keepNames: true,
    minifyInternalExports: false,
    comments: { jsdoc: false },
  },
});

chmodSync(`dist/${COMMAND}.js`, 0o755);
