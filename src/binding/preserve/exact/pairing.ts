import { SourceElement, trimSpace } from '../../../engine/internal.js';
import { contentOf, type Markup } from './content.js';
import type { Originals } from './originals.js';
import { isSameTag } from './tags.js';

/** Finds for each written node the one that was read in its stead, and which of them have not changed at all. */
export class Pairing {
  private readonly originals = new Map<Markup, Markup>();
  private readonly unchanged = new Set<Markup>();
  private readonly hashes = new Map<Markup, number>();

  /** `isIndented` says whether a written element's text is only the line breaks that the writer has added. */
  constructor(
    written: readonly SourceElement[],
    private readonly known: Originals,
    readonly isIndented: (written: SourceElement) => boolean,
  ) {
    for (const [index, original] of known.elements) this.originals.set(written[index], original);
    for (const element of written) this.pairChildren(element);
    for (const element of written.toReversed()) if (this.compare(element)) this.unchanged.add(element);
  }

  originalOf<Node extends Markup>(written: Node): Node | undefined {
    return this.originals.get(written) as Node | undefined;
  }

  isUnchanged(written: Markup): boolean {
    return written instanceof SourceElement ? this.unchanged.has(written) : this.originals.has(written);
  }

  /** Whether the blanks in a written element are free to choose. If not, its text is data. */
  hasFreeLayout(written: SourceElement, original: SourceElement | undefined): boolean {
    if (this.isIndented(written)) return true;
    const hasText = written.children.some((child) => typeof child === 'string');
    return !hasText && original !== undefined && this.known.laidOut.has(original);
  }

  /** Whether an element has the children that it had, in their order and with the same text between them. */
  hasSameOutline(written: SourceElement, original: SourceElement): boolean {
    const [now, then] = [contentOf(written), contentOf(original)];
    if (now.nodes.length !== then.nodes.length) return false;
    if (now.nodes.some((node, index) => this.originals.get(node) !== then.nodes[index])) return false;
    if (this.hasFreeLayout(written, original)) return then.texts.every((text) => trimSpace(text) === '');
    return now.texts.every((text, index) => text === then.texts[index]);
  }

  private compare(written: SourceElement): boolean {
    const original = this.originalOf(written);
    if (original === undefined || !isSameTag(written, original) || !this.hasSameOutline(written, original))
      return false;
    return written.children.every((child) => typeof child === 'string' || this.isUnchanged(child));
  }

  /** Comments, and the elements that no field knows one by one, are found by their content, or else by their names. */
  private pairChildren(written: SourceElement): void {
    const original = this.originalOf(written);
    if (original === undefined) return;
    const { nodes } = contentOf(written);
    if (nodes.every((node) => this.originals.has(node))) return;
    const taken = new Set(nodes.map((node) => this.originals.get(node)));
    const keys = [
      (node: Markup): string => (node instanceof SourceElement ? `${node.name} ${this.hashOf(node)}` : noteKey(node)),
      (node: Markup): string => (node instanceof SourceElement ? node.name : noteKey(node)),
    ];
    for (const keyOf of keys) {
      const free = new Map<string, Markup[]>();
      for (const node of contentOf(original).nodes.toReversed())
        if (!taken.has(node)) free.get(keyOf(node))?.push(node) ?? free.set(keyOf(node), [node]);
      for (const node of free.size === 0 ? [] : nodes) {
        const found = this.originals.has(node) ? undefined : free.get(keyOf(node))?.pop();
        if (found !== undefined) this.originals.set(node, found);
        taken.add(found);
      }
    }
  }

  /** Of all that an element holds but blanks. Equal hashes only suggest a pair, so a collision does no harm. */
  private hashOf(root: SourceElement): number {
    const { hashes } = this;
    const order = hashes.has(root) ? [] : [root];
    for (const { children } of order)
      for (const child of children) if (child instanceof SourceElement) order.push(child);
    for (const element of order.reverse()) {
      const attributes = element.attributes.map(({ name, value }) => `${name}=${value}`);
      const parts = element.children.map((child) => (typeof child === 'string' ? trimSpace(child) : hashes.get(child)));
      const text = element.name + attributes.join() + parts.join('');
      let hash = 0;
      for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
      hashes.set(element, hash);
    }
    return hashes.get(root) as number;
  }
}

function noteKey(note: Exclude<Markup, SourceElement>): string {
  return 'comment' in note ? `!${note.comment}` : `?${note.target} ${note.data}`;
}
