import { Attributes } from '../document/attributes.js';
import type { Document } from '../document/document.js';
import { Element } from '../document/element.js';
import { trimSpace } from '../syntax/characters.js';
import { matchesExactly, matchesLoosely, passesAttributeTest } from './names.js';
import type { Test } from './path-test.js';

/** Those of an element that has none, and of any end tag. */
export const NO_ATTRIBUTES = /* @__PURE__ */ new Attributes();

/** A copy of the document's current element, kept while a test on content waits for its answer. */
export class HeldElement {
  readonly element: Element;
  readonly attributes: Attributes = NO_ATTRIBUTES;
  /** The children that have ended. */
  readonly children: HeldElement[] = [];
  /** All the text inside it so far, that of its children too. */
  text = '';
  hasEnded = false;
  /** Whether it has satisfied a test, and so is not unknown content. */
  isTested = false;

  constructor(
    private readonly document: Document,
    readonly parent: HeldElement | undefined,
  ) {
    const { current, attributes, values } = document;
    const outer = parent?.element ?? current.parent;
    this.element = Object.assign(new Element(outer, current.name), current, { parent: outer, child: undefined });
    if (attributes.count > 0) this.attributes = new Attributes();
    for (let index = 0; index < attributes.count; index++) {
      const attribute = attributes.items[index];
      const copy = this.attributes.add(attribute.name, attribute.offset);
      copy.namespace = attribute.namespace;
      copy.value = attribute.value ?? values.decode(attribute);
    }
  }

  /** Whether it passes a test other than a position. Until it has ended, only `true` is final. */
  passes(test: Test, loose: boolean): boolean {
    if (test.kind === 'child') return hasMatch(this.children, test, loose);
    if (test.kind === 'text' || test.kind === 'otherText') {
      const isEqual = this.text === test.value || trimSpace(this.text) === test.value;
      const passes = this.hasEnded && isEqual === (test.kind === 'text');
      this.isTested ||= passes;
      return passes;
    }
    return passesAttributeTest(this.document, this.attributes, test, loose);
  }
}

/** Whether any of some siblings, or for `//` any of their descendants, fits the step of a `child` test. */
export function hasMatch(siblings: readonly HeldElement[], test: Test, loose: boolean): boolean {
  const matches = loose ? matchesLoosely : matchesExactly;
  const groups = [siblings];
  for (const group of groups) {
    let found = group.filter(({ element }) => matches(test.name, element.name, element.namespace));
    for (const inner of test.tests) {
      const { kind, position } = inner;
      found =
        kind === 'position' ? found.slice(position - 1, position) : found.filter((each) => each.passes(inner, loose));
    }
    for (const each of found) each.isTested = true;
    if (found.length > 0) return true;
    if (test.anyDepth) for (const { children } of group) groups.push(children);
  }
  return false;
}
