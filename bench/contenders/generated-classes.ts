import { fromPlain, marshal, toPlain, unmarshal } from 'xmlbind';
import { elementCount, generatedRoots, rewriting, sampleOf } from '../documents/schemas.js';
import type { Task } from '../harness/contest.js';

/** A job's document, read into its generated classes. */
async function read(job: string): Promise<{ type: new () => object; object: object }> {
  const object = unmarshal(await generatedRoots(job), sampleOf(job));
  return { type: object.constructor as new () => object, object };
}

export async function reading(job: string): Promise<Task> {
  const { type } = await read(job);
  const bytes = sampleOf(job);
  return {
    run: () => unmarshal(type, bytes),
    values: (object: object) => elementCount(marshal(object)),
    size: bytes.length,
  };
}

/** A copy remembers nothing of the document. */
export async function writingNew(job: string): Promise<Task> {
  const { type, object } = await read(job);
  const copy = fromPlain(type, toPlain(object));
  return rewriting(job, () => marshal(copy));
}

export async function writingRead(job: string): Promise<Task> {
  const { object } = await read(job);
  return rewriting(job, () => marshal(object));
}

export async function writingExact(job: string): Promise<Task> {
  const { object } = await read(job);
  return rewriting(job, () => marshal(object, { exact: true }));
}
