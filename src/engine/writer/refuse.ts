import type { XmlErrorCode } from '../errors/codes.js';

/** Throws an XmlError that is located at the writer's current element. */
export type Refuse = (code: XmlErrorCode, reason: string) => never;

/** Refuses an argument that is not a string, as a caller without types can pass. */
export function checkString(value: unknown, what: string, refuse: Refuse): asserts value is string {
  if (typeof value === 'string') return;
  refuse('invalid-argument', `${what} must be a string, not ${value === null ? 'null' : typeof value}.`);
}
