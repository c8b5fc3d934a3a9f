/** The bounds of a particle whose repeats must be counted. */
export interface Counter {
  readonly min: number;
  readonly max: number;
}

/**
 * For each counted particle around a position, outermost first, the lowest and the highest number that its current
 * repeat may have. Under `(a{1,2}){2}` a document can be counted in several ways, and ranges keep those few.
 */
export type Counts = readonly number[];

/** What a step from one position to the next does to the counts. */
export interface CountChange {
  /** How many of the outer counters go on. The rest must have reached their minimum. */
  readonly kept: number;
  /** Whether the innermost of those starts another repeat. */
  readonly repeats: boolean;
}

/** Whether the counters from the index `from` on have reached their minimum. */
export function areReached(counters: readonly Counter[], counts: Counts, from: number): boolean {
  for (let at = from; at < counters.length; at++) if (counts[at * 2 + 1] < counters[at].min) return false;
  return true;
}

/** The counts after a step to a position with these counters, or `undefined` if it would exceed a maximum. */
export function advanced(counts: Counts, { kept, repeats }: CountChange, counters: readonly Counter[]) {
  const next: number[] = [];
  for (let at = 0; at < counters.length; at++) {
    const { min, max } = counters[at];
    const step = repeats && at === kept - 1 ? 1 : 0;
    const low = at < kept ? counts[at * 2] + step : 1;
    const high = at < kept ? counts[at * 2 + 1] + step : 1;
    if (low > max) return undefined;
    // A range also takes in the numbers that allow nothing more than its own do, so that more ranges hold each other.
    if (max === Infinity) next.push(1, Math.min(high, min));
    else next.push(low, high >= min ? max : high);
  }
  return next;
}

/** Counts that stand for both, if there are any: one holds the other, or they differ in one range and those touch. */
export function merged(a: Counts, b: Counts): Counts | undefined {
  if (holds(a, b)) return a;
  if (holds(b, a)) return b;
  const differing = a.findIndex((bound, at) => bound !== b[at]) & ~1;
  if (a[differing] > b[differing + 1] + 1 || b[differing] > a[differing + 1] + 1) return undefined;
  if (a.some((bound, at) => at > differing + 1 && bound !== b[at])) return undefined;
  return a.map((bound, at) => (at % 2 === 0 ? Math.min : Math.max)(bound, b[at]));
}

function holds(outer: Counts, inner: Counts): boolean {
  return outer.every((bound, at) => (at % 2 === 0 ? bound <= inner[at] : bound >= inner[at]));
}
