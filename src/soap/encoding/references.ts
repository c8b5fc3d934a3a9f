import { AnyElement } from '../../binding/index.js';
import { quote } from '../../engine/internal.js';
import { childrenOf, errorIn } from '../message/elements.js';
import type { SoapVersion } from '../port.js';
import { VERSIONS } from '../versions.js';

/** How deep values may nest through references, which the parser's limit does not see. */
const MOST_DEPTH = 500;

/** Whoever walks or writes the values visits a shared one each time. These bound that, as with entities. */
const MOST_EXPANSION = 100;
const EXPANSION_ALLOWANCE = 8 << 20;

/** The elements of a message that are referred to: by `href` (SOAP 1.1 §5.4.1) or by `ref` (1.2 Part 2 §3.1.5). */
export class References {
  readonly #byId = new Map<string, AnyElement>();
  readonly #sizes = new Map<AnyElement, number>();
  readonly #encoding: string;
  #allowance = EXPANSION_ALLOWANCE;

  constructor(roots: readonly AnyElement[], version: SoapVersion) {
    this.#encoding = VERSIONS[version].encoding;
    const pending = roots.toReversed();
    for (let next = pending.pop(); next; next = pending.pop()) {
      const id = next.attribute('id', this.#encoding) ?? next.attribute('id');
      if (id !== undefined && !this.#byId.has(id)) this.#byId.set(id, next);
      this.#allowance += MOST_EXPANSION * ownSize(next);
      for (const child of childrenOf(next).reverse()) pending.push(child);
    }
  }

  /** The element that holds an accessor's value: the one that it refers to, or itself. */
  resolve(accessor: AnyElement, path: string): AnyElement {
    let holder = accessor;
    for (let hops = 0; ; hops++) {
      const id = this.#referenceIn(holder);
      if (id === undefined) return holder;
      const target = this.#byId.get(id);
      if (target === undefined || hops > MOST_DEPTH) {
        throw errorIn(holder, path, 'dangling-reference', `The reference ${quote(id)} leads to no value.`);
      }
      holder = target;
    }
  }

  /** Refuses a value that references make too deep or too large. A reference back into the value counts for nothing. */
  measure(accessor: AnyElement, path: string, depth = 0): number {
    const holder = this.resolve(accessor, path);
    let size = this.#sizes.get(holder);
    if (size !== undefined) return size;
    this.#sizes.set(holder, 0);
    size = ownSize(holder);
    if (depth <= MOST_DEPTH) for (const child of childrenOf(holder)) size += this.measure(child, path, depth + 1);
    if (depth > MOST_DEPTH || size > this.#allowance) {
      const excess = depth > MOST_DEPTH ? `deeper than ${MOST_DEPTH}` : `to over ${MOST_EXPANSION} times its size`;
      throw errorIn(accessor, path, 'limit-exceeded', `The references of the message expand it ${excess}.`);
    }
    this.#sizes.set(holder, size);
    return size;
  }

  /** A copy of an untyped value with its references replaced by what they refer to. */
  inline(accessor: AnyElement, path: string, open = new Set<AnyElement>()): AnyElement {
    const holder = this.resolve(accessor, path);
    if (open.has(holder)) throw errorIn(accessor, path, 'cycle', 'A value with no declared type refers to itself.');
    const copy = new AnyElement(accessor.localName, accessor.namespace, accessor.prefix);
    const isBookkeeping = (name: string): boolean => holder !== accessor && (name === 'id' || name === 'root');
    copy.attributes = holder.attributes.filter(({ localName }) => !isBookkeeping(localName));
    copy.namespaces = holder.namespaces;
    open.add(holder);
    copy.children = holder.children.map((node) => (node instanceof AnyElement ? this.inline(node, path, open) : node));
    open.delete(holder);
    return copy;
  }

  /** PHP writes SOAP 1.2's `ref` with a `#`, and with no namespace. */
  #referenceIn(accessor: AnyElement): string | undefined {
    if (accessor.attributes.length === 0) return undefined;
    const text = accessor.attribute('href') ?? accessor.attribute('ref');
    return text?.startsWith('#') ? text.slice(1) : accessor.attribute('ref', this.#encoding)?.replace(/^#/, '');
  }
}

function ownSize({ localName, children }: AnyElement): number {
  return children.reduce((size: number, node) => size + (typeof node === 'string' ? node.length : 0), localName.length);
}
