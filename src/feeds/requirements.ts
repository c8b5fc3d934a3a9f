import { XmlError } from '../engine/index.js';

/** Refuses to write what its format would call invalid. `needed` says what is lacking, such as "a title". */
export function demand(isMet: unknown, subject: string, needed: string): void {
  if (!isMet) throw new XmlError('invalid-write', `${subject} needs ${needed} to be valid. Set that before writing.`);
}

/** A `beforeWrite` hook that demands a value in each of the fields. */
export function demandFields(subject: string, ...keys: string[]): (object: object) => void {
  return (object) => {
    for (const key of keys) {
      const value = (object as Record<string, unknown>)[key];
      demand(value != null && value !== '', subject, `its ${key}`);
    }
  };
}
