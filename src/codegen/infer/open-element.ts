import { trimSpace } from '../../engine/syntax/characters.js';
import type { Place } from './place.js';
import type { ChildUse, Shape } from './shape.js';
import { kindOf } from './value-kind.js';

/** Where the children of one name lie among an element's children. */
interface Span {
  readonly first: number;
  last: number;
  returns: number;
}

/** One element of a sample, until its end tag adds it to its shape. */
export class OpenElement {
  isNil = false;
  hasAttributes = false;
  hasChildren = false;
  private text = '';
  private hasText = false;
  private spans: Map<ChildUse, Span> | undefined;
  private position = 0;
  private previousKey: string | undefined;
  /** The stretch of positions in which names take turns. */
  private turnsFrom = Number.POSITIVE_INFINITY;
  private turnsTo = -1;

  constructor(
    readonly place: Place,
    readonly shape: Shape,
  ) {}

  addText(run: string): void {
    this.hasText ||= trimSpace(run) !== '';
    // An element without children has a single run, and no other element's text is given a type.
    if (!this.hasChildren) this.text = run;
  }

  addChild(key: string, use: ChildUse): void {
    this.hasChildren = true;
    this.spans ??= new Map();
    const position = this.position++;
    const span = this.spans.get(use);
    if (span === undefined) {
      this.spans.set(use, { first: position, last: position, returns: 0 });
      use.count++;
      if (this.previousKey !== undefined) use.follows.add(this.previousKey);
      this.previousKey = key;
      return;
    }
    use.repeats = true;
    if (span.last !== position - 1) {
      use.returns = Math.max(use.returns, ++span.returns);
      this.turnsFrom = Math.min(this.turnsFrom, span.last);
      this.turnsTo = position;
    }
    span.last = position;
  }

  close(): void {
    const { shape, text, hasText, hasChildren } = this;
    shape.count++;
    shape.hasText ||= hasText;
    shape.isMixed ||= hasText && hasChildren;
    for (const [use, { first, last }] of this.spans ?? []) {
      use.interleaved ||= first <= this.turnsTo && last >= this.turnsFrom;
    }
    if (this.isNil) {
      shape.nils++;
      shape.nilHasAttributes ||= this.hasAttributes;
      shape.nilHasContent ||= hasText || hasChildren;
    }
    if (!hasChildren && (hasText || !this.isNil)) {
      if (shape.kinds !== 0) shape.kinds &= kindOf(text);
      shape.hasBlanks ||= !hasText && text !== '' && !text.includes('\n');
      shape.isPadded ||= hasText && trimSpace(text).length < text.length;
    }
  }
}
