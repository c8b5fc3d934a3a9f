import type { XmlAttribute } from '../../engine/index.js';
import { SourceElement } from '../../engine/internal.js';
import type { Instance } from '../plan/field.js';
import type { Origin } from '../read/recording.js';
import { putItem } from '../write/items.js';
import type { Layout, Target } from '../write/layout.js';
import { PendingElement } from '../write/pending-element.js';
import type { WrittenName } from '../write/steps.js';
import type { Emitter, Task } from '../write/task.js';
import { variantFor } from '../write/variants.js';
import { findAttribute } from './claims.js';
import { Part } from './journal.js';
import type { JournalIndex } from './journal-index.js';
import { KeptSourceElement } from './kept-node.js';
import type { KeptTags } from './kept-tags.js';
import { targetOf } from './unchanged.js';

/**
 * Writes an unchanged object by going through its element as it was read. Strings, numbers and the like are copied from
 * there. A value that is an object may have changed inside, so it is written as it is now.
 */
export class Replay implements Task {
  private readonly element: SourceElement;
  /** The next of the object's entries that is about a child, or 0. */
  private entry = 0;
  private at = 0;
  private keepsText = false;

  constructor(
    private readonly tags: KeptTags,
    private readonly index: JournalIndex,
    private readonly objectEntry: number,
    private readonly layout: Layout,
    readonly object: Instance,
  ) {
    this.element = index.elementOf(objectEntry);
  }

  /** Writes the rest of the open start tag, and the content or a task for it. */
  start(emitter: Emitter, as: WrittenName): void {
    const { element, index, layout } = this;
    const { entries } = index;
    const { writer } = emitter.state;
    let formatted: Map<XmlAttribute | undefined, number> | undefined;
    let textEntry = 0;
    let isMixed = false;
    for (let entry = index.next(this.objectEntry); entry !== 0; entry = index.next(entry)) {
      const origin = entries[entry] as Origin | string;
      if (typeof origin === 'string') continue;
      const { part } = origin;
      if (part === 'run') isMixed = true;
      else if (part !== 'content') {
        if (!this.needsFormat(entry, targetOf(layout, origin) as Target)) continue;
        formatted = (formatted ?? new Map()).set(findAttribute(index, element.attributes, part), entry);
      } else if (index.elementOf(entry) === element) textEntry = entry;
      else if (this.entry === 0) this.entry = entry;
    }
    this.tags.declareUnchanged(element, as);
    for (let at = 0; at < element.attributes.length; at++) {
      const attribute = element.attributes[at];
      const entry = formatted?.get(attribute);
      const text = entry === undefined ? attribute.value : this.textOf(emitter, entry, attribute.value);
      writer.attribute(attribute.name, text, attribute.namespace);
    }
    if (textEntry !== 0) this.endWithText(emitter, textEntry, element);
    else if (element.children.length === 0) writer.end();
    else {
      this.keepsText = isMixed || this.tags.keepsText(element, this.entry === 0);
      if (this.keepsText || layout.hasText) writer.mixed();
      emitter.push(this);
    }
  }

  advance(emitter: Emitter): boolean {
    const { children } = this.element;
    while (emitter.mayGoOn(this)) {
      if (this.at === children.length) {
        emitter.state.writer.end();
        return true;
      }
      const child = children[this.at++];
      if (typeof child === 'string') {
        if (this.keepsText === true) emitter.state.writer.text(child);
      } else if (this.entry !== 0 && child === this.index.elementOf(this.entry)) this.writeValue(emitter, child);
      else if (child instanceof SourceElement) copy(emitter, this.tags, child);
      else emitter.node(child);
    }
    return false;
  }

  private writeValue(emitter: Emitter, child: SourceElement): void {
    const { index, entry } = this;
    const { state } = emitter;
    const target = targetOf(this.layout, index.entries[entry] as Origin) as Target;
    const value = index.entries[entry + Part.Value];
    this.moveOn();
    state.field = target.field;
    if (value === null) copy(emitter, this.tags, child);
    else if (target.isObject === true) {
      const object = (target.isNamed === true ? (value as Instance).value : value) as Instance;
      state.writer.start(child.name, child.namespace);
      this.tags.note(child);
      emitter.object(variantFor(target, object), object, this.object, child, undefined);
    } else if (target.converter !== undefined) {
      startCopy(emitter, this.tags, child);
      this.endWithText(emitter, entry, child);
    } else {
      const element = new PendingElement(child, undefined, target.field);
      putItem(element, target, value, this.object);
      element.replaces = new KeptSourceElement(child, index, this.tags);
      emitter.node(element);
    }
  }

  private moveOn(): void {
    const { index } = this;
    do this.entry = index.next(this.entry);
    while (this.entry !== 0 && index.elementOf(this.entry) === this.element);
  }

  private endWithText(emitter: Emitter, entry: number, { children }: SourceElement): void {
    const text = this.textOf(emitter, entry, children.length === 0 ? '' : (children[0] as string));
    if (text !== '') emitter.state.writer.text(text);
    emitter.state.writer.end();
  }

  private textOf({ state }: Emitter, entry: number, text: string): string {
    const { entries } = this.index;
    const target = targetOf(this.layout, entries[entry] as Origin) as Target;
    if (!this.needsFormat(entry, target)) return text;
    const value = entries[entry + Part.Value];
    const item = target.isNamed === true ? (value as Instance).value : value;
    return state.format(target, item, { value, text, attribute: undefined });
  }

  /** An ID is formatted too, since that is how it is counted. */
  private needsFormat(entry: number, target: Target): boolean {
    const value = this.index.entries[entry + Part.Value];
    return target.isId === true || (typeof value === 'object' && value !== null && target.converter !== undefined);
  }
}

/** Writes an element as it was read, with all its blanks. */
export function copy(emitter: Emitter, tags: KeptTags, element: SourceElement): void {
  startCopy(emitter, tags, element);
  emitter.state.writer.mixed();
  emitter.push(new Copy(tags, element));
}

function startCopy({ state: { writer } }: Emitter, tags: KeptTags, element: SourceElement): void {
  const { name, namespace, attributes } = element;
  writer.start(name, namespace);
  tags.declareUnchanged(element, element);
  for (let at = 0; at < attributes.length; at++)
    writer.attribute(attributes[at].name, attributes[at].value, attributes[at].namespace);
}

class Copy implements Task {
  readonly object = undefined;
  private at = 0;

  constructor(
    private readonly tags: KeptTags,
    private readonly element: SourceElement,
  ) {}

  advance(emitter: Emitter): boolean {
    const { children } = this.element;
    while (emitter.mayGoOn(this)) {
      if (this.at === children.length) {
        emitter.state.writer.end();
        return true;
      }
      const child = children[this.at++];
      if (child instanceof SourceElement) copy(emitter, this.tags, child);
      else emitter.node(child);
    }
    return false;
  }
}
