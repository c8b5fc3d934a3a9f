import { defineBinding, unmarshal, unmarshalEach, unmarshalStream, XmlAttr, XmlPath, XmlTag } from 'xmlbind';
import { documentOf } from '../documents/documents.js';
import { times } from '../documents/generated.js';
import type { Task } from '../harness/contest.js';
import { MODELS } from './models.js';

const CHUNK = 64 * 1024;

export function prepare(job: string): Task {
  const bytes = documentOf(job);
  const Model = MODELS[job];
  return { run: () => unmarshal(Model, bytes).records };
}

export function fromString(job: string): Task {
  const text = documentOf(job).toString();
  const Model = MODELS[job];
  return { run: () => unmarshal(Model, text).records };
}

export function fromStream(job: string): Task {
  const bytes = documentOf(job);
  const Model = MODELS[job];
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
  }
  return { run: async () => (await unmarshalStream(Model, chunks())).records };
}

export function oneByOne(job: string): Task {
  const bytes = documentOf(job);
  const Model = MODELS[job];
  async function run(): Promise<object[]> {
    const records: object[] = [];
    for await (const record of unmarshalEach(Model, 'records', bytes)) records.push(record);
    return records;
  }
  return { run };
}

/** First uses 50 other models, each with classes and field names of its own, so that shared code has seen them all. */
export function amongFifty(job: string): Task {
  const readers = Array.from({ length: 50 }, (_, n) => otherModel(n));
  for (let round = 0; round < 40; round++) for (const read of readers) read();
  return prepare(job);
}

function otherModel(n: number): () => unknown {
  const fields = {
    [`id${n}`]: XmlAttr('id', String),
    [`name${n}`]: XmlPath(`name${n}`, String),
    [`size${n}`]: XmlPath(`size${n}`, Number),
    [`when${n}`]: XmlPath(`when${n}`, Date),
    [`tags${n}`]: XmlPath(`tags/tag${n}`, [String]),
  };
  const row = defineBinding(class {}, { fields });
  const root = defineBinding(class {}, { root: `rows${n}`, fields: { [`rows${n}`]: XmlTag('row', () => [row]) } });
  const content = `<name${n}>a name</name${n}><size${n}>1.5</size${n}><when${n}>2020-01-01T00:00:00Z</when${n}>`;
  const rows = times(10, (id) => `<row id="${id}">${content}<tags><tag${n}>a</tag${n}></tags><other/></row>`);
  const bytes = Buffer.from(`<rows${n}>${rows}</rows${n}>`);
  return () => unmarshal(root, bytes);
}
