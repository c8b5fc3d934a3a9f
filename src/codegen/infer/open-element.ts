import { trimSpace } from '../../engine/internal.js';
import type { ElementGroup } from './element-group.js';
import type { ChildUse, Shape } from './shape.js';
import { kindOf } from './value-kind.js';

/** Where the children of one name lie among an element's children. */
interface Span {
  readonly first: number;
  last: number;
  returns: number;
  /** The shortest distance between two of them that had others between. */
  stride: number;
}

/** One element of a sample, until its end tag adds it to its shape. */
export class OpenElement {
  isNil = false;
  hasAttributes = false;
  hasChildren = false;
  private text = '';
  /** The length of its text, less the white space around each run. */
  private textLength = 0;
  /** How many of its runs of text have a line break. */
  private lineBreaks = 0;
  private spans: Map<ChildUse, Span> | undefined;
  private position = 0;
  /** How many children have the name of the first. */
  private leads = 0;
  private previousKey: string | undefined;
  /** The stretch of positions in which names take turns. */
  private turnsFrom = Number.POSITIVE_INFINITY;
  private turnsTo = -1;

  constructor(
    readonly group: ElementGroup,
    readonly shape: Shape,
  ) {}

  addText(text: string): void {
    this.textLength += trimSpace(text).length;
    if (text.includes('\n')) this.lineBreaks++;
    // An element without children has a single run, and no other element's text is given a type.
    if (!this.hasChildren) this.text = text;
  }

  addChild(key: string, use: ChildUse): void {
    this.hasChildren = true;
    this.spans ??= new Map();
    const position = this.position++;
    const span = this.spans.get(use);
    if (position === 0 || span?.first === 0) this.leads++;
    if (span === undefined) {
      this.spans.set(use, { first: position, last: position, returns: 0, stride: Infinity });
      use.count++;
      if (this.previousKey !== undefined) use.follows.add(this.previousKey);
      this.previousKey = key;
      return;
    }
    use.repeats = true;
    if (span.last !== position - 1) {
      use.returns = Math.max(use.returns, ++span.returns);
      span.stride = Math.min(span.stride, position - span.last);
      this.turnsFrom = Math.min(this.turnsFrom, span.last);
      this.turnsTo = position;
    }
    span.last = position;
  }

  close(): void {
    const { shape, text, hasChildren } = this;
    const hasText = this.textLength > 0;
    shape.count++;
    shape.hasText ||= hasText;
    if (hasChildren) shape.parents++;
    if (hasText && hasChildren) this.noteTextAmongChildren();
    if (this.spans !== undefined) this.noteTurns(this.spans);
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

  private noteTextAmongChildren(): void {
    const { shape, position } = this;
    const isStructure = position > 4 || (position > 1 && this.lineBreaks >= position);
    if (this.textLength > 2) shape.hasProse = true;
    else if (!isStructure) shape.strays++;
  }

  private noteTurns(spans: ReadonlyMap<ChildUse, Span>): void {
    const all = [...spans.values()];
    // The last round of a pattern may bring a name that no other did, as the last value of a property list may.
    const leader = all.find(({ returns }) => returns > 0);
    const turnsTo = leader ? Math.max(this.turnsTo, leader.last + leader.stride - 1) : -1;
    for (const [use, { first, last }] of spans) use.interleaved ||= first <= turnsTo && last >= this.turnsFrom;
    const [{ last, returns }] = all;
    const isPaired = this.position === last + 2 && last === returns * 2 && this.leads === returns + 1;
    this.shape.hasPairs ||= isPaired && returns > 0;
    this.shape.hasUnpaired ||= !isPaired;
  }
}
