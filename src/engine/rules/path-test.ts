import type { PathTest } from '../paths/path.js';
import type { NamePattern } from '../paths/resolve-name.js';

/** A test in square brackets, its names resolved. */
export interface Test {
  readonly kind: PathTest['kind'];
  /** Of the attribute or the child that is tested. */
  readonly name: NamePattern;
  readonly value: string;
  readonly position: number;
  /** For a child: whether it may be any descendant, and the tests that it must pass itself. */
  readonly anyDepth: boolean;
  readonly tests: readonly Test[];
}

/** Whether a test is `[@x]`, `[@x="v"]` or `[@x!="v"]`. */
export function isAttributeTest({ kind }: Test): boolean {
  return kind === 'has' || kind === 'equals' || kind === 'differs';
}
