import type { XmlContext } from '../../engine/rules/context.js';
import { trimSpace } from '../../engine/syntax/characters.js';
import { XSI_NAMESPACE } from '../../engine/syntax/namespaces.js';
import type { Scope } from '../plan/scope.js';

/** `xsi:type` or `xsi:nil` of the current start tag. */
export function xsiAttribute(context: XmlContext<unknown>, name: 'type' | 'nil', scope: Scope): string | undefined {
  const value = scope.namespaces === false ? context.attribute(`xsi:${name}`) : context.attribute(name, XSI_NAMESPACE);
  return value && trimSpace(value);
}

export function isNil(context: XmlContext<unknown>, scope: Scope): boolean {
  const value = xsiAttribute(context, 'nil', scope);
  return value === 'true' || value === '1';
}
