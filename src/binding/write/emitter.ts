import { XmlError } from '../../engine/index.js';
import type { AnyComment, AnyElement, AnyInstruction } from '../any-content.js';
import { type NilAttributes, nilAttributesOf } from '../nil-attributes.js';
import { describeValue, isAnyElement } from '../plan/choose-case.js';
import type { Instance } from '../plan/field.js';
import { checkKeys } from '../plan/misspelt-key.js';
import { ContentTests } from './content-tests.js';
import { isDirect, writeDirectly } from './direct-object.js';
import { nodeFor } from './element-builder.js';
import { isMixedText, targetFor } from './items.js';
import type { Layout, Slot, Variant } from './layout.js';
import { ObjectBuilder } from './object-builder.js';
import {
  KeptElement,
  PendingElement,
  PendingList,
  type PendingNode,
  prefixedName,
  XSI_NIL,
} from './pending-element.js';
import type { Preservation } from './preservation.js';
import { declareFixed, spell, writeAnyAttributes, writeAttributes } from './start-tag.js';
import type { WrittenName } from './steps.js';
import type { Emitter, Task } from './task.js';
import { TaskStack } from './task-stack.js';
import { ListTask, NodesTask } from './tasks.js';
import { writeOuter, writeText } from './text.js';
import { variantFor } from './variants.js';
import type { WriteState } from './write-state.js';

/** Writes one document. It keeps its own stack, so that no depth overflows the real one and it can pause anywhere. */
export class DocumentEmitter implements Emitter {
  private readonly stack = new TaskStack();
  private readonly builder: ObjectBuilder;
  private readonly nilsWritten = new Map<NilAttributes, number>();
  /** How many characters may gather before `advance` returns, or 0 for any number. */
  private most = 0;

  constructor(
    readonly state: WriteState,
    private readonly preservation: Preservation,
  ) {
    this.builder = new ObjectBuilder(state, preservation);
  }

  /** Writes until it is done, until `most` characters wait to be taken, or until it must wait for an async list. */
  advance(most = 0): 'done' | 'full' | 'waiting' {
    const { stack, state } = this;
    this.most = most;
    for (let task = stack.top; task !== undefined; task = stack.top) {
      if (task instanceof ListTask && task.isAsync) {
        state.field = task.list.slot.field;
        return 'waiting';
      }
      if (!this.mayGoOn(task)) return 'full';
      if (task.advance(this)) stack.pop();
    }
    return 'done';
  }

  /** Writes all that is left, for a caller that cannot wait. */
  writeToEnd(): void {
    if (this.advance() !== 'waiting') return;
    throw new XmlError('invalid-value', 'The list is an async iterable. Use marshalStream, or make it an array first.');
  }

  /** The list that `advance` waits for. Pass what it gives to `resume`. */
  get awaited(): AsyncIterator<unknown> {
    return (this.stack.top as ListTask).iterator as AsyncIterator<unknown>;
  }

  resume(result: IteratorResult<unknown>): void {
    if ((this.stack.top as ListTask).take(this, result)) this.stack.pop();
  }

  /** Lets go of the lists that are unfinished. */
  async abandon(): Promise<void> {
    const lists = this.stack.tasks.splice(0).filter((task) => task instanceof ListTask);
    this.stack.top = undefined;
    await Promise.allSettled(lists.reverse().map(async ({ iterator }) => iterator.return?.()));
  }

  push(task: Task): void {
    this.stack.push(task);
  }

  mayGoOn(task: Task): boolean {
    return this.stack.top === task && (this.most === 0 || this.state.writer.buffered <= this.most);
  }

  item(slot: Slot, item: unknown, owner: object): void {
    const { state } = this;
    const { writer } = state;
    state.field = slot.field;
    const target = slot.onlyTarget ?? (isMixedText(slot.field, item) ? undefined : targetFor(slot, item));
    if (target?.child === undefined || item === undefined || item === null) {
      this.node(nodeFor(slot, item, owner));
      return;
    }
    const { child } = target;
    if (target.isObject === true) {
      const variant = variantFor(target, item);
      writer.start(spell(state, child, variant.layout), child.namespace);
      this.object(variant, item as Instance, owner, child, undefined);
      return;
    }
    writer.start(spell(state, child), child.namespace);
    const text = state.format(target, item, undefined);
    if (text !== '') writer.text(text);
    writer.end();
  }

  node(node: PendingNode): void {
    const { writer } = this.state;
    if (typeof node === 'string') writer.text(node);
    else if (node instanceof PendingElement) this.element(node);
    else if (node instanceof PendingList) this.push(new ListTask(node));
    else if (node instanceof KeptElement) this.preservation.copy(this, node);
    else if (isAnyElement(node)) {
      const name = prefixedName(node as AnyElement);
      writer.start(name.name, name.namespace);
      this.anyElement(node as AnyElement, name, undefined);
    } else if (typeof (node as AnyComment)?.comment === 'string') writer.comment((node as AnyComment).comment);
    else if (typeof (node as AnyInstruction)?.target === 'string') {
      writer.instruction((node as AnyInstruction).target, (node as AnyInstruction).data);
    } else throw new XmlError('invalid-value', `An AnyElement cannot hold ${describeValue(node)}.`);
  }

  object(
    variant: Variant,
    object: Instance,
    owner: object | undefined,
    name: WrittenName,
    given: PendingElement | undefined,
  ): void {
    const { state, preservation } = this;
    const { layout } = variant;
    if (layout.hasObjects === true) this.stack.checkCycle(identityOf(layout, object));
    if (object.constructor === Object) checkKeys(layout.plan, object);
    if (layout.needsPreparing === true) state.prepare(layout, object, owner);
    if (given === undefined || given.isBare) {
      if (preservation.remembers(object, layout)) {
        if (preservation.replay(this, variant, object, name)) return;
      } else if (isDirect(layout, object)) {
        writeDirectly(this, variant, object);
        return;
      }
    }
    const element = given ?? new PendingElement(name, undefined, undefined);
    this.builder.fill(element, variant, object, owner);
    this.content(element, identityOf(layout, object));
  }

  private element(element: PendingElement): void {
    const { state } = this;
    const { target, value, name, replaces } = element;
    state.field = element.field ?? state.field;
    if (target?.field.options.content === 'outer' && value !== null) {
      writeOuter(state, target, value);
      return;
    }
    const variant = target?.isObject && value !== null ? variantFor(target, value) : undefined;
    const spelled = element.step === undefined ? name.name : spell(state, name, variant?.layout);
    state.writer.start(spelled, name.namespace);
    if (replaces !== undefined) this.preservation.replace(replaces);
    if (variant !== undefined) this.object(variant, value as Instance, element.owner, name, element);
    else {
      if (element.filledFrom !== undefined) this.stack.checkCycle(element.filledFrom);
      this.content(element, element.filledFrom);
    }
  }

  /** Writes all that follows an element's name. */
  private content(element: PendingElement, object: object | undefined): void {
    const { state } = this;
    if (element.testedBy !== undefined) new ContentTests(state, this.builder).satisfy(element, element.testedBy);
    const { target, value, kept, children, declarations } = element;
    if (declarations !== undefined) declareFixed(state.writer, declarations, element.name);
    if (kept !== undefined) this.preservation.declare(kept, element.name);
    if (target && value === null && element.asRead?.value !== null) this.markNil(element, target.field.key);
    if (element.attributes !== undefined || element.step?.tests.length) writeAttributes(state, element);
    if (target?.choice.kind === 'any-element' && value !== null) {
      this.anyElement(value as AnyElement, element.name, element);
      return;
    }
    if (children !== undefined && (element.isVerbatim || target !== undefined)) state.writer.mixed();
    if (target !== undefined && value !== null) writeText(state, element, target);
    if (children !== undefined) this.push(new NodesTask(children, object));
    else state.writer.end();
  }

  private markNil(element: PendingElement, key: string): void {
    element.addAttribute({ name: XSI_NIL, value: 'true' });
    const noted = element.owner && nilAttributesOf(element.owner, key);
    if (!noted?.isFromData) return;
    // An object may be written twice in one document.
    const index = this.nilsWritten.get(noted) ?? 0;
    this.nilsWritten.set(noted, (index + 1) % noted.items.length);
    for (const each of noted.items[index]) {
      element.addAttribute({ name: prefixedName(each), value: each.value, namespaces: each.namespaces });
    }
  }

  /** Fills the open element with an `AnyElement`. Blanks in one are data, so none are added. */
  private anyElement(any: AnyElement, name: WrittenName, element: PendingElement | undefined): void {
    const { writer } = this.state;
    const { children } = any;
    writeAnyAttributes(writer, any, name, element?.attributes);
    if (children.length === 1 && typeof children[0] === 'string') writer.text(children[0]).end();
    else {
      this.stack.checkCycle(any);
      writer.mixed();
      this.push(new NodesTask(children, any));
    }
  }
}

/** A map's entries are made anew each time, so one that shares its element with its value stands for that value. */
function identityOf({ isGroupEntry }: Layout, object: Instance): object {
  return isGroupEntry === true ? (object.value as object) : object;
}
