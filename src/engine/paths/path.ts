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

/**
 * A test in square brackets. A longer test on content is a nest of short ones: `a[b/c="v"]` is `a[b[c[.="v"]]]`, and
 * `a[b/@x]` is `a[b[@x]]`.
 */
export type PathTest =
  | { readonly kind: 'position'; readonly position: number }
  | { readonly kind: 'has'; readonly attribute: PathName }
  | { readonly kind: 'equals' | 'differs'; readonly attribute: PathName; readonly value: string }
  | { readonly kind: 'text' | 'otherText'; readonly value: string }
  | { readonly kind: 'child'; readonly step: PathStep };

/** One step down to an element. */
export interface PathStep {
  /** Whether `//` comes before it. */
  readonly anyDepth: boolean;
  readonly name: PathName;
  readonly allTests: readonly PathTest[];
  /** Those that the start tag answers. */
  readonly tests: readonly Exclude<PathTest, { kind: 'text' | 'otherText' | 'child' }>[];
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
