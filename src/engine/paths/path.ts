/** A name as a path spells it. */
export interface PathName {
  /** `*` for any. */
  readonly localName: string;
  /** From `p:name`; `*` for any namespace, as in `*:name` and `*`. */
  readonly prefix?: string;
  /** From `[uri]name`. */
  readonly namespace?: string;
  /** Where the name starts in the path, counted from 0. */
  readonly offset: number;
}

/** A test in square brackets. */
export type PathTest =
  | { readonly kind: 'position'; readonly position: number }
  | { readonly kind: 'has'; readonly attribute: PathName }
  | { readonly kind: 'equals' | 'differs'; readonly attribute: PathName; readonly value: string };

/** One step down to an element. */
export interface PathStep {
  /** Whether `//` comes before it. */
  readonly anyDepth: boolean;
  readonly name: PathName;
  readonly tests: readonly PathTest[];
}

/** One alternative of a path. `.` has no steps. */
export interface PathBranch {
  readonly absolute: boolean;
  readonly steps: readonly PathStep[];
  /** The final `@name`. */
  readonly attribute?: PathName;
  /** The branch as written, without its final `/@name`; `.` if nothing else is left. */
  readonly elementPath: string;
}

/** A parsed path. */
export interface Path {
  readonly text: string;
  readonly branches: readonly PathBranch[];
}
