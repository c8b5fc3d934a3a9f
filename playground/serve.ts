import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { type BuildOptions, build, context } from 'esbuild';

const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

const { values } = parseArgs({ options: { port: { type: 'string' }, out: { type: 'string' } } });

const page: BuildOptions = {
  entryPoints: ['index.html', 'style.css', 'main.ts'].map(here),
  loader: { '.html': 'copy' },
  bundle: true,
  format: 'esm',
  target: 'es2022',
  outdir: values.out ?? here('site'),
  logLevel: 'warning',
};

if (values.out === undefined) {
  const server = await context({ ...page, write: false, sourcemap: true });
  const { port } = await server.serve({ host: '127.0.0.1', port: values.port ? Number(values.port) : undefined });
  console.log(`The playground is at http://127.0.0.1:${port}/ until you press Ctrl+C.`);
} else {
  await build({ ...page, minify: true });
  console.log(`The playground is in ${values.out}, for any static server.`);
}
