import type { WhiteSpace } from '../white-space.js';

/** A value in a facet: a value of the type, or its text as a schema has it. */
export type FacetValue<T> = T | string | number | bigint;

/** The constraining facets of XML Schema (Part 2 §4.3), for a type whose values are `T`. */
export interface Facets<T = unknown> {
  /** An XML Schema regular expression that the whole text must match, or several of which one must. */
  readonly pattern?: string | readonly string[];
  /** In characters of a string, bytes of a binary value, or items of a list. */
  readonly length?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minInclusive?: FacetValue<T>;
  readonly maxInclusive?: FacetValue<T>;
  readonly minExclusive?: FacetValue<T>;
  readonly maxExclusive?: FacetValue<T>;
  /** The most digits. Zeros that do not change the value are not counted. */
  readonly totalDigits?: number;
  /** The most digits after the point, trailing zeros aside. */
  readonly fractionDigits?: number;
  /** The only values allowed. */
  readonly enumeration?: readonly FacetValue<T>[];
  /** What reading does with white space before anything is checked. */
  readonly whiteSpace?: WhiteSpace;
}
