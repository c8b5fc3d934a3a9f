import type { XmlAttribute } from '../../engine/index.js';
import type { SourceElement } from '../../engine/internal.js';
import type { Case, Field } from '../plan/field.js';
import type { AttributeName, Origin } from '../read/recording.js';
import type { ValueAsRead } from '../write/pending-element.js';
import { ENTRY_SIZE, Part } from './journal.js';
import type { JournalIndex } from './journal-index.js';

/** Where one value of a field came from. */
export interface Claim extends ValueAsRead {
  readonly field: Field;
  readonly choice: Case;
  readonly element: SourceElement;
  /** What in the element held it. A run is a run of text in mixed content. */
  readonly part: 'content' | 'attribute' | 'run';
  readonly attribute: XmlAttribute | undefined;
}

const NONE: readonly Claim[] = [];

/** Up to this many attributes, comparing with each is quicker than a map. */
const FEW = 16;

/** A journal's values by object and by element, for the objects that cannot be replayed. Claims are made on demand. */
export class Claims {
  private readonly byEntry = new Map<number, Claim>();
  /** The first entry of each element, and the next of each entry, as in `JournalIndex`. */
  private readonly firsts: Int32Array;
  private readonly links: Int32Array;
  private readonly bound: Uint8Array;
  private readonly attributesByName = new Map<SourceElement, Map<string, XmlAttribute[]>>();

  constructor(readonly index: JournalIndex) {
    const { entries, tree } = index;
    this.firsts = new Int32Array(tree.elements.length);
    this.links = new Int32Array(entries.length / ENTRY_SIZE);
    this.bound = new Uint8Array(tree.elements.length);
    const outranked: SourceElement[] = [];
    for (let entry = entries.length - ENTRY_SIZE; entry > 0; entry -= ENTRY_SIZE) {
      const origin = entries[entry] as Origin | string;
      if ((entries[entry + Part.Owner] as number) < 0 || typeof origin === 'string' || index.isDropped(entry)) continue;
      // What a read-only field has read stays in the document as unbound content does.
      if (origin.field.options.readOnly) continue;
      if (!this.isOutranked(entry)) this.link(entry);
      else if (origin.part === 'content') outranked.push(index.elementOf(entry));
    }
    for (const element of outranked) this.bound[element.index] = 0;
  }

  /** Whether a value was taken from an element or from anything inside it. */
  isBound(element: SourceElement): boolean {
    return this.bound[element.index] === 1;
  }

  /** The values that any object took from an element. */
  at(element: SourceElement): readonly Claim[] {
    if (this.firsts[element.index] === 0) return NONE;
    const claims: Claim[] = [];
    for (let entry = this.firsts[element.index]; entry !== 0; entry = this.links[entry / ENTRY_SIZE])
      claims.push(this.claim(entry));
    return claims;
  }

  /** An object's values in document order, and the snapshots of its initial values, both by key. */
  of(object: number): { claims: Map<string, Claim[]>; initial: Map<string, unknown> } {
    const { index } = this;
    const found = { claims: new Map<string, Claim[]>(), initial: new Map<string, unknown>() };
    for (let entry = index.next(object); entry !== 0; entry = index.next(entry)) {
      const origin = index.entries[entry] as Origin | string;
      if (typeof origin === 'string') found.initial.set(origin, index.entries[entry + Part.Value]);
      else if (!this.isOutranked(entry)) {
        const { key } = origin.field;
        found.claims.get(key)?.push(this.claim(entry)) ?? found.claims.set(key, [this.claim(entry)]);
      }
    }
    return found;
  }

  private link(entry: number): void {
    const element = this.index.elementOf(entry);
    this.links[entry / ENTRY_SIZE] = this.firsts[element.index];
    this.firsts[element.index] = entry;
    for (let open: SourceElement | undefined = element; open && !this.isBound(open); open = open.parent)
      this.bound[open.index] = 1;
  }

  /** Whether a better alternative of a single field has matched later. */
  private isOutranked(entry: number): boolean {
    const { index } = this;
    const { field } = index.entries[entry] as Origin;
    if (field.shape !== 'single' || field.path.branches.length === 1) return false;
    for (let later = index.next(entry); later !== 0; later = index.next(later))
      if ((index.entries[later] as Origin).field === field) return true;
    return false;
  }

  private claim(entry: number): Claim {
    const known = this.byEntry.get(entry);
    if (known !== undefined) return known;
    const { field, choice, part } = this.index.entries[entry] as Origin;
    const value = this.index.entries[entry + Part.Value];
    const element = this.index.elementOf(entry);
    const attribute = typeof part === 'string' ? undefined : this.attributeOf(element, part);
    const isText = part === 'content' && choice.kind === 'value' && value !== null;
    const text = isText ? textOf(element, field) : attribute?.value;
    const claim: Claim = {
      field,
      choice,
      value,
      text,
      element,
      attribute,
      part: typeof part === 'string' ? part : 'attribute',
    };
    this.byEntry.set(entry, claim);
    return claim;
  }

  private attributeOf(element: SourceElement, name: AttributeName): XmlAttribute | undefined {
    if (element.attributes.length <= FEW) return findAttribute(this.index, element.attributes, name);
    let byName = this.attributesByName.get(element);
    if (byName === undefined) {
      byName = new Map();
      for (const each of element.attributes) {
        const key = each.localName.toLowerCase();
        byName.get(key)?.push(each) ?? byName.set(key, [each]);
      }
      this.attributesByName.set(element, byName);
    }
    return findAttribute(this.index, byName.get(name.localName.toLowerCase()) ?? [], name);
  }
}

/** The attribute that a name has matched, exactly or loosely. */
export function findAttribute(
  index: JournalIndex,
  attributes: readonly XmlAttribute[],
  { localName, namespace }: AttributeName,
): XmlAttribute | undefined {
  for (const each of attributes) {
    const meant = each.prefix === '' ? '' : index.meaningOf(each.namespace);
    if (each.localName === localName && meant === (namespace ?? meant)) return each;
  }
  return attributes.find((each) => each.localName.toLowerCase() === localName.toLowerCase());
}

/** An element's value as it was spelled, where the tree can tell. */
function textOf({ children }: SourceElement, { options: { content = 'own' } }: Field): string | undefined {
  const runs = children.filter((child) => typeof child === 'string');
  return content === 'own' || (content === 'all' && runs.length === children.length) ? runs.join('') : undefined;
}
