import type { XmlContext } from '../../engine/index.js';
import { trimSpace, XSI_NAMESPACE } from '../../engine/internal.js';
import type { Field } from '../plan/field.js';
import type { Scope } from '../plan/scope.js';
import type { PendingObject } from './pending-object.js';

/** The `xsi:type` of the current start tag. */
export function xsiType(context: XmlContext<unknown>, scope: Scope): string | undefined {
  const value = scope.namespaces === false ? context.attribute('xsi:type') : context.attribute('type', XSI_NAMESPACE);
  return value && trimSpace(value);
}

/** A nil element has no value for a field that cannot be `null`, so it counts as absent. */
export function passOverNil(pending: PendingObject, field: Field): void {
  if (field.shape === 'list') {
    const message =
      'The element has xsi:nil="true", and is left out of the list. To read it as null, add { nillable: true }.';
    pending.state.context.warn('empty-value', message, field.label);
  }
  pending.setNote(field, {
    hint: { finding: 'It has xsi:nil="true".', advice: 'To read that as null, add { nillable: true }.' },
  });
}
