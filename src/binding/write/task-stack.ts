import { XmlError } from '../../engine/index.js';
import type { Task } from './task.js';

/** Up to this depth, comparing with each open object is quicker than a set. */
const SHALLOW = 32;

/** The unfinished tasks, the outermost first. It refuses an object that is open already. */
export class TaskStack {
  readonly tasks: Task[] = [];
  top: Task | undefined = undefined;
  private deepObjects: Set<object> | undefined = undefined;

  /** Refuses an object that holds itself. Call it before anything of the object is written. */
  checkCycle(object: object): void {
    const { tasks } = this;
    let isOpen = this.deepObjects?.has(object) === true;
    for (let index = Math.min(tasks.length, SHALLOW) - 1; index >= 0; index--)
      isOpen ||= tasks[index].object === object;
    if (!isOpen) return;
    const advice = 'Write one of the links as an ID with idRef, or add { readOnly: true } to it.';
    throw new XmlError('cycle', `It leads back to an object that holds it, so the document would never end. ${advice}`);
  }

  push(task: Task): void {
    this.top = task;
    if (this.tasks.push(task) <= SHALLOW || task.object === undefined) return;
    this.deepObjects = (this.deepObjects ?? new Set()).add(task.object);
  }

  pop(): void {
    const { tasks } = this;
    const { object } = tasks.pop() as Task;
    if (tasks.length >= SHALLOW && object !== undefined) this.deepObjects?.delete(object);
    this.top = tasks.length === 0 ? undefined : tasks[tasks.length - 1];
  }
}
