import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { invoiceFiles } from '../documents/invoice.js';
import { medians, probe } from '../harness/probe.js';
import { atMost, figure, type Suite } from '../harness/suite.js';

/** Compiles each module by itself, with no bundling, and points it at the build that is being measured. */
function compileFolder(folder: string, experimentalDecorators: boolean): void {
  const library = JSON.stringify(pathToFileURL(join(process.env.XMLBIND_DIST as string, 'index.js')));
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.ts')) continue;
    const { code } = transformSync(readFileSync(join(folder, name), 'utf8'), {
      loader: 'ts',
      target: 'es2022',
      tsconfigRaw: { compilerOptions: { experimentalDecorators } },
    });
    writeFileSync(join(folder, name.replace(/ts$/, 'js')), code.replaceAll('from "xmlbind"', `from ${library}`));
  }
}

export const codegen: Suite = {
  name: 'codegen',
  title: 'Classes for UBL 2.1 Invoice',
  async run({ quick, legacy = false }) {
    const here = fileURLToPath(new URL('.', import.meta.url));
    const { schema, sample } = invoiceFiles(here);
    let out = '';
    const { time } = medians(quick ? 1 : 3, () => {
      out = mkdtempSync(join(here, 'invoice-'));
      return probe('generate', [schema, out]);
    });
    compileFolder(out, legacy);
    const classes = pathToFileURL(join(out, 'index.js')).href;
    const { load, read } = medians(quick ? 1 : 7, () => probe('first-invoice', [classes, sample]));
    return {
      caption: 'Milliseconds in a fresh process, importing xmlbind included.',
      rows: [
        ['', 'generate', 'load the compiled classes', 'read a first invoice'],
        ['xmlbind', ...[time, load, read].map(figure)],
      ],
      checks: [
        ...atMost('Generating', time, 5000, ' ms'),
        ...atMost('Loading and a first invoice', load + read, 500, ' ms'),
      ],
    };
  },
};
