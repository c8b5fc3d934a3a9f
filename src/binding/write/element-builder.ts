import type { Field } from '../plan/field.js';
import { checkItems, checkWritable, elementForItem, isMixedText, putItem, targetFor } from './items.js';
import type { Layout, Slot } from './layout.js';
import {
  elementFor,
  isSameName,
  KeptElement,
  PendingElement,
  PendingList,
  type PendingNode,
} from './pending-element.js';
import type { ElementStep } from './steps.js';

/** Puts the values of one object's fields into its pending element. */
export class ElementBuilder {
  /** Whether the element holds elements that are not of this object's making, and may be shared with any field. */
  isCrowded: boolean;

  constructor(
    private readonly root: PendingElement,
    readonly layout: Layout,
    readonly owner: object,
  ) {
    this.isCrowded = root.children !== undefined;
  }

  /** Whether a field is not to be written, although it has this value. */
  leavesOut(_field: Field, _value: unknown): boolean {
    return false;
  }

  single(slot: Slot, item: unknown): void {
    const target = targetFor(slot, item);
    checkWritable(target);
    putItem(this.walk(target.steps, target.steps.length, slot.field), target, item, this.owner);
  }

  /** `isWhole` is false for items that join others which are in place already. */
  list(slot: Slot, items: Iterable<unknown> | AsyncIterable<unknown>, isWhole = true): void {
    const { field, targets } = slot;
    const { steps, choice } = targets[0];
    if (Array.isArray(items)) {
      if (isWhole && slot.isCounted) checkItems(field, items);
      if (items.length === 0) {
        if (slot.hasEmptyWrapper) this.walk(steps, steps.length - 1, field);
        return;
      }
    }
    checkWritable(targets[0]);
    if (steps.length === 0 || choice.kind === 'any-attribute') {
      for (const item of items as Iterable<unknown>) this.single(slot, item);
      return;
    }
    const parent = this.walk(steps, steps.length - 1, field);
    if (field.options.mixed) parent.isVerbatim = true;
    const isShared = targets.length === 1 && steps[steps.length - 1].isShared && !field.options.mixed;
    if (isShared && Array.isArray(items)) this.zip(parent, slot, items);
    else this.insert(parent, new PendingList(slot, items, this.owner), field, steps.length - 1);
  }

  /** Lists that go through the same element fill the first one together, then the second, and so on. */
  private zip(parent: PendingElement, slot: Slot, items: readonly unknown[]): void {
    const [target] = slot.targets;
    const depth = target.steps.length - 1;
    const { key } = target.steps[depth];
    const made = parent.children?.filter(
      (child): child is PendingElement => child instanceof PendingElement && child.step?.key === key,
    );
    items.forEach((item, index) => {
      const element = made?.[index];
      element?.reachBy(target.steps[depth]);
      if (element) putItem(element, target, item, this.owner);
      else this.insert(parent, nodeFor(slot, item, this.owner), slot.field, depth);
    });
  }

  /** The element that the first `count` steps lead to. Whatever is missing on the way is made. */
  private walk(steps: readonly ElementStep[], count: number, field: Field): PendingElement {
    let element = this.root;
    for (let depth = 0; depth < count; depth++) {
      const step = steps[depth];
      let missing = step.position || 1;
      let next: PendingElement | undefined;
      if (step.isShared || this.isCrowded) {
        const matches = matching(element, step, missing);
        missing -= matches.length;
        next = matches.at(-1);
        if (next?.kept === undefined) next?.reachBy(step);
      }
      for (; missing > 0; missing--) {
        next = elementFor(step, field);
        this.insert(element, next, field, depth);
      }
      element = next as PendingElement;
    }
    return element;
  }

  /** Among elements that were read, a new one goes after the last of its own field or of one declared before it. */
  private insert(parent: PendingElement, node: PendingNode, field: Field, depth: number): void {
    const { children } = parent;
    if (parent.kept === undefined || children === undefined) {
      parent.add(node);
      return;
    }
    const rank = (child: PendingNode): number => this.rankOf(child, depth);
    const own = children.findLastIndex((child) => rank(child) === field.index);
    const before = own >= 0 ? own : children.findLastIndex((child) => rank(child) < field.index);
    const after = before >= 0 ? before + 1 : children.findIndex((child) => rank(child) > field.index);
    children.splice(after < 0 ? children.length : after, 0, node);
  }

  /** The index of the field that a node belongs to, or NaN. */
  private rankOf(node: PendingNode, depth: number): number {
    if (node instanceof PendingList) return node.slot.field.index;
    if (node instanceof PendingElement && node.field) return node.field.index;
    const name = node instanceof PendingElement || node instanceof KeptElement ? node.name : undefined;
    const isAt = ({ steps }: { readonly steps: readonly ElementStep[] }) =>
      name && steps[depth] && isSameName(steps[depth], name);
    return this.layout.slots.find(({ targets }) => targets.some(isAt))?.field.index ?? Number.NaN;
  }
}

/** What one item of a list is written as. */
export function nodeFor(slot: Slot, item: unknown, owner: object): PendingNode {
  if (isMixedText(slot.field, item)) return item;
  const target = targetFor(slot, item);
  checkWritable(target);
  return elementForItem(target, item, owner);
}

/** The first children, up to `most`, that a step stands for. One that was only kept is reopened, to take a value. */
function matching(parent: PendingElement, step: ElementStep, most: number): PendingElement[] {
  const found: PendingElement[] = [];
  const children = parent.children ?? [];
  for (let index = 0; index < children.length && found.length < most; index++) {
    const child = children[index];
    if (child instanceof KeptElement && child.passes(step)) {
      children[index] = child.reopen();
      found.push(children[index] as PendingElement);
    } else if (child instanceof PendingElement && (child.kept?.passes(step) ?? child.step?.key === step.key)) {
      found.push(child);
    }
  }
  return found;
}
