import type { XmlErrorCode } from '../errors/codes.js';
import type { Fault } from '../errors/fault.js';
import { warningOf, XmlError, type XmlErrorDetails } from '../errors/xml-error.js';
import type { XmlMode, XmlReadOptions } from '../options.js';
import type { Locator, SourceLocation } from '../text/locator.js';
import type { Anchor, Element } from './element.js';

type Position = Pick<SourceLocation, 'line' | 'column'>;

/** Gives faults their location, and lets the mode choose between an error and a warning. */
export class Reporter {
  readonly mode: XmlMode;
  readonly onWarning: XmlReadOptions['onWarning'];

  constructor(
    options: XmlReadOptions,
    readonly locator: Locator,
    private readonly document: { readonly current: Element },
  ) {
    this.mode = options.mode ?? 'tolerant';
    this.onWarning = options.onWarning;
  }

  allows(fault: Fault): boolean {
    return (
      fault.repair !== undefined && (this.mode === 'recover' || (fault.isMinor === true && this.mode === 'tolerant'))
    );
  }

  /** Throws, unless the mode allows the fault's repair, which the caller then makes. */
  report(fault: Fault, offset: number): void {
    if (!this.allows(fault)) this.fail(fault, offset);
    if (this.onWarning === undefined) return;
    this.warn(fault.code, sentences(fault.reason, fault.advice, fault.repair), this.locator.seek(offset));
  }

  /** Tells `onWarning` of a problem in the current element. */
  warn(code: XmlErrorCode, message: string, { line, column }: Position, field?: string): void {
    this.onWarning?.(warningOf(code, message, { line, column, path: this.document.current.shortPath, field }));
  }

  fail(fault: Fault, offset: number): never {
    const advice = sentences(fault.advice, this.modeAdvice(fault));
    throw this.error(fault.code, fault.reason, { ...this.locator.location(offset), advice });
  }

  /** Names the mode that would read on. */
  private modeAdvice({ repair, isMinor }: Fault): string | undefined {
    if (repair === undefined || this.mode === 'recover') return undefined;
    if (isMinor) return "Both mode: 'tolerant' and mode: 'recover' accept this.";
    return "To repair broken XML while reading it, use mode: 'recover'.";
  }

  error(code: XmlErrorCode, reason: string, details: XmlErrorDetails): XmlError {
    return new XmlError(code, reason, { path: this.document.current.shortPath || undefined, ...details });
  }

  locationAt(anchor: Anchor): SourceLocation {
    return anchor.location ?? this.locator.location(anchor.offset);
  }

  /** The line and column alone, which spares the excerpt. The result is good until the next call. */
  positionOf(anchor: Anchor): Position {
    return anchor.location ?? this.locator.seek(anchor.offset);
  }
}

function sentences(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
