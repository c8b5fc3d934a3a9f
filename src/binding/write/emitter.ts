import { XmlError } from '../../engine/errors/xml-error.js';
import type { XmlDoctypeOptions } from '../../engine/writer/doctype.js';
import type { XmlWriter } from '../../engine/writer/xml-writer.js';
import type { AnyComment, AnyElement, AnyInstruction } from '../any-content.js';
import type { Outside } from '../memo.js';
import type { Binding } from '../model/binding.js';
import { describeValue, isAnyElement } from '../plan/choose-case.js';
import type { Instance, ObjectCase } from '../plan/field.js';
import { Draft, type DraftNode, nameAsRead, Series, XSI_NIL } from './draft.js';
import { draftObject, layoutFor } from './draft-object.js';
import { checkCount } from './items.js';
import type { Layout } from './layout.js';
import { nodeFor } from './place.js';
import { declareKept, spell, writeAnyAttributes, writeAttributes } from './start-tag.js';
import { writeOuter, writeText } from './text.js';
import type { Writing } from './writing.js';

/** The children of an open element, or the items of a list, and how far they have been written. */
class Level {
  index = 0;
  /** For a list that is no array. */
  iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined = undefined;
  isAsync = false;

  constructor(
    readonly nodes: readonly unknown[],
    readonly series: Series | undefined,
    /** The object that the element stands for, if it could be part of a cycle. */
    readonly object: object | undefined,
  ) {}
}

/** Writes drafts. It keeps its own stack, so that no depth overflows the real one and it can pause anywhere. */
export class Emitter {
  private readonly writer: XmlWriter;
  private readonly levels: Level[] = [];
  private readonly open = new Set<object>();

  constructor(readonly writing: Writing) {
    this.writer = writing.writer;
  }

  /** Writes until it is done, until `most` characters wait to be taken, or until it must wait for an async list. */
  advance(most = Number.POSITIVE_INFINITY): 'done' | 'full' | 'waiting' {
    const { levels, writer } = this;
    while (levels.length > 0) {
      const level = levels[levels.length - 1];
      if (level.iterator) this.writing.field = level.series?.slot.field;
      if (level.isAsync) return 'waiting';
      if (level.iterator) this.take(level, level.iterator.next() as IteratorResult<unknown>);
      else if (level.index === level.nodes.length) this.leave(level);
      else if (level.series) this.item(level.series, level.nodes[level.index++]);
      else this.node(level.nodes[level.index++] as DraftNode);
      if (most !== Number.POSITIVE_INFINITY && writer.buffered > most) return 'full';
    }
    return 'done';
  }

  /** The list that `advance` waits for. Pass what it gives to `resume`. */
  get awaited(): AsyncIterator<unknown> {
    return this.levels[this.levels.length - 1].iterator as AsyncIterator<unknown>;
  }

  resume(result: IteratorResult<unknown>): void {
    this.take(this.levels[this.levels.length - 1], result);
  }

  /** Lets go of the lists that are unfinished. */
  async abandon(): Promise<void> {
    const closing = this.levels
      .splice(0)
      .reverse()
      .map(async ({ iterator }) => iterator?.return?.());
    await Promise.allSettled(closing);
  }

  /** Writes what stands before the root now, and what stands after it when it has ended. */
  outside(outside: Outside | undefined, root: string, doctype: XmlDoctypeOptions | undefined): void {
    const { before = [], after = [] } = outside ?? {};
    const at = outside?.doctype?.at ?? before.length;
    for (const node of before.slice(0, at)) this.node(node);
    if (doctype) this.writer.doctype(root, doctype);
    for (const node of before.slice(at)) this.node(node);
    this.levels.push(new Level(after, undefined, undefined));
  }

  /** Fills an element whose start tag is open with an object. */
  object(draft: Draft, declared: Binding, layout: Layout, object: Instance): void {
    const { owner } = draft;
    if (layout.hasObjects) this.enter(object);
    draft.target = undefined;
    const later = draft.children?.splice(draft.childrenBefore);
    draftObject(this.writing, draft, layout, object, owner);
    if (later) for (const child of later) draft.add(child);
    this.writing.markType(draft, declared, layout.plan);
    this.content(draft, layout.hasObjects ? object : undefined);
  }

  private take(level: Level, { done, value }: IteratorResult<unknown>): void {
    const series = level.series as Series;
    if (done) {
      this.leave(level);
      checkCount(series.slot.field, level.index);
    } else {
      level.index++;
      this.item(series, value);
    }
  }

  private item({ slot, owner }: Series, item: unknown): void {
    this.writing.field = slot.field;
    this.node(nodeFor(slot, item, owner));
  }

  private node(node: DraftNode): void {
    if (node instanceof Draft) this.element(node);
    else if (node instanceof Series) this.series(node);
    else if (typeof node === 'string') this.writer.text(node);
    else if (isAnyElement(node)) {
      const name = nameAsRead(node as AnyElement);
      this.writer.start(name.name, name.namespace);
      writeAnyAttributes(this.writer, node as AnyElement, name);
      this.anyContent(node as AnyElement);
    } else if (typeof (node as AnyComment)?.comment === 'string') this.writer.comment((node as AnyComment).comment);
    else if (typeof (node as AnyInstruction)?.target === 'string') {
      this.writer.instruction((node as AnyInstruction).target, (node as AnyInstruction).data);
    } else throw new XmlError('invalid-value', `An AnyElement cannot hold ${describeValue(node)}.`);
  }

  private series(series: Series): void {
    const { items } = series;
    const level = new Level(Array.isArray(items) ? items : [], series, undefined);
    if (!Array.isArray(items)) {
      level.isAsync = !(Symbol.iterator in items);
      level.iterator = Symbol.iterator in items ? items[Symbol.iterator]() : items[Symbol.asyncIterator]();
    }
    this.levels.push(level);
  }

  private element(draft: Draft): void {
    const { writing, writer } = this;
    const { target, value, name } = draft;
    writing.field = draft.field ?? writing.field;
    if (target?.field.options.content === 'outer' && value !== null) {
      writeOuter(writing, target, value);
      return;
    }
    writer.start(draft.step === undefined ? name.name : spell(writing, name), name.namespace);
    if (target?.choice.kind === 'object' && value !== null) {
      this.object(draft, (target.choice as ObjectCase).binding, layoutFor(target, value), value as Instance);
    } else this.content(draft, undefined);
  }

  /** Writes all that follows an element's name. */
  private content(draft: Draft, object: object | undefined): void {
    const { writing, writer } = this;
    const { target, value, kept, children } = draft;
    if (kept !== undefined) declareKept(writer, kept, draft.name);
    if (target && value === null && draft.claim?.value !== null) draft.addAttribute({ name: XSI_NIL, value: 'true' });
    if (draft.attributes !== undefined || draft.step?.tests.length) writeAttributes(writing, draft);
    if (target?.choice.kind === 'any-element' && value !== null) {
      writeAnyAttributes(writer, value as AnyElement, draft.name, draft.attributes);
      if (object) this.open.delete(object);
      this.anyContent(value as AnyElement);
      return;
    }
    if (children !== undefined && (draft.isVerbatim || target !== undefined)) writer.mixed();
    if (target !== undefined && value !== null) writeText(writing, draft, target);
    if (children !== undefined) this.levels.push(new Level(children, undefined, object));
    else this.close(object);
  }

  /** Blanks in an `AnyElement` are data, so none are added. */
  private anyContent(element: AnyElement): void {
    this.enter(element);
    this.writer.mixed();
    this.levels.push(new Level(element.children, undefined, element));
  }

  private enter(object: object): void {
    const { size } = this.open;
    if (this.open.add(object).size > size) return;
    const advice = 'Write one of the links as an ID with idRef, or add { readOnly: true } to it.';
    throw new XmlError('cycle', `It leads back to an object that holds it, so the document would never end. ${advice}`);
  }

  private leave({ series, object }: Level): void {
    this.levels.pop();
    if (series === undefined && this.writer.depth > 0) this.close(object);
  }

  private close(object: object | undefined): void {
    this.writer.end();
    if (object !== undefined) this.open.delete(object);
  }
}
