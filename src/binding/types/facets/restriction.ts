import { quote } from '../../../engine/internal.js';
import type { Converter, FormatContext, ParseContext } from '../converter.js';
import { compilePattern, type PatternTest } from '../patterns/compile-pattern.js';
import { compare, normalize, parseRaw, spellings, traitsOf } from '../traits.js';
import { attempt, Refusal, trialContext } from '../trial.js';
import { applyWhiteSpace, keptByWhiteSpace } from '../white-space.js';
import type { Facets } from './facets.js';
import { type Check, enumerationCheck, valueChecks } from './value-checks.js';

/** Reads and writes a restricted type. It is built at the type's first use, since most generated types have none. */
export class Restriction {
  private readonly checks: Check[];
  private readonly listed: ((value: unknown) => unknown) | undefined;
  private readonly whiteSpace: Facets['whiteSpace'];
  private readonly readsBack: boolean;
  private readonly patterns: readonly string[];
  private readonly matchers: PatternTest[];
  /** The text that a list or bytes were read from: they have too many spellings to search for one that matches. */
  private readonly sources = new WeakMap<object, string>();

  constructor(
    private readonly base: Converter<unknown>,
    private readonly root: Converter<unknown>,
    facets: Facets,
  ) {
    this.checks = valueChecks(root, facets);
    this.listed = enumerationCheck(root, facets);
    this.whiteSpace = facets.whiteSpace;
    this.readsBack = traitsOf(base).readsBack === true;
    this.patterns = [facets.pattern ?? []].flat();
    this.matchers = this.patterns.map(compilePattern);
  }

  parse(raw: string, context: ParseContext): unknown {
    const text = applyWhiteSpace(this.whiteSpace, raw);
    const value = this.base.parse(text, context);
    if (this.patterns.length > 0) {
      const lexical = normalize(this.base, text, context);
      if (!this.matches(lexical)) throw this.mismatch();
      if (Array.isArray(value) || value instanceof Uint8Array) this.sources.set(value, lexical);
    }
    return this.check(value);
  }

  format(given: unknown, outer: FormatContext): string {
    const context = this.readsBack ? (outer as FormatContext & ParseContext) : trialContext(outer);
    const text = keptByWhiteSpace(this.whiteSpace, this.base.format(given, context));
    // Some types write more than they read, such as a string for a date. The facets apply to what a reader gets.
    const value = this.readsBack ? given : parseRaw(this.root, text, context);
    this.check(value);
    if (this.patterns.length === 0 || this.matches(text)) return text;
    const fits = (other: string): boolean => this.matches(other) && this.means(other, value, context);
    const source = this.sources.get(given as object);
    if (source !== undefined && fits(source)) return source;
    for (const other of spellings(this.root, value, context, (start) => this.matches(start, true)))
      if (fits(other)) return other;
    throw this.mismatch();
  }

  private check(value: unknown): unknown {
    const { checks, listed } = this;
    for (let index = 0; index < checks.length; index++) checks[index](value);
    return listed === undefined ? value : listed(value);
  }

  private matches(text: string, isStart = false): boolean {
    for (const matches of this.matchers) if (matches(text, isStart)) return true;
    return false;
  }

  private means(text: string, value: unknown, context: ParseContext): boolean {
    const read = attempt(() => parseRaw(this.base, text, context));
    return !(read instanceof Refusal) && compare(this.root, read, value) === 0;
  }

  private mismatch(): Error {
    const shown = this.patterns.map((pattern) => (pattern.length > 200 ? quote(pattern, 200) : pattern));
    return new Error(`Expected text that matches the pattern ${shown.join(' or ')} as a whole.`);
  }
}
