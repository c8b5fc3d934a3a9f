import { KeptSource } from '../../engine/kept/kept-source.js';
import type { XmlReadOptions } from '../../engine/options.js';
import type { XmlContext } from '../../engine/rules/context.js';
import type { AnyElement } from '../any-content.js';
import { ElementCopier } from '../element-copier.js';
import type { Binding } from '../model/binding.js';
import type { Origin, Recording } from '../read/recording.js';
import { Provenance } from './provenance.js';
import { snapshot } from './snapshot.js';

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
export class Journal implements Recording {
  /** Flat, because an object for each entry would double the time of reading. */
  readonly entries: unknown[] = [];
  readonly source: KeptSource;
  /** Stands in for the source of an element that cannot be read again on its own. */
  readonly copy: AnyElement | undefined = undefined;
  /** Whether the outermost object was read from a document's root. */
  readonly isRoot: boolean;
  /** Whether the outermost object has ended. */
  isComplete = false;
  private endSource: (() => void) | undefined = undefined;

  /** Starts at the current start tag. `whole` is the document's source, if that is being kept. */
  constructor(context: XmlContext<unknown>, options: XmlReadOptions, whole: KeptSource | undefined) {
    const { document } = context;
    this.isRoot = context.depth === 1;
    this.source = this.isRoot && whole?.isDocument ? whole : new KeptSource();
    this.source.noteSettings(document, options.encoding);
    if (this.source === whole) return;
    if (KeptSource.canKeepElement(document, options)) this.endSource = this.source.keepElement(document);
    else this.copy = new ElementCopier(context).root;
  }

  addObject(object: object, binding: Binding, element: number, hasType: boolean): number {
    const entry = this.entries.length;
    Provenance.set(object, this, entry);
    this.entries.push(binding, element, undefined, hasType ? TYPED : UNTYPED);
    return entry;
  }

  addValue(owner: number, origin: Origin, element: number, value: unknown): void {
    this.entries.push(origin, element, value, owner);
  }

  addInitial(owner: number, key: string, value: unknown): void {
    this.entries.push(key, this.entries[owner + Part.Element], snapshot(value), owner);
  }

  /** At the end tag of the outermost object. */
  end(): void {
    this.endSource?.();
    this.endSource = undefined;
    this.isComplete = true;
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
