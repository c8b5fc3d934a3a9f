import { XmlError, type XmlErrorCode } from '../../engine/index.js';
import { type CheckOptions, dataProblems } from '../check/data-problems.js';
import type { Binding } from '../model/binding.js';
import { attempt, Refusal } from '../types/trial.js';

/** The object that a document is written from. */
export interface Subject {
  readonly binding: Binding;
  readonly object: object;
}

const DATA_CODES: readonly XmlErrorCode[] = [
  'missing-field',
  'invalid-value',
  'invalid-character',
  'wrong-count',
  'duplicate-id',
];
const SHOWN_PROBLEMS = 10;

/**
 * The writer stops at its first problem, and does not track where in the data it is. This goes through the data again
 * for all the problems and their paths, so writing that succeeds pays nothing. The error keeps the first one's code.
 */
export function withAllProblems(first: XmlError, { binding, object }: Subject, options: CheckOptions): XmlError {
  const found = DATA_CODES.includes(first.code) ? attempt(() => dataProblems(binding, object, options)) : [];
  if (found instanceof Refusal || found.length === 0) return first;
  // Some problems show only in writing, such as an element that a wildcard does not take.
  const isFound = found.some(({ code, field }) => code === first.code && field === first.field);
  const errors = isFound ? found : [first, ...found];
  const lines = errors.slice(0, SHOWN_PROBLEMS).map(({ path, reason }) => (path ? `${path}: ${reason}` : reason));
  if (errors.length > SHOWN_PROBLEMS) lines.push(`and ${errors.length - SHOWN_PROBLEMS} more`);
  const reason =
    errors.length === 1 ? lines[0] : [`The ${binding.name} has ${errors.length} problems:`, ...lines].join('\n  ');
  return new XmlError(first.code, reason, { field: first.field, path: first.path, cause: first.cause, errors });
}
