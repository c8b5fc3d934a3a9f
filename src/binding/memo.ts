import type { XmlDoctype } from '../engine/dtd/doctype.js';
import { type AnyAttribute, type AnyComment, AnyElement, type AnyInstruction } from './any-content.js';
import type { Binding } from './model/binding.js';
import type { Case, Field } from './plan/field.js';

export type OutsideNode = AnyComment | AnyInstruction;

/** What stands outside the root element. */
export interface Outside {
  readonly before: OutsideNode[];
  readonly after: OutsideNode[];
  /** `at` is how many of `before` precede it. */
  doctype?: XmlDoctype & { readonly at: number };
}

const LAYOUT = /^[ \t\r]*\n[ \t\r\n]*$/;

/** An element as it was read with `preserve`, and the values that were taken from it. */
export class KeptElement extends AnyElement {
  claims: Claim[] | undefined = undefined;
  /** Whether a value was taken from it or from anything inside it. */
  isBound = false;
  isRoot = false;
  /** For a root. */
  outside: Outside | undefined = undefined;
  /** Whether `xml:space="preserve"` holds here. */
  keepsSpace = false;

  /** Whether its runs of text are data. Blanks that break the line are layout, which is left to the option `indent`. */
  get hasText(): boolean {
    return this.children.some((child) => typeof child === 'string' && (this.keepsSpace || !LAYOUT.test(child)));
  }
}

/** Where one value of a field came from. */
export interface Claim {
  readonly field: Field;
  readonly case: Case;
  /** Which alternative of the case's path matched. */
  readonly branch: number;
  readonly value: unknown;
  /** The value as the document spelled it. */
  readonly text: string | undefined;
  readonly element: KeptElement;
  /** What in the element held it: its content, one of its attributes, or in mixed content one run of its text. */
  readonly source: 'content' | AnyAttribute | 'run';
}

/** What an object that was read with `preserve` remembers. */
export interface Memo {
  readonly binding: Binding;
  readonly element: KeptElement;
  /** In document order. */
  readonly claims: Claim[];
  /** A snapshot of each field that was absent and kept its initial value. */
  initial: Map<string, unknown> | undefined;
}

export const memos = /* @__PURE__ */ new WeakMap<object, Memo>();

/** Something that compares as identical for as long as the value, and whatever it holds, stays the same. */
export function snapshot(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  try {
    return JSON.stringify(value, (_, each) =>
      typeof each === 'bigint' ? `${each}n` : each instanceof Map || each instanceof Set ? [...each] : each,
    );
  } catch {
    // A value that holds itself cannot be compared, so it counts as edited.
    return Symbol();
  }
}
