import type { SourceElement, SourceNode } from '../../../engine/internal.js';

/** An element, a comment or an instruction. */
export type Markup = Exclude<SourceNode, string>;

/** An element's content as markup, and the text around it: `texts` has one more item than `nodes`. */
export interface Content {
  readonly nodes: readonly Markup[];
  readonly texts: readonly string[];
}

export function contentOf({ children }: SourceElement): Content {
  const nodes: Markup[] = [];
  const texts = [''];
  for (const child of children) {
    if (typeof child === 'string') texts[nodes.length] += child;
    else texts[nodes.push(child)] = '';
  }
  return { nodes, texts };
}

/** Where the text before a node lies, or with `nodes.length` the text after the last. */
export function gapOf(element: SourceElement, { nodes }: Content, index: number): [start: number, end: number] {
  return [nodes[index - 1]?.end ?? element.contentStart, nodes[index]?.start ?? element.contentEnd];
}
