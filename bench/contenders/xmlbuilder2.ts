import { create } from 'xmlbuilder2';
import type { Task } from '../harness/contest.js';
import { recordsOf, TREES, writingTask } from './writing.js';

export function prepare(job: string): Task {
  const records = recordsOf(job);
  return writingTask(job, () => create(TREES[job](records)).end());
}
