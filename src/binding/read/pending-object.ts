import type { Rule, XmlContext, XmlError } from '../../engine/index.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Field, Instance } from '../plan/field.js';
import { MapEntry } from '../plan/map-entry.js';
import type { ContentFault, ListItem } from './fault-policy.js';
import type { ReadState } from './read-state.js';
import type { Origin } from './recording.js';

/** How many fields fit the bits of an integer that V8 does not box. */
const BITS = 30;

/** A field's bit in `PendingObject.seen`, or 0 if it comes too late in its class to have one. */
export function bitOf(field: Field): number {
  return field.index < BITS ? 1 << field.index : 0;
}

/** The field that a nested object goes into. `FieldFiller` is the implementation. */
export interface Destination {
  readonly field: Field;
  readonly isMap: boolean;
  readonly isOptionalGroup: boolean;
  put(owner: PendingObject, rank: number, item: unknown): void;
  /** Takes an item out of a list or a map again, if it is there. */
  remove(owner: PendingObject, item: object): void;
  isStreamed(owner: PendingObject): boolean;
  routeFrom(owner: PendingObject): number;
}

/** What a field holds before anything is read. */
export type Initial = 'nothing' | 'empty list' | 'value';

/** What the rules of a class need of the classes that it holds. `ClassReader` is the implementation. */
export interface ObjectReader {
  readonly plan: ClassPlan;
  readonly fieldRules: readonly Rule<PendingObject>[];
  /** What the fields of a new instance start as, once the rules have made one. */
  readonly initial: readonly Initial[] | undefined;
  openRoot(context: XmlContext<unknown>, state: ReadState): void;
  /** `isEarly` puts the object into its field now, and not once it is complete. */
  openChild(context: XmlContext<unknown>, parent: PendingObject, to: Destination, rank: number, isEarly: boolean): void;
  /** Makes the object of a group whose rules are its owner's. It is closed when its owner is. */
  openInline(owner: PendingObject, to: Destination): InlineGroup;
  close(pending: PendingObject, context: XmlContext<PendingObject>): void;
}

/** Finds or compiles the reader of a class. It is passed down, since classes hold each other. */
export type ReaderLookup = (plan: ClassPlan) => ObjectReader;

/** An optional group that has been opened. */
export interface InlineGroup {
  readonly pending: PendingObject;
  readonly reader: ObjectReader;
}

/** What a message adds about a field that has no value. */
export interface Hint {
  /** What the document has instead. */
  readonly finding?: string;
  /** What to change in the model. It takes the place of the advice to make the field optional. */
  readonly advice?: string;
}

/** Why a field has no value so far. */
export interface Note {
  /** For the message, should the field turn out to be missing. */
  readonly hint?: Hint;
  /** A value did not convert. With alternatives the error waits here, because a better one may follow. */
  readonly failure?: { readonly error: XmlError | undefined; readonly rank: number };
}

/** An object whose end tag has not been read yet. It is `context.user` for the rules of its class. */
export class PendingObject {
  /** The fields that have had a value, as the bits of a small integer. The rest of a large class is in `alsoSeen`. */
  seen = 0;
  alsoSeen: number[] | undefined = undefined;
  /** What few objects need, kept apart so that the others stay small. */
  extras: Extras | undefined = undefined;
  /** With `preserve`, its number in `state.recording`. Otherwise -1. */
  recordedAs = -1;
  /** By the index of their fields. */
  groups: InlineGroup[] | undefined = undefined;
  /** With `onError: 'skip'`, the innermost list item that it is or lies in. */
  item: ListItem | undefined;

  constructor(
    /** For a class with `construct`, the plain object of its values until its end tag. */
    public object: Instance,
    readonly state: ReadState,
    readonly parent: PendingObject | undefined,
    /** What takes the object at its end tag, until it has been taken. */
    public destination: Destination | undefined,
    /** Which alternative of its field's path it matched. */
    readonly rank: number,
    /** On the way to the list that is streamed, the index of the next key to follow. Elsewhere -1. */
    readonly route: number,
  ) {
    this.item = parent?.item;
  }

  /** Tells `preserve` of a value, which is from the current element unless another's index is given. */
  record(origin: Origin, value: unknown, element?: number): void {
    if (this.recordedAs < 0) return;
    const { recording, context } = this.state;
    recording?.addValue(this.recordedAs, origin, element ?? context.document.current.index, value);
  }

  /** Reports a fault of this object, at the current element. */
  report(fault: ContentFault): void {
    this.state.report(fault, this.item);
  }

  /** Reports a fault of the value that the current element has for a field. In a list, that value is the item. */
  reportValue(field: Field, fault: ContentFault): void {
    this.state.report({ ...fault, field: field.label }, this.state.itemOf(field, this.item));
  }

  /** The nearest object of the user's own. */
  get owner(): object {
    return this.object instanceof MapEntry && this.parent ? this.parent.object : this.object;
  }

  hasSeen({ index }: Field): boolean {
    const bits = index < BITS ? this.seen : (this.alsoSeen?.[((index / BITS) | 0) - 1] ?? 0);
    return (bits & (1 << (index % BITS))) !== 0;
  }

  markSeen({ index }: Field): void {
    if (index < BITS) {
      this.seen |= 1 << index;
      return;
    }
    const word = ((index / BITS) | 0) - 1;
    this.alsoSeen ??= [0];
    while (this.alsoSeen.length <= word) this.alsoSeen.push(0);
    this.alsoSeen[word] |= 1 << (index % BITS);
  }

  /** Which alternative a single field that has been seen has its value from. */
  rankOf({ index }: Field): number {
    return this.extras?.ranks[index] ?? 0;
  }

  /** The first alternative is the usual one, and needs no extras. */
  setRank(field: Field, rank: number): void {
    if (rank !== this.rankOf(field)) this.needExtras().ranks[field.index] = rank;
  }

  /** Keeps what is known of why a field has no value. */
  setNote(field: Field, note: Note): void {
    const extras = this.needExtras();
    if (extras.notes === NO_NOTES) extras.notes = new Map();
    (extras.notes as Map<Field, Note>).set(field, note);
  }

  needExtras(): Extras {
    this.extras ??= new Extras();
    return this.extras;
  }
}

const NO_NOTES: ReadonlyMap<Field, Note> = /* @__PURE__ */ new Map();

class Extras {
  /** Most objects that have extras have only `ranks`, so the map is made for the first note. */
  notes = NO_NOTES;
  /** For a single field with alternatives, the one that it has its value from. */
  readonly ranks: number[] = [];
  /** The depth of the element that last had `xsi:nil`. */
  nilDepth = 0;
  /** The index of the field that was last read, where that decides between wildcards. */
  lastField = -1;
  streamed = 0;
  /** For each map whose keys and values alternate, the key that waits for its value. */
  keys: Map<Field, string> | undefined = undefined;
  /** The field that the values for `construct` were put into at the start tag. */
  earlyField: Field | undefined = undefined;
}
