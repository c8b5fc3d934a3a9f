import type { Instance } from '../plan/field.js';
import { MapEntry } from '../plan/map-entry.js';
import { checkKeys } from '../plan/misspelt-key.js';
import { isChild } from '../plan/nil-field.js';
import { ElementBuilder } from './element-builder.js';
import type { FixedAttributes } from './fixed-attributes.js';
import { checkAbsence, isUnset, itemsOf, refuse, targetFor } from './items.js';
import type { Layout, Slot, Variant } from './layout.js';
import { type PendingElement, XSI_TYPE } from './pending-element.js';
import type { Preservation, Restoration } from './preservation.js';
import { checkConcrete, variantFor } from './variants.js';
import type { WriteState } from './write-state.js';

/** Puts the values of objects into pending elements: the general way to write one, which serves any paths. */
export class ObjectBuilder {
  constructor(
    private readonly state: WriteState,
    private readonly preservation: Preservation,
  ) {}

  /** Fills an element with an object whose hooks have run. */
  fill(element: PendingElement, variant: Variant, object: Instance, parent: object | undefined): void {
    element.target = undefined;
    const later = element.children?.splice(element.childrenBefore);
    this.putFields(element, variant.layout, object, parent, undefined);
    if (later) for (const child of later) element.add(child);
    markType(element, variant);
  }

  /** If an element holds an object, fills it now, so that a test on content can look into it. */
  takeApart(element: PendingElement): void {
    const { target, owner } = element;
    const object = element.value as Instance | null;
    if (!target?.isObject || object === null) return;
    const variant = variantFor(target, object);
    if (object.constructor === Object) checkKeys(variant.layout.plan, object);
    this.state.prepare(variant.layout, object, owner);
    this.fill(element, variant, object, owner);
    element.filledFrom = object;
  }

  /** `outer` is for a group, which shares its owner's element. */
  private putFields(
    element: PendingElement,
    layout: Layout,
    object: Instance,
    parent: object | undefined,
    outer: Restoration | undefined,
  ): void {
    const { preservation } = this;
    const restoration =
      outer ?? (preservation.remembers(object, layout) ? preservation.restore(this.state, object) : undefined);
    // To the user's hooks, the object that has a map holds its values.
    const owner = object instanceof MapEntry ? (parent as object) : object;
    const builder =
      restoration?.builderFor(element, layout, object, owner) ?? new ElementBuilder(element, layout, owner);
    if (layout.hasText) element.isVerbatim = true;
    const { plan, fixed } = layout;
    // An object that was read has the attributes that it had.
    if (fixed !== undefined && restoration === undefined) putFixed(element, fixed);
    const isNil = plan.nilKey !== undefined && object[plan.nilKey] === true;
    for (const slot of layout.slots) {
      const { field } = slot;
      const value = object[field.key];
      if (builder.leavesOut(field, value)) continue;
      if (isNil && isChild(field) && isUnset(plan, field, value)) continue;
      if (field.absent !== undefined && value === field.absent) continue;
      if (field.shape !== 'single') builder.list(slot, itemsOf(field, value));
      else if (value === undefined || (value === null && !field.options.nillable)) checkAbsence(layout, slot, value);
      else if (field.options.max === 0) {
        refuse('wrong-count', `'${field.path.text}' is not allowed here, so the field must have no value.`, field);
      } else if (field.isGroup && value !== null) this.putGroup(element, slot, value, builder, restoration);
      else builder.single(slot, value);
    }
    if (restoration !== outer) restoration?.apply(element);
  }

  private putGroup(
    element: PendingElement,
    slot: Slot,
    item: unknown,
    builder: ElementBuilder,
    restoration: Restoration | undefined,
  ): void {
    const target = targetFor(slot, item);
    const { field, discriminator } = target;
    const group = (field.options.named ? (item as Instance).value : item) as Instance;
    const variant = variantFor(target, group);
    if (discriminator) element.addAttribute({ name: discriminator, value: discriminator.value });
    this.state.prepare(variant.layout, group, builder.owner);
    this.putFields(element, variant.layout, group, builder.owner, restoration);
    // The value of a map's entry is the one group whose element is its own.
    if (builder.layout.plan.binding.type === MapEntry) markType(element, variant);
    builder.isCrowded = true;
  }
}

/** Gives an element its class's option `attributes`. A field's value for one of them wins. */
function putFixed(element: PendingElement, { declarations, attributes }: FixedAttributes): void {
  element.declarations = element.declarations ? new Map([...element.declarations, ...declarations]) : declarations;
  for (const { name, value } of attributes) element.addAttribute({ name, value, isKept: true });
}

function markType(element: PendingElement, { layout, typeName }: Variant): void {
  checkConcrete(layout);
  if (typeName !== undefined) element.prependAttribute({ name: XSI_TYPE, value: typeName, isTypeName: true });
}
