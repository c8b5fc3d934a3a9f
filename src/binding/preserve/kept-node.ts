import { SourceElement, type SourceNode } from '../../engine/kept/source-tree.js';
import { trimSpace } from '../../engine/syntax/characters.js';
import type { ElementStep, WrittenName } from '../write/layout.js';
import { isSameName, KeptElement, PendingElement, type PendingNode } from '../write/pending-element.js';
import { passes } from '../write/start-tag.js';
import type { JournalIndex } from './journal-index.js';
import type { KeptTags } from './kept-tags.js';

/** An element of a source tree, as the writer knows it. */
export class KeptSourceElement extends KeptElement {
  constructor(
    readonly source: SourceElement,
    private readonly index: JournalIndex,
    private readonly tags: KeptTags,
  ) {
    super();
  }

  get name(): WrittenName {
    const { name, localName, namespace } = this.source;
    return { name, localName, namespace: this.index.meaningOf(namespace) };
  }

  passes(step: ElementStep): boolean {
    const { source } = this;
    return (
      isSameName(this.name, step) &&
      step.tests.every((test) => passes(test, source.attribute(test.localName, test.namespace)))
    );
  }

  reopen(): PendingElement {
    const { source, index, tags } = this;
    const element = new PendingElement(source, undefined, undefined);
    element.kept = element.replaces = this;
    for (const each of source.attributes) element.addAttribute({ name: each, value: each.value, isKept: true });
    element.isVerbatim = tags.keepsText(source, true) && source.children.some((child) => typeof child !== 'string');
    element.children = source.children
      .filter((child) => typeof child !== 'string' || element.isVerbatim || trimSpace(child) !== '')
      .map((child) => keptNode(child, index, tags));
    return element;
  }
}

/** A node that is to be written as it was. */
export function keptNode(node: SourceNode, index: JournalIndex, tags: KeptTags): PendingNode {
  return node instanceof SourceElement ? new KeptSourceElement(node, index, tags) : node;
}
