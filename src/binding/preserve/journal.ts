import type { XmlContext, XmlReadOptions } from '../../engine/index.js';
import { KeptSource } from '../../engine/internal.js';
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

const BLOCK_SIZE = 512;

/**
 * All that reading does for `preserve`: it keeps the source of the outermost preserved object, and lists which value
 * came from which element. The rest is worked out from these two if an object is ever written.
 */
export class Journal implements Recording {
  /** The entries, flat: an object for each would double the time of reading. Growing one large array took a tenth. */
  private blocks: unknown[][] = [];
  private block: unknown[];
  /** How many items the last block has, and those before it. */
  private used = 0;
  private earlier = 0;
  private joined: unknown[] | undefined = undefined;
  readonly source: KeptSource;
  /** Stands in for the source of an element that cannot be read again on its own. */
  readonly copy: AnyElement | undefined = undefined;
  /** Whether the outermost object was read from a document's root. */
  readonly isRoot: boolean;
  /** The elements whose entries do not count. */
  dropped: number[] | undefined = undefined;
  /** Whether the outermost object has ended. */
  isComplete = false;
  private endSource: (() => void) | undefined = undefined;

  /** Starts at the current start tag. `whole` is the document's source, if that is being kept. */
  constructor(context: XmlContext<unknown>, options: XmlReadOptions, whole: KeptSource | undefined) {
    const { document } = context;
    this.isRoot = context.depth === 1;
    // Each of a million streamed items has a journal of its own, so those start small.
    this.block = new Array(this.isRoot ? BLOCK_SIZE : 8 * ENTRY_SIZE);
    this.source = this.isRoot && whole?.isDocument ? whole : new KeptSource();
    this.source.noteSettings(document, options.encoding);
    if (this.source === whole) return;
    if (KeptSource.canKeepElement(document, options)) this.endSource = this.source.keepElement(document);
    else this.copy = new ElementCopier(context).root;
  }

  /** All the entries, once it is complete. */
  get entries(): readonly unknown[] {
    if (this.joined === undefined) {
      this.joined = new Array(this.earlier + this.used);
      for (let offset = 0; offset < this.joined.length; offset++)
        this.joined[offset] = this.blockAt(offset)[offset % BLOCK_SIZE];
      this.blocks = [];
      this.block = [];
    }
    return this.joined;
  }

  /** One item of an entry. */
  get(offset: number): unknown {
    return this.joined === undefined ? this.blockAt(offset)[offset % BLOCK_SIZE] : this.joined[offset];
  }

  set(offset: number, item: unknown): void {
    this.blockAt(offset)[offset % BLOCK_SIZE] = item;
  }

  addObject(object: object, binding: Binding, element: number, hasType: boolean): number {
    const entry = this.earlier + this.used;
    Provenance.set(object, this, entry);
    this.add(binding, element, undefined, hasType ? TYPED : UNTYPED);
    return entry;
  }

  addValue(owner: number, origin: Origin, element: number, value: unknown): void {
    this.add(origin, element, value, owner);
  }

  addInitial(owner: number, key: string, value: unknown): void {
    this.add(key, this.get(owner + Part.Element) as number, snapshot(value), owner);
  }

  drop(element: number): void {
    this.dropped ??= [];
    this.dropped.push(element);
  }

  /** At the end tag of the outermost object. */
  end(): void {
    this.endSource?.();
    this.endSource = undefined;
    this.isComplete = true;
  }

  private add(about: unknown, element: number, value: unknown, owner: number): void {
    if (this.used === BLOCK_SIZE) {
      this.earlier = this.blocks.push(this.block) * BLOCK_SIZE;
      this.block = new Array(BLOCK_SIZE);
      this.used = 0;
    }
    const { block, used } = this;
    block[used + Part.About] = about;
    block[used + Part.Element] = element;
    block[used + Part.Value] = value;
    block[used + Part.Owner] = owner;
    this.used = used + ENTRY_SIZE;
  }

  private blockAt(offset: number): unknown[] {
    return offset >= this.earlier ? this.block : this.blocks[Math.floor(offset / BLOCK_SIZE)];
  }
}

/** The journal of an object that was read with `preserve`. */
export function journalOf(object: object): Journal | undefined {
  return Provenance.journalOf(object) as Journal | undefined;
}

/** Whether an object was read with `preserve` from an element that had `xsi:type`. */
export function hadType(object: object): boolean {
  return journalOf(object)?.get(Provenance.entryOf(object) + Part.Owner) === TYPED;
}
