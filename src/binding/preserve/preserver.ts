import type { XmlContext } from '../../engine/rules/context.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Field } from '../plan/field.js';
import type { PendingObject } from '../read/pending-object.js';
import { Journal } from './journal.js';

/** The reader's side of `preserve`: it enters the objects of one class in the journal. */
export class Preserver {
  /** The fields that have a value before anything is read. A factory may give any field one. */
  private initialised: readonly Field[] | undefined;

  constructor(private readonly plan: ClassPlan) {
    this.initialised = plan.create ? plan.fields : undefined;
  }

  /** At an object's start tag. */
  open(pending: PendingObject, context: XmlContext<unknown>): void {
    const { state, object, parent } = pending;
    // An object on the way to a streamed list, or a group of one, would remember every item.
    if (pending.route >= 0 || (parent !== undefined && parent.route >= 0 && pending.destination?.field.isGroup)) return;
    this.initialised ??= this.plan.fields.filter(({ key }) => hasContent(object[key]));
    state.journal ??= new Journal(context, state.options, state.source);
    pending.journalEntry = state.journal.addObject(object, this.plan.binding, context);
  }

  /** At its end tag. */
  close(pending: PendingObject): void {
    const { state, object, journalEntry } = pending;
    if (journalEntry < 0) return;
    const journal = state.journal as Journal;
    const fields = this.initialised as readonly Field[];
    for (let index = 0; index < fields.length; index++) {
      const { key } = fields[index];
      if (!pending.hasSeen(fields[index]) && hasContent(object[key]))
        journal.addInitial(journalEntry, key, object[key]);
    }
    if (journalEntry > 0) return;
    journal.end();
    state.journal = undefined;
  }
}

function hasContent(value: unknown): boolean {
  return value !== undefined && !(Array.isArray(value) && value.length === 0);
}
