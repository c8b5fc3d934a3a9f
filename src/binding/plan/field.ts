import type { Path } from '../../engine/internal.js';
import type { AllFieldOptions, Binding, FieldDeclaration } from '../model/binding.js';
import type { Converter } from '../types/converter.js';
import type { Scope } from './scope.js';

/** An instance, as the binding sees it. */
export type Instance = Record<string, unknown>;

/** What the values of a case are made of. */
export type Content =
  | { readonly kind: 'value'; readonly converter: Converter<unknown> }
  | { readonly kind: 'object'; readonly binding: Binding }
  | { readonly kind: 'any-element' }
  | { readonly kind: 'any-attribute' };

/** One kind of value that a field holds, and where it is found. Only a choice has more than one. */
export type Case = Content & {
  /** Its key, in a choice. */
  readonly name: string | undefined;
  readonly path: Path;
};

export type ValueCase = Extract<Case, { kind: 'value' }>;
export type ObjectCase = Extract<Case, { kind: 'object' }>;

/** A field, checked and with its type resolved. Reading, writing and plain data all work from this. */
export interface Field {
  readonly key: string;
  /** Such as `Tweet.published`. */
  readonly label: string;
  /** Its place among the class's fields. */
  readonly index: number;
  readonly declaration: FieldDeclaration;
  readonly options: AllFieldOptions;
  readonly scope: Scope;
  readonly path: Path;
  /** A map is a list of entries: objects with a `key` and a `value`. */
  readonly shape: 'single' | 'list' | 'map';
  readonly cases: readonly Case[];
  /** Whether it fills a second object from the class's own element. */
  readonly isGroup: boolean;
  /** What its converter says that it holds when the document lacks it, as `flag` does. Otherwise `undefined`. */
  readonly absent: unknown;
  /** For a map: what each key holds, as a field of its own. It is a list if `repeatedKey` is `'all'`. */
  readonly values: Field | undefined;
}

/** The `key` of a map whose keys are the names of its elements. */
export const NAME_KEY = 'name()';

/** How the `key` of a map starts if keys and values alternate. */
export const SIBLING_KEY = 'preceding-sibling::';

/** The name of the last case of such a map, which is that of its keys. */
export const KEY_CASE = '#key';
