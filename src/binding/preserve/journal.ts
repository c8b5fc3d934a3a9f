import type { Document } from '../../engine/document/document.js';
import { KeptSource } from '../../engine/kept/kept-source.js';
import type { XmlReadOptions } from '../../engine/options.js';
import type { XmlContext } from '../../engine/rules/context.js';
import { XSI_NAMESPACE } from '../../engine/syntax/namespaces.js';
import type { AnyElement } from '../any-content.js';
import { ElementCopier } from '../element-copier.js';
import type { Binding } from '../model/binding.js';
import type { Case, Field } from '../plan/field.js';
import { Provenance } from './provenance.js';
import { snapshot } from './snapshot.js';

/** An attribute's name. Without a namespace, any will do. */
export interface AttributeName {
  readonly localName: string;
  readonly namespace: string | undefined;
}

/** The field that a value was read for, and what held it: an element, an attribute, or one run of mixed text. */
export interface Origin {
  readonly field: Field;
  readonly choice: Case;
  readonly part: 'content' | 'run' | AttributeName;
}

/**
 * The items of `Journal.entries` that make one entry. It is about one of these:
 * - a `Binding`: an object was read by it;
 * - an `Origin`: the value was put into a field;
 * - a string: the field with that key was absent, and the value is a snapshot of its initial value.
 */
export const enum Part {
  About,
  /** The `index` of the element. */
  Element,
  Value,
  /** The offset of the entry for the object that has the field. An object's own says if it had `xsi:type`. */
  Owner,
}

const UNTYPED = -1;
const TYPED = -2;

export const ENTRY_SIZE = 4;

/**
 * All that reading does for `preserve`: it keeps the source of the outermost preserved object, and lists which value
 * came from which element. The rest is worked out from these two if an object is ever written.
 */
export class Journal {
  /** Flat, because an object for each entry would double the time of reading. */
  readonly entries: unknown[] = [];
  readonly source: KeptSource;
  /** Stands in for the source of an element that cannot be read again on its own. */
  readonly copy: AnyElement | undefined = undefined;
  /** Whether the outermost object was read from a document's root. */
  readonly isRoot: boolean;
  /** Until the outermost object has ended. */
  private document: Document | undefined;
  private endSource: (() => void) | undefined = undefined;

  /** Starts at the current start tag. `whole` is the document's source, if that is being kept. */
  constructor(context: XmlContext<unknown>, options: XmlReadOptions, whole: KeptSource | undefined) {
    const { document } = context;
    this.document = document;
    this.isRoot = context.depth === 1;
    this.source = this.isRoot && whole?.isDocument ? whole : new KeptSource();
    this.source.noteSettings(document, options.encoding);
    if (this.source === whole) return;
    if (KeptSource.canKeepElement(document, options)) this.endSource = this.source.keepElement(document);
    else this.copy = new ElementCopier(context).root;
  }

  get isComplete(): boolean {
    return this.document === undefined;
  }

  /** Notes an object at its start tag. Its values are noted under the number that this gives. */
  addObject(object: object, binding: Binding, context: XmlContext<unknown>): number {
    const hasType = context.attribute('type', XSI_NAMESPACE) !== undefined;
    const entry = this.entries.length;
    Provenance.set(object, this, entry);
    this.entries.push(binding, (this.document as Document).current.index, undefined, hasType ? TYPED : UNTYPED);
    return entry;
  }

  /** Notes a value from the current element. */
  addValue(owner: number, origin: Origin, value: unknown): void {
    this.entries.push(origin, (this.document as Document).current.index, value, owner);
  }

  /** Notes that a field was absent, and has kept this initial value. */
  addInitial(owner: number, key: string, value: unknown): void {
    this.entries.push(key, this.entries[owner + Part.Element], snapshot(value), owner);
  }

  /** At the end tag of the outermost object. */
  end(): void {
    this.endSource?.();
    this.document = this.endSource = undefined;
  }
}

/** The journal of an object that was read with `preserve`. */
export function journalOf(object: object): Journal | undefined {
  return Provenance.journalOf(object) as Journal | undefined;
}

/** Whether an object was read with `preserve` from an element that had `xsi:type`. */
export function hadType(object: object): boolean {
  return journalOf(object)?.entries[Provenance.entryOf(object) + Part.Owner] === TYPED;
}
