import type { XmlErrorCode } from '../../engine/index.js';

/** What a converter knows while it reads. */
export interface ParseContext {
  /** The `user` option of the call. */
  readonly user: unknown;
  /** The URI that a prefix has at the value's element. `''` asks for the default namespace. */
  namespaceOf(prefix: string): string | undefined;
  /** @internal Whether a value may be repaired, which is so in recovery alone. If it may, `onWarning` is told. */
  allowsRepair?(code: XmlErrorCode, message: string): boolean;
}

/** What a converter knows while it writes. */
export interface FormatContext {
  /** The `user` option of the call. */
  readonly user: unknown;
  /** A prefix for the namespace, declared on the value's element if need be. `''` means that none is needed. */
  prefixFor(namespace: string, preferred?: string): string;
}

/**
 * Turns text into a value and back. Either function may throw anything, or an `Error` that says what was
 * expected; xmlbind adds the value, the field and the place.
 */
export interface Converter<T> {
  /** Shown in messages and by `describe()`. */
  readonly name?: string;
  /**
   * `'trimmed'`, the default: `parse` gets the text without the white space around it, and blank text counts as
   * absent. `'verbatim'`: it gets all text as it is, empty text too.
   */
  readonly text?: 'trimmed' | 'verbatim';
  /** The value of a single field whose element or attribute is missing. Writing leaves this value out. */
  readonly absent?: T;
  parse(text: string, context: ParseContext): T;
  format(value: T, context: FormatContext): string;
  /** The value as JSON-ready data, for `toPlain`. Default: a JSON primitive as it is, anything else formatted. */
  toPlain?(value: T): unknown;
  /** The inverse, for `fromPlain`. Default: the data, as text, is parsed. */
  fromPlain?(data: unknown): T;
  /** @internal */
  readonly derivation?: Derivation;
}

/** @internal What one of our own converters was made from, for `compile` and for JSON Schema. */
export interface Derivation {
  /** The type that it narrows or spells differently. */
  readonly base?: Converter<unknown>;
  /** The `Facets` that it adds to `base`. */
  readonly facets?: object;
  /** Of a list. */
  readonly item?: Converter<unknown>;
  /** Of a union. */
  readonly members?: readonly Converter<unknown>[];
  /** All the values that it has. */
  readonly values?: readonly unknown[];
  /** Does now what it would do at its first use, and throws if its definition has a mistake. */
  readonly prepare?: () => unknown;
}
