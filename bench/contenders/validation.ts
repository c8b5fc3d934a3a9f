import { readFileSync } from 'node:fs';
import { unmarshal } from 'xmlbind';
import { loadSchema } from 'xmlbind/schema';
import { generatedRoots, sampleOf, schemaFiles } from '../documents/schemas.js';
import type { Task } from '../harness/contest.js';

/** Contenders are compared by their verdicts: on the document, and on a copy with a stray element at its end. */
function judging(job: string, isValid: (document: Buffer) => boolean): Task {
  const bytes = sampleOf(job);
  const spoilt = Buffer.from(bytes.toString().replace(/<\/[^<]+$/, '<stray xmlns=""/>$&'));
  return { run: () => isValid(bytes), values: (verdict: boolean) => [verdict, isValid(spoilt)], size: bytes.length };
}

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

export async function xmlbind(job: string): Promise<Task> {
  const schema = await loadSchema(schemaFiles(job).schema);
  return judging(job, (document) => schema.validate(document).length === 0);
}

export async function whileBinding(job: string): Promise<Task> {
  const schema = await loadSchema(schemaFiles(job).schema);
  const type = unmarshal(await generatedRoots(job), sampleOf(job), { schema }).constructor as new () => object;
  return judging(job, (document) => succeeds(() => unmarshal(type, document, { schema })));
}

/** libxml2-wasm validates only a tree, so parsing one and freeing it are part of its work. */
export async function libxml2(job: string): Promise<Task> {
  const { XmlDocument, XsdValidator } = await import('libxml2-wasm');
  const { xmlRegisterFsInputProviders } = await import('libxml2-wasm/lib/nodejs.mjs');
  xmlRegisterFsInputProviders();
  const url = schemaFiles(job).schema;
  const validator = XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(url), { url }));
  return judging(job, (document) => {
    const tree = XmlDocument.fromBuffer(document);
    const isValid = succeeds(() => validator.validate(tree));
    tree.dispose();
    return isValid;
  });
}
