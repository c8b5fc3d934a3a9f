import { locationOf, XmlError } from '../../index.js';
import type { SchemaNode } from './syntax.js';

type SchemaErrorCode = 'invalid-schema' | 'unresolved-reference' | 'unsupported-schema';

/** Stops the generator with the file and line of a node, or of something that it holds. */
export function refuse(
  node: SchemaNode,
  reason: string,
  code: SchemaErrorCode = 'invalid-schema',
  part?: object,
): never {
  const { line, column } = (part && locationOf(part)) ?? locationOf(node) ?? {};
  throw new XmlError(code, reason, { file: node.source.file, line, column });
}

/** A namespace, as a message has it after "in". */
export function namespaceText(namespace: string): string {
  return namespace === '' ? 'no namespace' : `the namespace "${namespace}"`;
}
