import { XSI_NAMESPACE } from '../../engine/internal.js';
import { orderedChildren, takingTurns } from './child-order.js';
import type { ElementGroup } from './element-group.js';
import { nilFormOf } from './fields.js';
import { keyOf, type SeenName, Shape } from './shape.js';
import { Kind } from './value-kind.js';

const XSI_TYPE: SeenName = { prefix: 'xsi', localName: 'type', namespace: XSI_NAMESPACE };

/** The shape of a group's class, and for each `xsi:type` that gets a subclass, what it adds. */
export interface Family {
  readonly base: Shape;
  readonly subtypes: readonly Shape[];
}

/** Makes subclasses of a group's types if they can be, and else makes `xsi:type` an attribute of one class. */
export function familyOf(group: ElementGroup): Family {
  const whole = group.whole();
  const typed = [...group.shapes.values()].filter(({ type }) => type !== undefined);
  if (typed.length === 0) return { base: whole, subtypes: [] };
  const isRecord = !whole.isLeaf && !whole.hasText && !whole.moreAttributes && !whole.moreChildren;
  const hasTypedNil = typed.some(({ nils }) => nils > 0);
  const mayInherit = isRecord && !hasTypedNil && ['none', 'object'].includes(nilFormOf(whole, group.mayBeNull));
  const family = mayInherit && group.shapes.size > 1 && takingTurns(whole).size === 0 && split(group, whole, typed);
  if (family) return family;
  const count = typed.reduce((sum, shape) => sum + shape.count, 0);
  const kinds = whole.attributes.has(keyOf(XSI_TYPE)) ? 0 : Kind.QName;
  whole.attributes.set(keyOf(XSI_TYPE), { name: XSI_TYPE, count, kinds });
  whole.nilHasAttributes ||= hasTypedNil;
  return { base: whole, subtypes: [] };
}

/** The base takes what untyped elements have and what all types have, as long as its children can be written first. */
function split(group: ElementGroup, whole: Shape, typed: readonly Shape[]): Family | undefined {
  const untyped = group.shapes.get('');
  if (whole.attributes.has(keyOf(XSI_TYPE))) return undefined;
  const isShared = (part: 'attributes' | 'children', key: string): boolean =>
    untyped?.[part].has(key) || typed.every((shape) => shape[part].has(key));
  const keys = orderedChildren(whole).map(([key]) => key);
  const end = keys.findIndex((key) => !isShared('children', key));
  const later = end < 0 ? [] : keys.slice(end);
  if (later.some((key) => untyped?.children.has(key))) return undefined;
  for (const key of later) whole.children.delete(key);
  for (const key of whole.attributes.keys()) if (!isShared('attributes', key)) whole.attributes.delete(key);
  const subtypes = typed.map((shape) => new Shape(shape.type).absorb(shape));
  for (const own of subtypes) {
    for (const key of whole.children.keys()) own.children.delete(key);
    for (const key of whole.attributes.keys()) own.attributes.delete(key);
  }
  return { base: whole, subtypes };
}
