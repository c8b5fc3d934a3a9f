import {
  type Attribute,
  type ElementWalker,
  publicAttribute,
  trimSpace,
  Walked,
  XSI_NAMESPACE,
} from '../../../engine/internal.js';
import { copyAttribute } from '../../element-copier.js';
import type { Converter } from '../../types/converter.js';
import type { ReadState } from '../read-state.js';
import { copyWalked } from './copy-walked.js';
import { Cell, type DirectClass, type DirectClasses, type Members } from './direct-class.js';

/** In place of an element's index: the value is an attribute's default, or the field has had no value at all. */
export const enum NoElement {
  Default = -1,
  Absent = -2,
}

/** What holds an ID until its object has been made. */
const CLAIMED = {};

/** For each open object, how many values each of its fields has had. No survey interrupts another, so all share it. */
const counts = /* @__PURE__ */ new Int32Array(4096);

/** By position, which attribute of the current tag a class's attribute is. */
const found = /* @__PURE__ */ new Uint8Array(32);

/**
 * The first half of reading an element directly: it converts and checks every value, and lists them. It runs none of
 * the user's code, so it can give up wherever the rules would have anything to report. Each method tells whether it
 * could go on.
 */
export class Survey {
  /**
   * For an object: its class, whether it has `xsi:type`, its values, and `undefined`.
   * For a value: its cell, its element's index, how many the field had before it, and the value or the object.
   */
  readonly items: unknown[] = new Array(64);
  size = 0;
  /** The IDs in the order of their values. */
  readonly ids: string[] = [];

  constructor(
    private readonly walker: ElementWalker,
    private readonly state: ReadState,
  ) {}

  /** Surveys the element that the walker stands before. */
  accepts(classes: DirectClasses): boolean {
    this.size = 0;
    if (this.ids.length > 0) this.ids.length = 0;
    if (this.walker.next() === Walked.StartTag && this.object(classes, 0)) return true;
    for (const id of this.ids) this.state.ids?.delete(id);
    return false;
  }

  /** `base` is where its counts start. */
  private object(classes: DirectClasses, base: number): boolean {
    const { walker, items } = this;
    const hasAttributes = walker.document.attributes.count > 0;
    const type = hasAttributes ? this.xsiType() : undefined;
    const direct = type === null ? undefined : classes.find(type, this.state);
    if (direct === undefined || (direct.isPreserved === true && this.state.recording === undefined)) return false;
    const end = base + direct.fieldCount;
    if (end > counts.length) return false;
    for (let at = base; at < end; at++) counts[at] = 0;
    items[this.size++] = direct;
    items[this.size++] = type !== undefined;
    const { members, text } = direct;
    if (!this.attributes(members, base)) return false;
    if (hasAttributes && direct.anyAttribute !== undefined && !this.otherAttributes(direct, base)) return false;
    const isRead =
      text === undefined ? this.children(members, direct.runs, direct.anyElement, base, end) : this.text(text, base);
    return isRead && this.finish(direct, base);
  }

  /** The `xsi:type` of the current tag, or `null` if it has `xsi:nil`. */
  private xsiType(): string | null | undefined {
    const { document } = this.walker;
    const { items, count } = document.attributes;
    let type: string | undefined;
    for (let at = 0; at < count; at++) {
      const { namespace, name } = items[at];
      if (namespace === '' || namespace !== XSI_NAMESPACE) continue;
      if (name.localName === 'nil') return null;
      if (name.localName === 'type') type = trimSpace(document.valueOf(items[at]));
    }
    return type;
  }

  /** As the rules do, it takes them in the order of their fields. */
  private attributes({ attributes, attributeCells, defaults }: Members, base: number): boolean {
    if (attributeCells.length === 0) return true;
    const { items, count } = this.walker.document.attributes;
    let present = 0;
    for (let at = 0; at < count; at++) {
      const cell = attributes.get(items[at].name, items[at].namespace)?.value;
      if (cell === undefined) continue;
      present |= 1 << cell.position;
      found[cell.position] = at;
    }
    for (let left = present | defaults; left !== 0; left &= left - 1) {
      const position = 31 - Math.clz32(left & -left);
      const attribute = (present & (1 << position)) === 0 ? undefined : items[found[position]];
      if (!this.attribute(attributeCells[position], base, attribute)) return false;
    }
    return true;
  }

  private attribute(cell: Cell, base: number, attribute: Attribute | undefined): boolean {
    const { document, index } = this.walker;
    if (cell.parseBytes !== undefined && attribute?.encoded === false) {
      const value = cell.parseBytes(document.window.bytes, attribute.start, attribute.end);
      if (value !== undefined) return this.parsed(cell, base, value);
    }
    const text = attribute === undefined ? (cell.fallback as string) : document.valueOf(attribute);
    const element = attribute === undefined ? NoElement.Default : index;
    return this.value(cell, base, element, cell.trims === true ? trimSpace(text) : text);
  }

  private otherAttributes({ members: { attributes }, anyAttribute, plan }: DirectClass, base: number): boolean {
    const { document, index } = this.walker;
    const { origin, takes } = anyAttribute as Cell;
    for (const attribute of document.attributes.items.slice(0, document.attributes.count)) {
      const { namespace, name } = attribute;
      const { localName } = name;
      if (attributes.get(name, namespace) !== undefined || !takes?.(namespace)) continue;
      if (localName === 'type' && namespace === XSI_NAMESPACE && plan.binding.declarerOf('name')) continue;
      const cell = new Cell({ ...origin, part: { localName, namespace } });
      if (!this.add(cell, base, index)) return false;
      this.items[this.size++] = copyAttribute(publicAttribute(document, attribute), this.state);
    }
    return true;
  }

  private children(
    { elements }: Members,
    runs: Cell | undefined,
    wildcard: Cell | undefined,
    base: number,
    end: number,
  ): boolean {
    const { walker } = this;
    const element = walker.index;
    for (;;) {
      const walked = walker.next();
      if (runs !== undefined && !this.textRun(runs, walked, base, element)) return false;
      if (walked === Walked.EndTag) return true;
      if (walked === Walked.Obstacle) return false;
      if (walked === Walked.Comment) continue;
      const entry = elements.get(walker.name, walker.namespace);
      let isRead: boolean;
      if (entry === undefined) isRead = this.otherElement(wildcard, base);
      else if (entry.inside !== undefined) isRead = this.through(entry.inside, entry.value, base, end);
      else isRead = this.child(entry.value as Cell, base, end);
      if (isRead === false) return false;
    }
  }

  private child(cell: Cell, base: number, end: number): boolean {
    if (cell.classes !== undefined) return this.add(cell, base, this.walker.index) && this.object(cell.classes, end);
    if (this.isNil()) return false;
    return cell.converter === undefined ? this.anyElement(cell, base) : this.text(cell, base);
  }

  /** An element that paths go through. Another path may end at it, if that is for its text. */
  private through(inside: Members, cell: Cell | undefined, base: number, end: number): boolean {
    if (this.isNil() || !this.attributes(inside, base)) return false;
    if (cell === undefined) return this.children(inside, undefined, undefined, base, end);
    return cell.converter !== undefined && this.text(cell, base);
  }

  private isNil(): boolean {
    return this.walker.document.attributes.count > 0 && this.xsiType() === null;
  }

  /** A comment does not end a run of mixed text. */
  private textRun(cell: Cell, walked: Walked, base: number, element: number): boolean {
    if (walked === Walked.Comment || walked === Walked.Obstacle) return false;
    const text = this.walker.text();
    if (text === '') return true;
    if (!this.add(cell, base, element)) return false;
    this.items[this.size++] = text;
    return true;
  }

  private otherElement(wildcard: Cell | undefined, base: number): boolean {
    if (wildcard?.takes?.(this.walker.namespace) !== true) return this.walker.skip();
    return !this.isNil() && this.anyElement(wildcard, base);
  }

  private anyElement(cell: Cell, base: number): boolean {
    if (!this.add(cell, base, this.walker.index)) return false;
    const element = copyWalked(this.walker, this.state);
    this.items[this.size++] = element;
    return element !== undefined;
  }

  /** The content of an element that must have only text. */
  private text(cell: Cell, base: number): boolean {
    const { walker } = this;
    if (walker.endLeaf() === false) return false;
    const value = cell.parseBytes === undefined ? undefined : walker.parseText(cell.parseBytes);
    if (value !== undefined) return this.parsed(cell, base, value);
    const text = cell.trims === true ? trimSpace(walker.text()) : walker.text();
    return this.value(cell, base, walker.index, text === '' ? (cell.fallback ?? '') : text);
  }

  private value(cell: Cell, base: number, element: number, text: string): boolean {
    if ((text === '' && cell.dropsBlanks === true) || !this.add(cell, base, element)) return false;
    try {
      this.items[this.size++] = (cell.converter as Converter<unknown>).parse(text, this.state);
    } catch {
      return false;
    }
    return cell.isId === false || this.claim(trimSpace(text));
  }

  /** Lists a value that has come straight from bytes. */
  private parsed(cell: Cell, base: number, value: unknown): boolean {
    const fits = this.add(cell, base, this.walker.index);
    this.items[this.size++] = value;
    return fits;
  }

  private claim(id: string): boolean {
    this.state.ids ??= new Map();
    const { ids } = this.state;
    if (ids.has(id)) return false;
    ids.set(id, CLAIMED);
    this.ids.push(id);
    return true;
  }

  /** Lists all but the value itself. */
  private add(cell: Cell, base: number, element: number): boolean {
    const { items, size } = this;
    const count = counts[base + cell.index]++;
    items[size] = cell;
    items[size + 1] = element;
    items[size + 2] = count;
    this.size = size + 3;
    return count < cell.max;
  }

  private finish(direct: DirectClass, base: number): boolean {
    const { minimums, unfinished } = direct;
    for (let at = 0; at < minimums.length; at += 2) if (counts[base + minimums[at]] < minimums[at + 1]) return false;
    if (direct.hasChoices === true) {
      let present = 0;
      for (let index = 0; index < direct.fieldCount; index++) if (counts[base + index] > 0) present |= 1 << index;
      if (!direct.allows(present)) return false;
    }
    for (let at = 0; at < unfinished.length; at++)
      if (counts[base + unfinished[at].index] === 0) this.add(unfinished[at], base, NoElement.Absent);
    this.items[this.size++] = undefined;
    return true;
  }
}
