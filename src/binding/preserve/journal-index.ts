import { readTree, type SourceElement, type SourceTree } from '../../engine/internal.js';
import type { Origin } from '../read/recording.js';
import { treeOfCopy } from './copy-tree.js';
import { ENTRY_SIZE, type Journal, Part } from './journal.js';

/** A journal joined with the tree of its source. Entries are known by their offsets. */
export class JournalIndex {
  readonly tree: SourceTree;
  readonly entries: readonly unknown[];
  /** The aliases that the tree has been read without, so that it has the namespaces that the document spells. */
  readonly aliases: Readonly<Record<string, string>> | undefined;
  private readonly firstElement: number;
  /** For an object's entry, its first other entry. For those, the next one of the same object. 0 for none. */
  private readonly links: Int32Array;
  private readonly marks: Uint8Array;

  constructor(
    readonly journal: Journal,
    keepsSpelling: boolean,
  ) {
    const { entries, source, copy } = journal;
    this.aliases = keepsSpelling && source.isDocument ? source.options.aliases : undefined;
    this.tree = copy ? treeOfCopy(copy) : readTree(source, this.aliases === undefined);
    this.entries = entries;
    this.firstElement = source.firstElement;
    this.links = new Int32Array(entries.length / ENTRY_SIZE);
    this.marks = new Uint8Array(this.tree.elements.length);
    if (journal.dropped !== undefined) this.markDropped(journal.dropped);
    for (let entry = entries.length - ENTRY_SIZE; entry > 0; entry -= ENTRY_SIZE) this.link(entry);
  }

  elementOf(entry: number): SourceElement {
    return this.tree.elements[(this.entries[entry + Part.Element] as number) - this.firstElement];
  }

  /** From an object's entry, this leads through its values in the order that they were read, and then gives 0. */
  next(entry: number): number {
    return this.links[entry / ENTRY_SIZE];
  }

  /**
   * Whether an object's element holds only its own values, as attributes, text and whole children, one to a child.
   * Paths of several steps, groups, and fields that share an element make it irregular.
   */
  isRegular(element: SourceElement): boolean {
    return (this.marks[element.index] & Mark.Irregular) === 0;
  }

  /** Whether an entry is from an element that a fault has kept out of its list. That counts as unbound content. */
  isDropped(entry: number): boolean {
    return this.journal.dropped !== undefined && (this.marks[this.elementOf(entry).index] & Mark.Dropped) !== 0;
  }

  /** The namespace that the model knows one of the tree's by. */
  meaningOf(namespace: string): string {
    return this.aliases !== undefined && Object.hasOwn(this.aliases, namespace) ? this.aliases[namespace] : namespace;
  }

  private markDropped(dropped: readonly number[]): void {
    const { marks } = this;
    for (const element of dropped) marks[element - this.firstElement] = Mark.Dropped;
    for (const { index, parent } of this.tree.elements) if (parent !== undefined) marks[index] |= marks[parent.index];
  }

  private link(entry: number): void {
    const { entries, links, marks } = this;
    const owner = entries[entry + Part.Owner] as number;
    if (owner < 0 || this.isDropped(entry)) return;
    links[entry / ENTRY_SIZE] = links[owner / ENTRY_SIZE];
    links[owner / ENTRY_SIZE] = entry;
    const origin = entries[entry] as Origin | string;
    if (typeof origin === 'string') return;
    const outer = this.elementOf(owner);
    let element = this.elementOf(entry);
    if (element === outer) {
      if (origin.part !== 'content' || origin.choice.kind === 'value') return;
    } else if (element.parent === outer && origin.part === 'content' && (marks[element.index] & Mark.Taken) === 0) {
      marks[element.index] |= Mark.Taken;
      return;
    }
    for (; element !== outer; element = element.parent as SourceElement) marks[element.index] |= Mark.Irregular;
    marks[outer.index] |= Mark.Irregular;
  }
}

const enum Mark {
  Taken = 1,
  Irregular = 2,
  Dropped = 4,
}
