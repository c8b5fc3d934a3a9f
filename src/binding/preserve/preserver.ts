import type { XmlContext } from '../../engine/index.js';
import { XSI_NAMESPACE } from '../../engine/internal.js';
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
    state.recording ??= new Journal(context, state.options, state.source);
    const hasType = context.attribute('type', XSI_NAMESPACE) !== undefined;
    pending.recordedAs = state.recording.addObject(object, this.plan.binding, context.document.current.index, hasType);
  }

  /** At its end tag. */
  close(pending: PendingObject): void {
    const { state, object, recordedAs } = pending;
    if (recordedAs < 0) return;
    const journal = state.recording as Journal;
    const fields = this.initialised as readonly Field[];
    for (let index = 0; index < fields.length; index++) {
      const { key } = fields[index];
      if (!pending.hasSeen(fields[index]) && hasContent(object[key])) journal.addInitial(recordedAs, key, object[key]);
    }
    if (recordedAs > 0) return;
    journal.end();
    state.recording = undefined;
  }
}

/** Hands what is remembered of the values for `construct` to the instance that has been made of them. */
export function replacePreserved({ fields }: ClassPlan, pending: PendingObject, values: Instance): void {
  const { object: instance, recordedAs } = pending;
  const journal = journalOf(values) as Journal;
  Provenance.set(instance, journal, recordedAs);
  // An object that was put into its field at its start tag is also the value of the entry before its own.
  const earlier = recordedAs + Part.Value - ENTRY_SIZE;
  if (earlier > 0 && journal.get(earlier) === values) journal.set(earlier, instance);
  // The constructor's defaults are the class's initial values.
  for (const field of fields) {
    if (!pending.hasSeen(field) && hasContent(instance[field.key]))
      journal.addInitial(recordedAs, field.key, instance[field.key]);
  }
}

function hasContent(value: unknown): boolean {
  return value !== undefined && !(Array.isArray(value) && value.length === 0);
}
