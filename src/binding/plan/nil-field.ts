import { XSI_NAMESPACE } from '../../engine/internal.js';
import type { Field } from './field.js';

/** The key of the field that is bound to `xsi:nil` on the object's own element. While it is true, no child is required. */
export function nilKeyOf(fields: readonly Field[]): string | undefined {
  return fields.find(({ path: { branches } }) => {
    const { steps, attribute } = branches[0];
    return (
      steps.length === 0 &&
      attribute?.localName === 'nil' &&
      (attribute.prefix === 'xsi' || attribute.namespace === XSI_NAMESPACE)
    );
  })?.key;
}

/** Whether a field is bound to child elements, which a nil element cannot have. */
export function isChild({ path }: Field): boolean {
  return path.branches[0].steps.length > 0;
}
