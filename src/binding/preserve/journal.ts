import type { Document } from '../../engine/document/document.js';
import { KeptSource } from '../../engine/kept/kept-source.js';
import type { XmlReadOptions } from '../../engine/options.js';
import type { XmlContext } from '../../engine/rules/context.js';
import { XSI_NAMESPACE } from '../../engine/syntax/namespaces.js';
import type { AnyElement } from '../any-content.js';
import { ElementCopier } from '../element-copier.js';
import type { Binding } from '../model/binding.js';
import type { Case, Field } from '../plan/field.js';
import { type Provenance, setProvenance } from './provenance.js';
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
 * How many items of `Journal.entries` make one entry: what it is about, the index of its element, its value, and the
 * offset of the entry for the object that has the value. It is about one of these:
 * - a `Binding`: the value is an object that was read by it;
 * - an `Origin`: the value was put into a field;
 * - a string: the field with that key was absent, and the value is a snapshot of its initial value.
 */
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
  private readonly untyped: Provenance<Journal> = { journal: this, hasType: false };
  private readonly typed: Provenance<Journal> = { journal: this, hasType: true };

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
    setProvenance(object, hasType ? this.typed : this.untyped);
    return this.entries.push(binding, (this.document as Document).current.index, object, -1) - ENTRY_SIZE;
  }

  /** Notes a value from the current element. */
  addValue(owner: number, origin: Origin, value: unknown): void {
    this.entries.push(origin, (this.document as Document).current.index, value, owner);
  }

  /** Notes that a field was absent, and has kept this initial value. */
  addInitial(owner: number, key: string, value: unknown): void {
    this.entries.push(key, this.entries[owner + 1], snapshot(value), owner);
  }

  /** At the end tag of the outermost object. */
  end(): void {
    this.endSource?.();
    this.document = this.endSource = undefined;
  }
}
