import { XSI_NAMESPACE } from '../../engine/internal.js';
import { builtInType } from './built-in-types.js';
import type { AttributeUse } from './declarations.js';
import type { TextType } from './text-type.js';

/** The type of each attribute that any element may have (Structures §3.2.7). The two hints are never followed. */
export const XSI_TYPES: ReadonlyMap<string, string> = new Map([
  ['type', 'QName'],
  ['nil', 'boolean'],
  ['schemaLocation', 'token'],
  ['noNamespaceSchemaLocation', 'token'],
]);

/** The declaration of an attribute in the `xsi` namespace. */
export function xsiAttribute(localName: string): AttributeUse | undefined {
  const typeName = XSI_TYPES.get(localName);
  if (typeName === undefined) return undefined;
  const type = builtInType(typeName)?.text as TextType;
  return { namespace: XSI_NAMESPACE, localName, type, isRequired: false, constraint: undefined };
}
