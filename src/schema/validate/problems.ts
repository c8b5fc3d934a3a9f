import { XmlError, type XmlErrorCode, type XmlErrorDetails } from '../../engine/index.js';
import type { Attribute, Document } from '../../engine/internal.js';
import type { XmlName } from '../names.js';

/** What a problem is about, if that is not the current element itself. */
export interface Subject {
  readonly relation: 'attribute' | 'child' | 'sibling';
  readonly name: XmlName;
}

/** While a document is written, gives the field that the current element, or the subject, comes from. */
export type FieldNamer = (subject: Subject | undefined) => string | undefined;

/** Locates the problems that validation finds, and hands them on. */
export class Problems {
  constructor(
    private readonly document: Document,
    private readonly onProblem: (problem: XmlError) => void,
    private readonly fieldOf: FieldNamer | undefined,
  ) {}

  /** A problem of the current element, or of one of its attributes. */
  report(code: XmlErrorCode, reason: string, attribute?: Attribute): void {
    const { reporter, current } = this.document;
    const location = attribute ? reporter.locator.location(attribute.offset) : reporter.locationAt(current);
    this.reportAt(code, reason, { ...location, ...this.context(attribute) });
  }

  /** A problem of the current element that something absent is the cause of. */
  reportMissing(code: XmlErrorCode, reason: string, absent: Subject | undefined): void {
    const { reporter, current } = this.document;
    this.reportAt(code, reason, {
      ...reporter.locationAt(current),
      path: current.shortPath,
      field: this.fieldOf?.(absent),
    });
  }

  /** A problem of the text that has just been read. */
  reportText(reason: string): void {
    const { reporter, textStart, window } = this.document;
    const location = textStart.location ?? reporter.locator.location(window.skipSpace(textStart.offset));
    this.reportAt('unexpected-content', reason, { ...location, ...this.context(undefined) });
  }

  reportAt(code: XmlErrorCode, reason: string, location: XmlErrorDetails): void {
    this.onProblem(new XmlError(code, reason, location));
  }

  /** The line of the current element. */
  get line(): number {
    return this.document.reporter.positionOf(this.document.current).line;
  }

  /** Where a problem would be that only the rest of the document can show. */
  locate(attribute?: Attribute): XmlErrorDetails {
    const { reporter, current } = this.document;
    const { line, column } = attribute ? reporter.locator.seek(attribute.offset) : reporter.positionOf(current);
    return { line, column, ...this.context(attribute) };
  }

  private context(attribute: Attribute | undefined): XmlErrorDetails {
    const path = this.document.current.shortPath;
    if (attribute === undefined) return { path, field: this.fieldOf?.(undefined) };
    const name = { namespace: attribute.namespace, localName: attribute.name.localName };
    return { path, field: this.fieldOf?.({ relation: 'attribute', name }) };
  }
}
