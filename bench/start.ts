// Installs the peers, compiles the benchmark and runs it. What is measured is plain JavaScript, with no loader in the way.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';

const home = fileURLToPath(new URL('.', import.meta.url));
const dist = resolve(process.env.XMLBIND_DIST ?? join(home, '../dist'));
const args = process.argv.slice(2);

/** `xmlbind` and its entry points mean the build, which stays outside the bundle. */
const builtLibrary: Plugin = {
  name: 'built-library',
  setup(bundler) {
    bundler.onResolve({ filter: /^xmlbind(\/|$)|^(\.\.\/)+src\// }, ({ path }) => {
      const file = path.startsWith('.')
        ? path.replace(/^.*?src/, 'modules')
        : `${path.slice('xmlbind'.length)}/index.js`;
      return { path: pathToFileURL(join(dist, file)).href, external: true };
    });
  },
};

if (!existsSync(join(dist, 'index.js'))) {
  console.error(`There is no build in ${dist}. Run "npm run build" first.`);
  process.exit(2);
}
if (!existsSync(join(home, 'node_modules/.package-lock.json'))) {
  execSync('npm ci --ignore-scripts', { cwd: home, stdio: 'inherit' });
}

mkdirSync(join(home, '.build'), { recursive: true });
const outdir = mkdtempSync(join(home, '.build/run-'));
// The benchmark gets the interrupt too, and this process stays to tidy up.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
try {
  const probes = readdirSync(join(home, 'probes')).map((file) => `probes/${file}`);
  await build({
    absWorkingDir: home,
    entryPoints: ['main.ts', 'harness/runner.ts', ...probes],
    entryNames: '[name]',
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    packages: 'external',
    plugins: [builtLibrary],
    tsconfigRaw: { compilerOptions: { experimentalDecorators: args.includes('--legacy') } },
  });
  const env = { ...process.env, XMLBIND_DIST: dist };
  process.exitCode =
    spawnSync(process.execPath, [join(outdir, 'main.js'), ...args], { stdio: 'inherit', env }).status ?? 1;
} finally {
  rmSync(outdir, { recursive: true, force: true });
}
