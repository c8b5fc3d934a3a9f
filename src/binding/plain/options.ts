import { optionsCheck } from '../../engine/internal.js';
import type { Scope } from '../plan/scope.js';

/** The options of `toPlain` and `fromPlain`. They mean what they do in class-transformer. */
export interface PlainOptions {
  /** The groups whose `@Expose` and `@Transform` apply. */
  readonly groups?: readonly string[] | undefined;
  /** For `since` and `until`. */
  readonly version?: number | undefined;
  /** `'excludeAll'` takes only the fields that have `@Expose`. */
  readonly strategy?: 'excludeAll' | 'exposeAll' | undefined;
  /** The same. */
  readonly excludeExtraneousValues?: boolean | undefined;
  /** Leaves out the fields whose names start with one of these. */
  readonly excludePrefixes?: readonly string[] | undefined;
}

/** Refuses a misspelt option. */
export const checkPlainOptions = /* @__PURE__ */ optionsCheck(
  'groups version strategy excludeExtraneousValues excludePrefixes',
);

/** Plain data has no namespaces, so a class whose prefixes come from the place that uses it can stand alone. */
export const PLAIN_SCOPE: Scope = { namespaces: false };

/** Under this key, an object's data has the attributes of its nil elements. */
export const NIL_KEY = '$nil';

/** Sets a key that may be `__proto__`. */
export function define(object: object, key: string, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  else (object as Record<string, unknown>)[key] = value;
}
