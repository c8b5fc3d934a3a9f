import { trimSpace } from '../../engine/syntax/characters.js';
import { KeptElement } from '../memo.js';
import type { Field } from '../plan/field.js';
import { Draft, type DraftNode, draftFor, isSameName, nameAsRead, Series } from './draft.js';
import { checkCount, checkWritable, draftItem, isMixedText, putItem, targetFor } from './items.js';
import type { Layout, Slot, Step } from './layout.js';

/** Puts the values of one object's fields into the draft of its element. */
export class Placer {
  /** Whether the draft holds elements that are not of this object's making, and may be shared with any field. */
  isCrowded: boolean;

  constructor(
    private readonly root: Draft,
    readonly layout: Layout,
    readonly owner: object,
  ) {
    this.isCrowded = root.children !== undefined;
  }

  single(slot: Slot, item: unknown): void {
    const target = targetFor(slot, item);
    checkWritable(target);
    putItem(this.walk(target.steps, target.steps.length, slot.field), target, item, this.owner);
  }

  /** `isWhole` is false for items that join others which are in place already. */
  list(slot: Slot, items: Iterable<unknown> | AsyncIterable<unknown>, isWhole = true): void {
    const { field, targets } = slot;
    if (Array.isArray(items)) {
      if (isWhole) checkCount(field, items.length);
      if (items.length === 0) return;
    }
    const { steps, choice } = targets[0];
    checkWritable(targets[0]);
    if (steps.length === 0 || choice.kind === 'any-attribute') {
      for (const item of items as Iterable<unknown>) this.single(slot, item);
      return;
    }
    const parent = this.walk(steps, steps.length - 1, field);
    if (field.options.mixed) parent.isVerbatim = true;
    const isShared = targets.length === 1 && steps[steps.length - 1].isShared && !field.options.mixed;
    if (isShared && Array.isArray(items)) this.zip(parent, slot, items);
    else this.insert(parent, new Series(slot, items, this.owner), field, steps.length - 1);
  }

  /** Lists that go through the same element fill the first one together, then the second, and so on. */
  private zip(parent: Draft, slot: Slot, items: readonly unknown[]): void {
    const [target] = slot.targets;
    const depth = target.steps.length - 1;
    const { key } = target.steps[depth];
    const made = parent.children?.filter((child): child is Draft => child instanceof Draft && child.step?.key === key);
    items.forEach((item, index) => {
      const draft = made?.[index];
      if (draft) putItem(draft, target, item, this.owner);
      else this.insert(parent, nodeFor(slot, item, this.owner), slot.field, depth);
    });
  }

  /** The element that the first `count` steps lead to. Whatever is missing on the way is made. */
  private walk(steps: readonly Step[], count: number, field: Field): Draft {
    let draft = this.root;
    for (let depth = 0; depth < count; depth++) {
      const step = steps[depth];
      let missing = step.position || 1;
      let next: Draft | undefined;
      if (step.isShared || this.isCrowded) {
        const matches = matching(draft, step, missing);
        missing -= matches.length;
        next = matches.at(-1);
      }
      for (; missing > 0; missing--) {
        next = draftFor(step, field);
        this.insert(draft, next, field, depth);
      }
      draft = next as Draft;
    }
    return draft;
  }

  /** Among elements that were read, a new one goes after the last of its own field or of one declared before it. */
  private insert(parent: Draft, node: DraftNode, field: Field, depth: number): void {
    const { children } = parent;
    if (parent.kept === undefined || children === undefined) {
      parent.add(node);
      return;
    }
    const rank = (child: DraftNode): number => this.rankOf(child, depth);
    const own = children.findLastIndex((child) => rank(child) === field.index);
    const before = own >= 0 ? own : children.findLastIndex((child) => rank(child) < field.index);
    const after = before >= 0 ? before + 1 : children.findIndex((child) => rank(child) > field.index);
    children.splice(after < 0 ? children.length : after, 0, node);
  }

  /** The index of the field that a node belongs to, or NaN. */
  private rankOf(node: DraftNode, depth: number): number {
    if (node instanceof Series) return node.slot.field.index;
    if (node instanceof Draft && node.field) return node.field.index;
    const name = node instanceof Draft ? node.name : node instanceof KeptElement ? node : undefined;
    const isAt = ({ steps }: { readonly steps: readonly Step[] }) =>
      name && steps[depth] && isSameName(steps[depth], name);
    return this.layout.slots.find(({ targets }) => targets.some(isAt))?.field.index ?? Number.NaN;
  }
}

/** What one item of a list is written as. */
export function nodeFor(slot: Slot, item: unknown, owner: object): DraftNode {
  if (isMixedText(slot.field, item)) return item;
  const target = targetFor(slot, item);
  checkWritable(target);
  return draftItem(target, item, owner);
}

/** The first children, up to `most`, that a step stands for. One that was only kept becomes a draft, to take a value. */
function matching(parent: Draft, step: Step, most: number): Draft[] {
  const found: Draft[] = [];
  const children = parent.children ?? [];
  for (let index = 0; index < children.length && found.length < most; index++) {
    const child = children[index];
    if (child instanceof KeptElement && passes(child, step)) found.push(reopen(children, index, child));
    else if (child instanceof Draft && (child.kept ? passes(child.kept, step) : child.step?.key === step.key))
      found.push(child);
  }
  return found;
}

function passes(element: KeptElement, step: Step): boolean {
  return (
    isSameName(element, step) &&
    step.tests.every(({ kind, localName, namespace, value }) => {
      const found = element.attribute(localName, namespace);
      return found !== undefined && (kind === 'has' || (found === value) === (kind === 'equals'));
    })
  );
}

function reopen(siblings: DraftNode[], index: number, element: KeptElement): Draft {
  const draft = new Draft(nameAsRead(element), undefined, undefined);
  draft.kept = element;
  draft.attributes = element.attributes.map((each) => ({ name: nameAsRead(each), value: each.value, isKept: true }));
  draft.isVerbatim = element.hasText && element.children.some((child) => typeof child !== 'string');
  draft.children = element.children.filter((child) => {
    return typeof child !== 'string' || draft.isVerbatim || trimSpace(child) !== '';
  });
  siblings[index] = draft;
  return draft;
}
