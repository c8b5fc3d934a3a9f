import type { AnyAttribute } from './any-content.js';

/** For each `null` in one field, in order, the attributes that its element has beside `xsi:nil`. */
export interface NilAttributes {
  readonly items: AnyAttribute[][];
  /** They came from plain data. Those of an object that was read are written by `preserve`. */
  readonly isFromData: boolean;
}

/** A `null` can hold nothing, so its attributes stand beside its owner, by the key of the field. */
const byOwner = /* @__PURE__ */ new WeakMap<object, Map<string, NilAttributes>>();

export function nilAttributesOf(owner: object, key: string): NilAttributes | undefined {
  return byOwner.get(owner)?.get(key);
}

/** Notes the attributes of a field's next `null`. */
export function addNilAttributes(owner: object, key: string, attributes: AnyAttribute[], isFromData: boolean): void {
  const fields = byOwner.get(owner) ?? new Map<string, NilAttributes>();
  const noted = fields.get(key) ?? { items: [], isFromData };
  noted.items.push(attributes);
  byOwner.set(owner, fields.set(key, noted));
}
