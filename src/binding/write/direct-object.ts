import type { Instance } from '../plan/field.js';
import { ElementBuilder } from './element-builder.js';
import { checkAbsence, checkItems, itemsOf } from './items.js';
import { isVacant, type Layout, Position, type Slot, type Variant } from './layout.js';
import { PendingElement, PendingList, XSI_TYPE } from './pending-element.js';
import { isDefault, typeText, writeAttribute } from './start-tag.js';
import type { WrittenName } from './steps.js';
import type { Emitter, Task } from './task.js';
import { checkConcrete } from './variants.js';

const NAMELESS: WrittenName = { name: '', localName: '', namespace: '' };

/** Whether `writeDirectly` can write an object. */
export function isDirect({ isDirect, exceptions }: Layout, object: Instance): boolean {
  for (let index = 0; index < exceptions.length; index++) {
    const { key, isSingle } = exceptions[index];
    const value = object[key];
    if (isSingle ? value === null : value !== undefined && (value as unknown[] | null)?.length !== 0) return false;
  }
  return isDirect;
}

/**
 * The short way to fill an open element with an object, and close it: where no two fields share an element, each is
 * written as it comes, and nothing is built.
 */
export function writeDirectly(emitter: Emitter, { layout, typeName }: Variant, object: Instance): void {
  const { state } = emitter;
  const { writer } = state;
  const { slots, keys } = layout;
  checkConcrete(layout);
  if (typeName !== undefined) writeAttribute(state, XSI_TYPE, typeText(state, typeName));
  let content: unknown[] | undefined;
  for (let index = 0; index < keys.length; index++) {
    const value = object[keys[index]];
    if (isVacant(layout, index, value)) continue;
    const slot = slots[index];
    if (isNothing(layout, slot, value)) continue;
    if (slot.position === Position.Attribute) {
      const target = slot.targets[0];
      const text = state.format(target, value, undefined);
      if (!isDefault(state, target, text)) writeAttribute(state, target.attribute as WrittenName, text);
    } else if (content === undefined) content = [slot, value];
    else content.push(slot, value);
  }
  if (content === undefined) writer.end();
  else if ((content[0] as Slot).position === Position.Text) {
    const text = state.format((content[0] as Slot).targets[0], content[1], undefined);
    if (text !== '') writer.text(text);
    writer.end();
  } else {
    if (layout.hasText) writer.mixed();
    emitter.push(new FieldsTask(layout, object, content));
  }
}

/** Whether a field has nothing to write. It refuses a value that the field cannot have. */
function isNothing(layout: Layout, slot: Slot, value: unknown): boolean {
  const { field } = slot;
  if (slot.isSingle === true) {
    if (value !== undefined && (value !== null || field.options.nillable)) return value === slot.absent;
    checkAbsence(layout, slot, value);
    return true;
  }
  const items = Array.isArray(value) && field.shape === 'list' ? value : itemsOf(field, value);
  if (!Array.isArray(items)) return false;
  if (slot.isCounted === true) checkItems(field, items);
  return items.length === 0 && !slot.hasEmptyWrapper;
}

/** The fields of an object that are child elements. */
class FieldsTask implements Task {
  private at = 0;
  /** How many items of the list at `at` have been written. */
  private count = 0;

  constructor(
    private readonly layout: Layout,
    readonly object: object,
    /** Each slot that has a value, and then that value. */
    private readonly content: readonly unknown[],
  ) {}

  advance(emitter: Emitter): boolean {
    const { content, object } = this;
    while (emitter.mayGoOn(this)) {
      if (this.at === content.length) {
        emitter.state.writer.end();
        return true;
      }
      const slot = content[this.at] as Slot;
      const value = content[this.at + 1];
      if (slot.position === Position.Child && slot.isSingle === false && Array.isArray(value)) {
        if (this.count < value.length) {
          emitter.item(slot, value[this.count++], object);
          continue;
        }
        this.count = 0;
      } else if (slot.position !== Position.Child) this.writePath(emitter, slot, value);
      else if (slot.isSingle === true) emitter.item(slot, value, object);
      else emitter.node(new PendingList(slot, value as Iterable<unknown>, object));
      this.at += 2;
    }
    return false;
  }

  /** A path with several steps is built by itself. Since it shares none, it gives one node. */
  private writePath(emitter: Emitter, slot: Slot, value: unknown): void {
    const holder = new PendingElement(NAMELESS, undefined, undefined);
    const builder = new ElementBuilder(holder, this.layout, this.object);
    if (slot.isSingle) builder.single(slot, value);
    else builder.list(slot, itemsOf(slot.field, value));
    if (holder.children) emitter.node(holder.children[0]);
  }
}
