import XMLBuilder from 'fast-xml-builder';
import type { Task } from '../harness/contest.js';
import { recordsOf, TREES, writingTask } from './writing.js';

export function prepare(job: string): Task {
  const records = recordsOf(job);
  const builder = new XMLBuilder({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    textNodeName: '#',
    suppressBooleanAttributes: false,
  });
  return writingTask(job, () => builder.build(TREES[job](records)));
}
