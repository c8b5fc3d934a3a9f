import { locationOf, XmlError, type XmlWarning } from '../../index.js';
import type { SchemaNode } from './syntax.js';

type SchemaErrorCode = 'invalid-schema' | 'unresolved-reference' | 'unsupported-schema';

/** Refuses a schema, with the file and line of a node, or of something that it holds. */
export function refuse(
  node: SchemaNode,
  reason: string,
  code: SchemaErrorCode = 'invalid-schema',
  part?: object,
): never {
  const { line, column } = (part && locationOf(part)) ?? locationOf(node) ?? {};
  throw new XmlError(code, reason, { file: node.source.file, line, column });
}

/** Something in a schema that was passed over. */
export interface SchemaWarning extends XmlWarning {
  /** The schema document. */
  readonly file: string;
}

/** A warning at a node, or at something that it holds. */
export function warningAt(node: SchemaNode, code: SchemaErrorCode, message: string, part?: object): SchemaWarning {
  const { line = 1, column = 1 } = (part && locationOf(part)) ?? locationOf(node) ?? {};
  return { code, message, file: node.source.file, line, column };
}
