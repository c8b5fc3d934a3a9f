/** The command's flags. */
export interface Settings {
  readonly quick?: boolean;
  readonly only?: readonly string[];
  readonly jobs?: readonly string[];
  readonly profile?: string;
  readonly legacy?: boolean;
  readonly write?: boolean;
}

/** A figure beside its target. A miss is reported; only wrong values and crashes fail a run. */
export interface Check {
  readonly target: string;
  readonly measured: string;
  readonly met: boolean;
}

export interface Report {
  /** What the cells hold. */
  readonly caption: string;
  /** The first row has the headings. */
  readonly rows: readonly (readonly string[])[];
  readonly checks: readonly Check[];
  /** Each contender's speed as a multiple of the baseline's, for the chart. */
  readonly means?: ReadonlyMap<string, number>;
}

export interface Suite {
  readonly name: string;
  readonly title: string;
  /** Runs only when it is named. */
  readonly optional?: boolean;
  run(settings: Settings): Promise<Report>;
}

/** The names that a filter leaves. */
export function selected<Name extends string>(names: readonly Name[], filter: readonly string[] | undefined): Name[] {
  return names.filter((name) => filter?.includes(name) ?? true);
}

export function atLeast(what: string, ratio: number, target: number): Check[] {
  // A filter may have left out one side of the ratio.
  if (Number.isNaN(ratio)) return [];
  return [{ target: `${what}: at least ${target}x`, measured: `${ratio.toFixed(2)}x`, met: ratio >= target }];
}

export function atMost(what: string, value: number, target: number, unit: string): Check[] {
  if (!Number.isFinite(value)) return [];
  return [{ target: `${what}: at most ${target}${unit}`, measured: figure(value) + unit, met: value <= target }];
}

/** About three significant digits. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: value >= 100 ? 0 : value >= 10 ? 1 : 2 });
}
