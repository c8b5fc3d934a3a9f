import { locationOf, XmlError } from '../../index.js';
import type { SchemaWarning } from '../../schema/index.js';
import type { WsdlNode } from './syntax.js';

/** Is told of each part of a WSDL that is left out or repaired. */
export type Warn = (warning: SchemaWarning) => void;

/** Refuses a WSDL, with the file and line of a node. */
export function refuseAt(node: WsdlNode, code: 'invalid-schema' | 'unresolved-reference', reason: string): never {
  throw new XmlError(code, reason, { file: node.file, ...locationOf(node) });
}

/** A note on a node that is left out. */
export function noteAt(node: WsdlNode, message: string): SchemaWarning {
  return { code: 'unsupported-schema', message, file: node.file, line: 1, column: 1, ...locationOf(node) };
}
