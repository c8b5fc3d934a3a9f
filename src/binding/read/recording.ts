import type { Binding } from '../model/binding.js';
import type { Case, Field } from '../plan/field.js';

/** An attribute's name. Without a namespace, any will do. */
export interface AttributeName {
  readonly localName: string;
  readonly namespace: string | undefined;
}

/** The field that a value was read for, and what held it: an element, an attribute, or one run of mixed text. */
export interface Origin {
  readonly field: Field;
  readonly choice: Case;
  readonly part: 'content' | 'run' | AttributeName;
}

/**
 * All that the reader tells `preserve`: which value came from which element. Elements are known by their `index`. The
 * implementation is `Journal`, in the folder `preserve`.
 */
export interface Recording {
  /** Notes an object at its start tag, and gives the number that its values are noted under. */
  addObject(object: object, binding: Binding, element: number, hasType: boolean): number;
  addValue(owner: number, origin: Origin, element: number, value: unknown): void;
  /** Notes that a field was absent, and has kept this initial value. */
  addInitial(owner: number, key: string, value: unknown): void;
  /** Takes back all that has come from an element, which a fault has kept out of its list or map. It stays as it is. */
  drop(element: number): void;
}
