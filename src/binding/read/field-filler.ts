import { type Case, type Field, KEY_CASE } from '../plan/field.js';
import { choosesByName, type MapEntry } from '../plan/map-entry.js';
import { addEntry, holdKey, removeEntry } from './map-entries.js';
import { bitOf, type Destination, type PendingObject } from './pending-object.js';
import type { Origin } from './recording.js';

/** Puts the values of one case of a field into objects. */
export class FieldFiller implements Destination {
  readonly key: string;
  readonly isSingle: boolean;
  /** Such a group is there only if one of its fields is. */
  readonly isOptionalGroup: boolean;
  private readonly bit: number;
  readonly isMap: boolean;
  /** The leftmost alternative wins, not the first in the document. */
  readonly isRanked: boolean;
  private readonly refusesRepeats: boolean;
  private readonly max: number;
  /** What the value is wrapped with, for `named`. */
  private readonly name: string | undefined;
  /** For `preserve`: that of a value which is a whole element. */
  private readonly origin: Origin;

  constructor(
    readonly field: Field,
    readonly choice: Case,
  ) {
    const { options, shape, scope, path } = field;
    this.key = field.key;
    this.isSingle = shape === 'single';
    this.isMap = shape === 'map';
    this.isOptionalGroup = field.isGroup && options.optional === true;
    this.bit = bitOf(field);
    this.isRanked = this.isSingle && path.branches.length > 1;
    this.refusesRepeats = scope.repeated === 'error' || options.max === 1;
    this.max = options.max ?? Number.POSITIVE_INFINITY;
    this.name =
      options.named && choice.name !== KEY_CASE && (!this.isMap || choosesByName(options)) ? choice.name : undefined;
    this.origin = { field, choice, part: 'content' };
  }

  /** Whether the field wants this match. Unwanted ones are neither converted nor built. */
  admits(pending: PendingObject, rank: number): boolean {
    if (!this.isSingle || !this.isSeen(pending)) return true;
    const held = this.isRanked ? pending.rankOf(this.field) : rank;
    if (rank === held) this.reportRepeat(pending);
    return rank < held;
  }

  private reportRepeat(pending: PendingObject): void {
    const { label, path, scope } = this.field;
    if (!this.refusesRepeats && (scope.repeated === 'ignore' || !pending.state.reportsSurplus)) return;
    const reason = `Expected one match of '${path.text}' at most, but found a second.`;
    if (this.refusesRepeats) {
      pending.report({ code: 'wrong-count', reason, field: label, advice: 'Remove it, or bind a list.' });
    } else {
      const advice = "The first is kept. Bind a list to read all, or set repeated: 'ignore'.";
      pending.state.context.warn('wrong-count', `${reason} ${advice}`, label);
    }
  }

  /** Whether `put` would take one more value with nothing to report or to rank. */
  hasRoom(pending: PendingObject): boolean {
    if (this.isSingle === false) return this.max === Number.POSITIVE_INFINITY && this.isMap === false;
    return this.max > 0 && this.isRanked === false && !this.isSeen(pending);
  }

  /** Takes a value. `element` is the index of its element, if that is not the current one. */
  put(pending: PendingObject, rank: number, item: unknown, origin = this.origin, element?: number): void {
    const value =
      this.name === undefined || this.isMap || origin.part === 'run' ? item : { name: this.name, value: item };
    pending.record(origin, value, element);
    if (this.isSingle) {
      this.reserve(pending, rank);
      pending.object[this.key] = value;
      if (this.max === 0) this.checkCount(pending, 1);
    } else if (this.isStreamed(pending)) {
      this.handOut(pending, value);
    } else if (this.isMap) {
      this.putEntry(pending, item);
    } else if (this.isSeen(pending)) {
      this.checkCount(pending, (pending.object[this.key] as unknown[]).push(value));
    } else {
      this.markSeen(pending);
      pending.object[this.key] = [value];
      this.checkCount(pending, 1);
    }
  }

  /** Reading pauses at each item, so that the root and the warnings show the document up to it and no further. */
  private handOut(pending: PendingObject, value: unknown): void {
    if (pending.item?.isLost === true) return;
    const { stream, context } = pending.state;
    stream?.queue.push(value);
    context.document.paused = true;
    this.checkCount(pending, ++pending.needExtras().streamed);
  }

  remove(pending: PendingObject, item: object): void {
    if (!this.isSeen(pending)) return;
    const items = pending.object[this.key] as unknown[] | Map<unknown, unknown>;
    if (items instanceof Map) {
      removeEntry(this.field, items, item as MapEntry, this.name);
      return;
    }
    const { lateDrops } = pending.state;
    if (lateDrops !== undefined) {
      lateDrops.set(items, (lateDrops.get(items) ?? new Set()).add(item));
      return;
    }
    const at = items.findLastIndex((each) => (this.name === undefined ? each : Object(each).value) === item);
    if (at >= 0) items.splice(at, 1);
  }

  /** Holds a single field for a value that is still being read. */
  reserve(pending: PendingObject, rank: number): void {
    this.markSeen(pending);
    if (this.isRanked) pending.setRank(this.field, rank);
  }

  /** Whether the field is the one that `unmarshalEach` hands out. */
  isStreamed({ route, state }: PendingObject): boolean {
    return route >= 0 && route + 1 === state.stream?.keys.length && state.stream.keys[route] === this.key;
  }

  /** The route of an object in this field: see `PendingObject.route`. */
  routeFrom({ route, state }: PendingObject): number {
    if (route < 0) return -1;
    const keys = state.stream?.keys ?? [];
    return keys[route] === this.key && route + 1 < keys.length ? route + 1 : -1;
  }

  private isSeen(pending: PendingObject): boolean {
    return this.bit !== 0 ? (pending.seen & this.bit) !== 0 : pending.hasSeen(this.field);
  }

  private markSeen(pending: PendingObject): void {
    if (this.bit !== 0) pending.seen |= this.bit;
    else pending.markSeen(this.field);
  }

  private putEntry(pending: PendingObject, item: unknown): void {
    if (this.choice.name === KEY_CASE) holdKey(this.field, pending, item as string);
    else if (addEntry(this.field, pending, item as MapEntry, this.name))
      this.checkCount(pending, (pending.object[this.key] as Map<unknown, unknown>).size);
  }

  private checkCount(pending: PendingObject, count: number): void {
    if (count !== this.max + 1) return;
    const { text } = this.field.path;
    const reason = this.max
      ? `Expected at most ${this.max} of '${text}', but found more.`
      : `'${text}' is not allowed here.`;
    pending.report({ code: 'wrong-count', reason, field: this.field.label });
  }
}
