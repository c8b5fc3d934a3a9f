import { checkCount } from './items.js';
import type { PendingList, PendingNode } from './pending-element.js';
import type { Emitter, Task } from './task.js';

/** The children of an open element, or what follows the root. */
export class NodesTask implements Task {
  private at = 0;

  constructor(
    private readonly nodes: readonly PendingNode[],
    readonly object: object | undefined,
  ) {}

  advance(emitter: Emitter): boolean {
    const { nodes } = this;
    const { writer } = emitter.state;
    while (emitter.mayGoOn(this)) {
      if (this.at < nodes.length) emitter.node(nodes[this.at++]);
      else {
        if (writer.depth > 0) writer.end();
        return true;
      }
    }
    return false;
  }
}

/** The items of a list, which may be any iterable. */
export class ListTask implements Task {
  readonly object = undefined;
  readonly iterator: Iterator<unknown> | AsyncIterator<unknown>;
  /** If so, the emitter waits for each item, and gives it to `take`. */
  readonly isAsync: boolean;
  count = 0;
  /** The last item that it has taken, for errors. */
  item: unknown = undefined;

  constructor(readonly list: PendingList) {
    const { items } = list;
    this.isAsync = !(Symbol.iterator in items);
    this.iterator = Symbol.iterator in items ? items[Symbol.iterator]() : items[Symbol.asyncIterator]();
  }

  advance(emitter: Emitter): boolean {
    while (emitter.mayGoOn(this)) {
      emitter.state.field = this.list.slot.field;
      if (this.take(emitter, this.iterator.next() as IteratorResult<unknown>)) return true;
    }
    return false;
  }

  /** Writes the next item. Gives `true` if there is none. */
  take(emitter: Emitter, { done, value }: IteratorResult<unknown>): boolean {
    const { slot, items, owner } = this.list;
    if (!done) {
      if (this.count++ === 0 && !Array.isArray(items)) emitter.state.noteIterable(items, this);
      this.item = value;
      emitter.item(slot, value, owner);
    } else if (!Array.isArray(items)) checkCount(slot.field, this.count);
    return done === true;
  }
}
