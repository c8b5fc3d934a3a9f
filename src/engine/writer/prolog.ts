import { doctypeMarkup, referenceMarkup, type XmlDoctypeOptions } from './doctype.js';
import type { Elements } from './elements.js';
import type { Escaper } from './escaper.js';
import { declarationMarkup } from './markup.js';
import type { Output } from './output.js';

/** Writes what lies outside the root element, in the order that XML §2.1 allows, and remembers what it declared. */
export class Prolog {
  private isEmpty = true;
  private endsInSpace = false;
  private standalone = false;
  private written: XmlDoctypeOptions | undefined;

  constructor(
    private readonly output: Output,
    private readonly elements: Elements,
    private readonly escaper: Escaper,
    /** `''` if lines are not broken. */
    private readonly newline: string,
  ) {}

  declaration(standalone: boolean | undefined): void {
    if (!this.isEmpty) this.escaper.refuse('invalid-write', 'The XML declaration must come first, and only once.');
    this.output.tail += declarationMarkup(standalone, this.escaper);
    this.isEmpty = false;
    this.standalone = standalone === true;
  }

  doctype(name: string, { publicId, systemId, subset }: XmlDoctypeOptions): void {
    const { current, depth } = this.elements;
    if (this.written || depth > 0 || current.hasChildren) {
      this.escaper.refuse('invalid-write', 'A DOCTYPE must come before the root element, and only once.');
    }
    const options = { publicId, systemId, subset };
    this.line(doctypeMarkup(name, options, this.standalone, this.escaper));
    this.written = options;
    this.elements.subset = subset;
    if (subset?.preservesSpace) current.isVerbatim = true;
  }

  /** The markup of a reference, if the DOCTYPE can supply it. */
  reference(name: string, namespaces: ReadonlyMap<string, string>): string {
    const site = { standalone: this.standalone, hasExternalDtd: this.written?.systemId !== undefined, namespaces };
    return referenceMarkup(name, this.written?.subset, site, this.escaper);
  }

  /** Writes markup on a line of its own, if lines are broken. */
  line(markup: string): void {
    this.declareEncoding();
    this.output.tail += this.isEmpty || this.endsInSpace ? markup : this.newline + markup;
    this.isEmpty = false;
    this.endsInSpace = false;
  }

  space(text: string): void {
    if (typeof text !== 'string' || !/^[ \t\r\n]*$/.test(text)) {
      this.escaper.refuse(
        'outside-root',
        'Only white space can be written outside the root element. Call start() first.',
      );
    }
    if (text === '') return;
    this.declareEncoding();
    this.output.tail += text;
    this.isEmpty = false;
    this.endsInSpace = true;
  }

  /** Without a declaration, a reader would take the bytes for UTF-8 (XML §4.3.3). */
  private declareEncoding(): void {
    if (this.isEmpty && this.escaper.encoding.name !== 'UTF-8') this.declaration(undefined);
  }
}
