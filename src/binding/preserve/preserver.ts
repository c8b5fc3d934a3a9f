import type { XmlContext } from '../../engine/rules/context.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Field, Instance } from '../plan/field.js';
import type { PendingObject } from '../read/pending-object.js';
import { ENTRY_SIZE, Journal, journalOf, Part } from './journal.js';
import { Provenance } from './provenance.js';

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

/** Hands what is remembered of the values for `construct` to the instance that has been made of them. */
export function replacePreserved({ fields }: ClassPlan, pending: PendingObject, values: Instance): void {
  const { object: instance, journalEntry } = pending;
  const journal = journalOf(values) as Journal;
  const { entries } = journal;
  Provenance.set(instance, journal, journalEntry);
  // An object that was put into its field at its start tag is also the value of the entry before its own.
  if (entries[journalEntry + Part.Value - ENTRY_SIZE] === values)
    entries[journalEntry + Part.Value - ENTRY_SIZE] = instance;
  // The constructor's defaults are the class's initial values.
  for (const field of fields) {
    if (!pending.hasSeen(field) && hasContent(instance[field.key]))
      journal.addInitial(journalEntry, field.key, instance[field.key]);
  }
}

function hasContent(value: unknown): boolean {
  return value !== undefined && !(Array.isArray(value) && value.length === 0);
}
