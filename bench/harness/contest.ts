import type { Check } from './suite.js';

/** One contender, ready for one job. */
export interface Task {
  /** What is timed. It may give a promise. */
  run(): unknown;
  /** Turns a result into what is compared with the other contenders' results. It is not timed. */
  values?(result: never): unknown;
  /** For a contender in a process of its own: runs for so long, and gives the milliseconds for each run. */
  repeat?(milliseconds: number): Promise<number>;
  /** The bytes that one run stands for, if that is not the size of the job's document. */
  readonly size?: number;
}

export interface Contender {
  /** Imports the contender, so that a process loads only its own. */
  prepare(job: string): Promise<Task>;
  /** It gives no values to compare. */
  readonly valueless?: boolean;
  /** It cannot be made to keep blank text beside CDATA, so white space is left out of the comparison. */
  readonly dropsBlanks?: boolean;
}

/** Ratios of speed. Each is NaN if a filter left out one of its sides. */
export interface Ratios {
  on(job: string, contender: string, other: string): number;
  /** The geometric mean over the jobs. */
  mean(contender: string, other: string): number;
  /** The lowest over the jobs and over the others. */
  least(contender: string, ...others: string[]): number;
}

/** A suite in which contenders do the same jobs over and over. */
export interface Race {
  readonly name: string;
  readonly title: string;
  readonly jobs: readonly string[];
  readonly contenders: Readonly<Record<string, Contender>>;
  /** The contender whose speed counts as 1. */
  readonly baseline: string;
  /** For a race of many heats: its rounds are fewer and shorter. */
  readonly isBrief?: boolean;
  /** Milliseconds for each step of the warm-up, where a run is so long that the usual step holds too few. */
  readonly warmUp?: number;
  checks(ratios: Ratios): Check[];
}
