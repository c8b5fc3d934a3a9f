import { existsSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import type { Task } from '../harness/contest.js';
import { corpusPath, hasCorpus } from './documents.js';
import { invoiceFiles } from './invoice.js';

/** The folder of this run, which is removed at its end. */
const here = fileURLToPath(new URL('.', import.meta.url));

const FILES: Readonly<Record<string, readonly [schema: string, sample: string]>> = {
  gpx: ['gpx-1.1/gpx.xsd', 'gpx-1.1/samples/ISSUE-82.gpx'],
  bpmn: ['bpmn-2.0/BPMN20.xsd', 'bpmn-2.0/samples/signavio-complex-no-extensions.bpmn'],
  ubl: ['ubl-2.1-invoice/maindoc/UBL-Invoice-2.1.xsd', 'ubl-2.1-invoice/samples/UBL-Invoice-2.1-Example.xml'],
  camt: ['iso20022-camt.053/camt.053.001.02.xsd', 'iso20022-camt.053/samples/camt053.v2.with-party-ids.xml'],
  pom: ['maven-pom-4.0.0/maven-4.0.0.xsd', 'maven-pom-4.0.0/samples/maven-site.pom.xml'],
};

/** Real documents that have a schema. Without the corpus there is only a stand-in for the invoice. */
export const SCHEMA_JOBS: readonly string[] = hasCorpus ? Object.keys(FILES) : ['ubl'];

/** The paths of a job's schema and document. */
export function schemaFiles(job: string): { schema: string; sample: string } {
  if (!hasCorpus) return invoiceFiles(mkdtempSync(join(here, 'invoice-')));
  const [schema, sample] = FILES[job].map((path) => corpusPath(`xsd/${path}`));
  return { schema, sample };
}

export const sampleOf = (job: string): Buffer => readFileSync(schemaFiles(job).sample);

/** The `roots` of the classes that `xmlbind generate` writes for a job's schema, with its default options. */
export async function generatedRoots(job: string): Promise<readonly (new () => object)[]> {
  const module = join(here, `classes-${job}.js`);
  if (!existsSync(module)) {
    const out = mkdtempSync(join(here, `${job}-`));
    const { generate } = await import('xmlbind/codegen');
    await generate(schemaFiles(job).schema, { out, onWarning() {} });
    const { outputFiles } = buildSync({
      entryPoints: [join(out, 'index.ts')],
      bundle: true,
      write: false,
      format: 'esm',
      target: 'es2022',
      external: ['xmlbind'],
      tsconfigRaw: {},
    });
    const library = JSON.stringify(pathToFileURL(join(process.env.XMLBIND_DIST as string, 'index.js')));
    // Another contender's process may be doing the same, so the module appears in one step.
    writeFileSync(join(out, 'classes.js'), outputFiles[0].text.replaceAll('from "xmlbind"', `from ${library}`));
    renameSync(join(out, 'classes.js'), module);
  }
  return (await import(pathToFileURL(module).href)).roots;
}

/** What the contenders' results are compared by: the number of elements in a document. */
export const elementCount = (xml: string): number[] => [
  xml.replace(/<!--.*?-->|<!\[CDATA\[.*?\]\]>/gs, '').match(/<[^/!?]/g)?.length ?? 0,
];

/** A task that writes a job's document. Measuring the string flattens it, as any use of it would. */
export function rewriting(job: string, write: () => string): Task {
  const run = (): { xml: string; size: number } => {
    const xml = write();
    return { xml, size: Buffer.byteLength(xml) };
  };
  return { run, values: ({ xml }: { xml: string }) => elementCount(xml), size: sampleOf(job).length };
}
