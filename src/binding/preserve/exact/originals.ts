import { type SourceElement, SourceText } from '../../../engine/internal.js';
import type { JournalIndex } from '../journal-index.js';

/** What `exact` learns while the plain document is written: which element that was read each written one stands for. */
export class Originals {
  /** By the number of the written element. */
  readonly elements = new Map<number, SourceElement>();
  /** The elements whose blanks have been left out as layout, and can be put back. */
  readonly laidOut = new Set<SourceElement>();
  private readonly indexes = new Map<SourceElement, JournalIndex>();
  private readonly texts = new Map<JournalIndex, SourceText>();

  addDocument(index: JournalIndex): void {
    this.indexes.set(index.tree.elements[0], index);
  }

  /** The document that an element was read from. */
  documentOf(element: SourceElement): JournalIndex {
    let root = element;
    while (root.parent !== undefined && !this.indexes.has(root)) root = root.parent;
    this.indexes.set(element, this.indexes.get(root) as JournalIndex);
    return this.indexes.get(element) as JournalIndex;
  }

  textOf(index: JournalIndex): SourceText {
    const text = this.texts.get(index) ?? new SourceText(index.journal.source);
    this.texts.set(index, text);
    return text;
  }
}
