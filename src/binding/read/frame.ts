import type { XmlError } from '../../engine/errors/xml-error.js';
import type { Memo } from '../memo.js';
import type { Field, Instance } from '../plan/field.js';
import { MapEntry } from '../plan/map-entry.js';
import type { ClassReader } from './class-reader.js';
import type { Run } from './run.js';
import type { Sink } from './sink.js';

/** Why a field has no value so far. */
export interface Note {
  /** For the message, should the field turn out to be missing. */
  readonly hint?: string;
  /** A value did not convert. With alternatives the error waits here, because a better one may follow. */
  readonly failure?: { readonly error: XmlError | undefined; readonly rank: number };
}

/** An object that is being read. It is `context.user` for the rules of its class. */
export class Frame {
  /** The fields that have had a value, as the bits of a small integer. The rest of a large class is in `alsoSeen`. */
  seen = 0;
  alsoSeen: Set<Field> | undefined = undefined;
  /** What few objects need, kept apart so that the others stay small. */
  extras: Extras | undefined = undefined;
  memo: Memo | undefined = undefined;
  /** The optional groups that have been opened, by the index of their fields. */
  groups: { readonly frame: Frame; readonly reader: ClassReader }[] | undefined = undefined;

  constructor(
    readonly object: Instance,
    readonly run: Run,
    readonly parent: Frame | undefined,
    /** What takes the object at its end tag, unless it has been taken at its start. */
    public sink: Sink | undefined,
    /** Which alternative of its field's path it matched. */
    readonly rank: number,
    /** On the way to the list that is streamed, the index of the next key to follow. Elsewhere -1. */
    readonly route: number,
  ) {}

  /** The nearest object of the user's own. */
  get owner(): object {
    return this.object instanceof MapEntry && this.parent ? this.parent.object : this.object;
  }

  needExtras(): Extras {
    this.extras ??= new Extras();
    return this.extras;
  }
}

class Extras {
  readonly notes = new Map<Field, Note>();
  /** For a single field with alternatives, the one that it has its value from. */
  readonly ranks: number[] = [];
  /** The depth of the element that last had `xsi:nil`. */
  nilDepth = 0;
  /** The index of the field that was last read, where that decides between wildcards. */
  lastField = -1;
  streamed = 0;
  startedRecorder = false;
}
