import type { XmlName } from '../../engine/index.js';
import { ANY_KIND } from './value-kind.js';

/** A name, with the prefix that it was first seen with. */
export type SeenName = Omit<XmlName, 'name'>;

/** What the samples show of one attribute of a shape. */
export interface AttributeUse {
  readonly name: SeenName;
  /** How many elements had it. */
  count: number;
  /** The kinds that all its values are of. */
  kinds: number;
}

/** What the samples show of one child element of a shape. */
export interface ChildUse {
  readonly name: SeenName;
  /** How many elements had it. */
  count: number;
  repeats: boolean;
  /** Whether it took turns with other children, and how often at most it came back after them. */
  interleaved: boolean;
  returns: number;
  /** The keys of the children that it came straight after. */
  readonly follows: Set<string>;
}

/** What the samples show of the elements of one group that have one `xsi:type`, or none. */
export class Shape {
  count = 0;
  readonly attributes = new Map<string, AttributeUse>();
  readonly children = new Map<string, ChildUse>();
  /** The kinds that all its texts are of. */
  kinds = ANY_KIND;
  hasText = false;
  /** Whether one held only blanks, and no line break that would show them to be layout. */
  hasBlanks = false;
  /** Whether a text starts or ends with white space. */
  isPadded = false;
  /** How many had children. */
  parents = 0;
  /** Whether one had text among its children, beyond a character or two. */
  hasProse = false;
  /** How many had just a character or two there, with too few children, or lines, to show that those are no prose. */
  strays = 0;
  /** Whether one's children were pairs that all start with one name, as keys and values are, and whether one's were not. */
  hasPairs = false;
  hasUnpaired = false;
  /** How many were nil, and whether one of those had attributes, or even content. */
  nils = 0;
  nilHasAttributes = false;
  nilHasContent = false;
  /** Whether it had more names than are worth a field each. */
  moreAttributes = false;
  moreChildren = false;

  constructor(readonly type?: SeenName) {}

  /** Whether text and children belong together. A stray character in a minority of records does not say so. */
  get isMixed(): boolean {
    if (this.hasProse || this.strays === 0) return this.hasProse;
    const fields = [...this.children.values()].filter(({ count }) => count === this.parents);
    return fields.length < 2 || this.strays * 2 > this.parents;
  }

  /** Whether the children always come as a key and its value. */
  get isPaired(): boolean {
    return this.hasPairs && !this.hasUnpaired;
  }

  /** Whether a field can hold it as a plain value. */
  get isLeaf(): boolean {
    return this.attributes.size === 0 && this.children.size === 0 && !this.nilHasContent;
  }

  /** Text beside child fields is trimmed, to be rid of the indentation, so padded text too needs the exact form. */
  get needsMixedList(): boolean {
    return this.isMixed || (this.isPadded && this.children.size > 0);
  }

  /** Adds what is known of other elements. */
  absorb(other: Shape): this {
    this.count += other.count;
    this.nils += other.nils;
    this.parents += other.parents;
    this.strays += other.strays;
    this.kinds &= other.kinds;
    for (const flag of FLAGS) this[flag] ||= other[flag];
    for (const [key, use] of other.attributes) {
      const own = this.attributes.get(key);
      this.attributes.set(key, own ? { ...own, count: own.count + use.count, kinds: own.kinds & use.kinds } : use);
    }
    for (const [key, use] of other.children) {
      const own = this.children.get(key);
      this.children.set(key, own ? joinChildren(own, use) : use);
    }
    return this;
  }
}

const FLAGS = [
  'hasText',
  'hasBlanks',
  'isPadded',
  'hasProse',
  'hasPairs',
  'hasUnpaired',
  'nilHasAttributes',
  'nilHasContent',
  'moreAttributes',
  'moreChildren',
] as const;

/** Tells names apart whatever their prefixes. A local name holds no space. */
export function keyOf({ localName, namespace }: SeenName): string {
  return namespace === '' ? localName : `${localName} ${namespace}`;
}

function joinChildren(a: ChildUse, b: ChildUse): ChildUse {
  return {
    name: a.name,
    count: a.count + b.count,
    repeats: a.repeats || b.repeats,
    interleaved: a.interleaved || b.interleaved,
    returns: Math.max(a.returns, b.returns),
    follows: new Set([...a.follows, ...b.follows]),
  };
}
