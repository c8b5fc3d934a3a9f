import type { XmlErrorCode } from '../errors/codes.js';
import type { Fault } from '../errors/fault.js';
import { XmlError, type XmlErrorDetails } from '../errors/xml-error.js';
import type { XmlMode, XmlReadOptions } from '../options.js';
import type { Locator, Place } from '../text/locator.js';
import type { Anchor, Element } from './element.js';

/** Gives faults their place, and lets the mode choose between an error and a warning. */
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
    return fault.repair !== undefined && (this.mode === 'recover' || (fault.slip === true && this.mode === 'tolerant'));
  }

  /** Throws, unless the mode allows the fault's repair, which the caller then makes. */
  report(fault: Fault, offset: number): void {
    if (!this.allows(fault)) this.fail(fault, offset);
    if (this.onWarning === undefined) return;
    const { line, column } = this.locator.seek(offset);
    const path = this.document.current.path || undefined;
    this.onWarning({ code: fault.code, message: `${fault.reason} ${fault.repair}`, line, column, path });
  }

  fail(fault: Fault, offset: number): never {
    throw this.error(fault.code, this.explain(fault), this.locator.place(offset));
  }

  /** The fault's reason, with the mode that would read on. */
  explain(fault: Fault): string {
    if (fault.repair === undefined || this.mode === 'recover') return fault.reason;
    if (fault.slip) return `${fault.reason} Both mode: 'tolerant' and mode: 'recover' accept this.`;
    return `${fault.reason} To repair broken XML while reading it, use mode: 'recover'.`;
  }

  error(code: XmlErrorCode, reason: string, details: XmlErrorDetails): XmlError {
    return new XmlError(code, reason, { path: this.document.current.path || undefined, ...details });
  }

  placeOf(anchor: Anchor): Place {
    return anchor.place ?? this.locator.place(anchor.offset);
  }

  /** The line and column alone, which spares the excerpt. The result is good until the next call. */
  positionOf(anchor: Anchor): { readonly line: number; readonly column: number } {
    return anchor.place ?? this.locator.seek(anchor.offset);
  }
}
