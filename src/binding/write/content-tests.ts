import { XmlError } from '../../engine/index.js';
import type { AnyElement } from '../any-content.js';
import { isAnyElement } from '../plan/choose-case.js';
import { nodeFor } from './element-builder.js';
import { checkItems } from './items.js';
import type { ObjectBuilder } from './object-builder.js';
import {
  elementFor,
  isSameName,
  KeptElement,
  PendingElement,
  PendingList,
  type PendingNode,
  prefixedName,
} from './pending-element.js';
import { type AttributeTest, type ElementStep, passes, passesText } from './steps.js';
import type { WriteState } from './write-state.js';

/**
 * Makes a pending element pass the tests on content that its paths have, so that it can be read back. What no field
 * has written is added, and a value that contradicts a test is refused. XML that a field holds whole is trusted.
 */
export class ContentTests {
  constructor(
    private readonly state: WriteState,
    private readonly builder: ObjectBuilder,
  ) {}

  /** For an element that has been filled, and whose content is about to be written. */
  satisfy(element: PendingElement, steps: readonly ElementStep[]): void {
    if (steps.every((step) => this.complete(element, step))) return;
    const reason = `<${element.name.name}> would not pass the test on content in its path, so it could not be read back.`;
    const advice = 'Give the tested child the value that the path asks for, or add { readOnly: true }.';
    throw new XmlError('unwritable-path', `${reason} ${advice}`, { field: element.field?.label });
  }

  /** Adds what a step's tests on content ask for. Gives `false` if the element has other values there. */
  private complete(element: PendingElement, { contentTests }: ElementStep): boolean {
    if (holdsXml(element)) return true;
    // An element that is nil can have no content.
    if (element.target !== undefined && element.value === null) return contentTests.length === 0;
    let added = 0;
    return contentTests.every((test) => {
      if (test.kind !== 'child') {
        const text = this.textOf(element);
        if (text === undefined || passesText(test, text)) return true;
        if (text !== '' || test.kind === 'otherText') return false;
        element.add(test.value);
        return true;
      }
      const { step } = test;
      const named = this.childrenNamed(element, step);
      if (named.some((child) => this.passes(child, step))) return true;
      let child = named.find(
        (each): each is PendingElement => each instanceof PendingElement && !each.step?.isDistinct,
      );
      if (child === undefined) {
        if (excludesValue(step)) return false;
        child = elementFor(step, element.field);
        element.children ??= [];
        element.children.splice(added++, 0, child);
      }
      return this.completeChild(child, step);
    });
  }

  private completeChild(child: PendingElement, step: ElementStep): boolean {
    for (const test of step.tests) {
      const isLacking = test.kind !== 'differs' && this.attributeOf(child, test) === undefined;
      if (isLacking) child.addAttribute({ name: test, value: test.value });
      else if (!passes(test, this.attributeOf(child, test))) return false;
    }
    return this.complete(child, step);
  }

  private passes(node: PendingNode, step: ElementStep): boolean {
    if (node instanceof KeptElement) return node.passes(step);
    if (!(node instanceof PendingElement) || holdsXml(node)) return true;
    if (step.tests.length + step.contentTests.length > 0) this.builder.takeApart(node);
    return (
      step.tests.every((test) => passes(test, this.attributeOf(node, test))) &&
      step.contentTests.every((test) => {
        if (test.kind === 'child')
          return this.childrenNamed(node, test.step).some((each) => this.passes(each, test.step));
        const text = this.textOf(node);
        return text === undefined || passesText(test, text);
      })
    );
  }

  /** A list that could give such a child is first replaced by the elements of its items. */
  private childrenNamed(element: PendingElement, step: ElementStep): PendingNode[] {
    const mayGive = ({ slot }: PendingList): boolean =>
      slot.targets.some(({ steps }) => steps.at(-1)?.localName === '*' || isSameName(steps[steps.length - 1], step));
    element.children = element.children?.flatMap((child) =>
      child instanceof PendingList && mayGive(child) && Symbol.iterator in child.items ? nodesOf(child) : child,
    );
    return (element.children ?? []).filter((child) => {
      if (child instanceof PendingList) return mayGive(child);
      if (child instanceof PendingElement) return isSameName((child.replaces ?? child).name, step);
      if (child instanceof KeptElement) return isSameName(child.name, step);
      return isAnyElement(child) && isSameName(prefixedName(child as AnyElement), step);
    });
  }

  private attributeOf({ attributes }: PendingElement, test: AttributeTest): string | undefined {
    const found = attributes?.find(({ name }) => isSameName(name, test));
    return found && (found.target ? this.state.preview(found.target, found.value, found.asRead) : String(found.value));
  }

  /** `undefined` if child elements have a part in the text. */
  private textOf({ target, value, asRead, children = [] }: PendingElement): string | undefined {
    if (children.some((child) => typeof child !== 'string')) return undefined;
    return (
      (target === undefined || value === null ? '' : this.state.preview(target, value, asRead)) + children.join('')
    );
  }
}

/** Whether a step asks for any value but one, which only a field can choose. */
function excludesValue({ contentTests }: ElementStep): boolean {
  return contentTests.some(({ kind }) => kind === 'otherText');
}

function nodesOf({ slot, items: given, owner }: PendingList): PendingNode[] {
  const items = [...(given as Iterable<unknown>)];
  // An array has been counted when it was put into its element.
  if (!Array.isArray(given)) checkItems(slot.field, items);
  return items.map((item) => nodeFor(slot, item, owner));
}

function holdsXml({ target }: PendingElement): boolean {
  const content = target?.field.options.content;
  return target?.choice.kind === 'any-element' || content === 'inner' || content === 'outer';
}
