import { AnyElement } from '../../index.js';
import type { SchemaNode } from '../../schema/internal.js';

/** The documentation of the first of the nodes that has any, as paragraphs with blank lines between them. */
export function docsOf(...nodes: (Pick<SchemaNode, 'documentation'> | undefined)[]): string | undefined {
  for (const node of nodes) {
    const texts = (node?.documentation ?? []).map((element) => textOf(definitionIn(element) ?? element).trim());
    const docs = [...new Set(texts)].filter(Boolean).join('\n\n');
    if (docs) return docs;
  }
  return undefined;
}

/** UBL and other UN/CEFACT schemas document with a record of a dozen fields, of which one is prose. */
function definitionIn({ children }: AnyElement): AnyElement | undefined {
  if (children.some((child) => typeof child === 'string' && child.trim() !== '')) return undefined;
  const elements = children.filter((child) => child instanceof AnyElement);
  const definition = elements.find(({ localName }) => localName === 'Definition');
  return definition ?? (elements.length === 1 ? definitionIn(elements[0]) : undefined);
}

function textOf({ children }: AnyElement): string {
  const texts = children.map((child) => {
    if (!(child instanceof AnyElement)) return typeof child === 'string' ? child : '';
    return /^(p|para|div|li|br|h\d|pre|tr|dt)$/.test(child.localName) ? `\n\n${textOf(child)}\n\n` : textOf(child);
  });
  return texts.join('');
}
