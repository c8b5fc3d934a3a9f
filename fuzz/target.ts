import { AssertionError } from 'node:assert';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { XmlError } from '../src/index.js';

const MOST_FINDINGS = 10;

/** One parser under test. */
export interface Target {
  /** Inputs to start from. */
  readonly seeds: readonly (string | Uint8Array)[];
  /** Pieces of its grammar, for the fuzzer to insert. */
  readonly words: readonly string[];
  /** Whether `run` returns a promise. */
  readonly asynchronous?: true;
  /** Throws if the input shows a fault. */
  run(input: Buffer): Promise<void> | void;
}

/** The result, or the `XmlError` that refused the input. Anything else that is thrown is a fault, wrapped or not. */
export function outcome<T>(work: () => T): T | XmlError {
  try {
    return work();
  } catch (thrown) {
    return refusal(thrown);
  }
}

/** What was thrown, if it is a proper refusal. */
export function refusal(thrown: unknown): XmlError {
  if (!(thrown instanceof XmlError)) throw thrown;
  const { code, cause } = thrown;
  if (code === 'handler-failed' || cause instanceof TypeError || cause instanceof RangeError) throw cause;
  return thrown;
}

/** Saves the first input of each distinct fault and goes on, so that one fault does not hide the others. */
export function recording(target: Target): Target['run'] {
  const seen = new Set<string>();
  const record = (input: Buffer, thrown: unknown): void => {
    const report = thrown instanceof Error ? String(thrown.stack) : String(thrown);
    const origin = /\n\s+at .*/.exec(report)?.[0] ?? report;
    const key = `${origin}${thrown instanceof AssertionError ? report.replace(/[^a-z]/g, '').slice(0, 120) : ''}`;
    if (seen.has(key) || seen.size >= MOST_FINDINGS) return;
    seen.add(key);
    const file = `findings/fault-${createHash('sha1').update(key).digest('hex').slice(0, 8)}`;
    writeFileSync(file, input);
    writeFileSync(`${file}.txt`, report);
  };
  return (input) => {
    try {
      const result = target.run(input);
      return result instanceof Promise ? result.catch((thrown) => record(input, thrown)) : undefined;
    } catch (thrown) {
      return record(input, thrown);
    }
  };
}
