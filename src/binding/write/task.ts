import type { Instance } from '../plan/field.js';
import type { Slot, Variant } from './layout.js';
import type { PendingElement, PendingNode } from './pending-element.js';
import type { WrittenName } from './steps.js';
import type { WriteState } from './write-state.js';

/** Content that is partly written: the fields of an object, the items of a list, or the children of an element. */
export interface Task {
  /** The object that the open element stands for, if it could be part of a cycle. */
  readonly object: object | undefined;
  /** Writes for as long as the emitter lets it go on. Gives `true` once it has finished, and has closed its element. */
  advance(emitter: Emitter): boolean;
}

/** What tasks write with. Each method writes what it can at once, and pushes a task for the rest. */
export interface Emitter {
  readonly state: WriteState;
  push(task: Task): void;
  /** Whether a task may write its next part: it has pushed no other, and the output is not waiting to be taken. */
  mayGoOn(task: Task): boolean;
  /** Writes one item of a field, with its element. */
  item(slot: Slot, item: unknown, owner: object): void;
  node(node: PendingNode): void;
  /** Fills the open element, which has this name, with an object, and closes it. `given` is what else it has. */
  object(
    variant: Variant,
    object: Instance,
    owner: object | undefined,
    name: WrittenName,
    given: PendingElement | undefined,
  ): void;
}
