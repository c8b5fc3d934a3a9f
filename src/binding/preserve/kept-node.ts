import { SourceElement, type SourceNode, trimSpace } from '../../engine/internal.js';
import { isSameName, KeptElement, PendingElement, type PendingNode } from '../write/pending-element.js';
import type { ElementStep, WrittenName } from '../write/steps.js';
import { passes, passesText } from '../write/steps.js';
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
    const { source, index, tags } = this;
    const hasChild = (inner: ElementStep): boolean =>
      source.children.some(
        (each) => each instanceof SourceElement && new KeptSourceElement(each, index, tags).passes(inner),
      );
    return (
      isSameName(this.name, step) &&
      step.tests.every((test) => passes(test, source.attribute(test.localName, test.namespace))) &&
      step.contentTests.every((test) =>
        test.kind === 'child' ? hasChild(test.step) : passesText(test, allText(source)),
      )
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

function allText(element: SourceElement): string {
  let text = '';
  const pending: SourceNode[] = [element];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (typeof node === 'string') text += node;
    else if (node instanceof SourceElement) for (const child of node.children.toReversed()) pending.push(child);
  }
  return text;
}

/** A node that is to be written as it was. */
export function keptNode(node: SourceNode, index: JournalIndex, tags: KeptTags): PendingNode {
  return node instanceof SourceElement ? new KeptSourceElement(node, index, tags) : node;
}
