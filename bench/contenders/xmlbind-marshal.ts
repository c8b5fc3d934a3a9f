import { marshal, unmarshal } from 'xmlbind';
import { documentOf } from '../documents/documents.js';
import type { Task } from '../harness/contest.js';
import { MODELS } from './models.js';
import { writingTask } from './writing.js';

export function prepare(job: string): Task {
  const instance = unmarshal(MODELS[job], documentOf(job));
  return writingTask(job, () => marshal(instance));
}
