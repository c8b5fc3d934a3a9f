import { foldedHash, intern, type Name } from '../../../engine/internal.js';

/** A name that paths use. */
export interface Entry<Value, Inside> {
  readonly localName: string;
  readonly namespace: string;
  /** The next entry in its bucket. */
  readonly next: Entry<Value, Inside> | undefined;
  /** For the path that ends at the name, and for those that go on inside its element. */
  value: Value | undefined;
  inside: Inside | undefined;
}

/** Entries by name. A document's names have their hashes at hand, and are interned, so they compare as pointers. */
export class HashedNames<Value, Inside = never> {
  size = 0;
  private readonly buckets: (Entry<Value, Inside> | undefined)[];

  constructor(expected: number) {
    this.buckets = Array.from({ length: 2 << (32 - Math.clz32(expected)) }, () => undefined);
  }

  get({ localName, foldedHash }: Name, namespace: string): Entry<Value, Inside> | undefined {
    return this.find(foldedHash, localName, namespace);
  }

  /** The entry for a name, made if there is none yet. */
  need(localName: string, namespace: string): Entry<Value, Inside> {
    const hash = foldedHash(localName);
    const known = this.find(hash, localName, namespace);
    if (known !== undefined) return known;
    const at = hash & (this.buckets.length - 1);
    const entry = {
      localName: intern(localName),
      namespace: intern(namespace),
      next: this.buckets[at],
      value: undefined,
      inside: undefined,
    };
    this.buckets[at] = entry;
    this.size++;
    return entry;
  }

  /** Gives a name its value, and tells whether it had none. */
  setOnce(localName: string, namespace: string, value: Value): boolean {
    const entry = this.need(localName, namespace);
    entry.value ??= value;
    return entry.value === value;
  }

  private find(hash: number, localName: string, namespace: string): Entry<Value, Inside> | undefined {
    let entry = this.buckets[hash & (this.buckets.length - 1)];
    while (entry !== undefined && (entry.localName !== localName || entry.namespace !== namespace)) entry = entry.next;
    return entry;
  }
}
