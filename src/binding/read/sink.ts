import { quote } from '../../engine/errors/xml-error.js';
import type { AnyAttribute } from '../any-content.js';
import type { Claim } from '../memo.js';
import { type Case, type Field, NAME_KEY } from '../plan/field.js';
import type { MapEntry } from '../plan/map-entry.js';
import type { Frame } from './frame.js';

/** How many fields fit the bits of an integer that V8 does not box. */
const BITS = 30;

export function bitOf(field: Field): number {
  return field.index < BITS ? 1 << field.index : 0;
}

export function hasSeen(frame: Frame, field: Field): boolean {
  return field.index < BITS ? (frame.seen & (1 << field.index)) !== 0 : frame.alsoSeen?.has(field) === true;
}

/** Puts the values of one case of a field into objects. */
export class Sink {
  readonly key: string;
  readonly isSingle: boolean;
  readonly keyIsName: boolean;
  /** Such a group is there only if one of its fields is. */
  readonly isOptionalGroup: boolean;
  private readonly bit: number;
  private readonly isMap: boolean;
  /** The leftmost alternative wins, not the first in the document. */
  readonly isRanked: boolean;
  private readonly refusesRepeats: boolean;
  private readonly max: number;
  /** What the value is wrapped with, for `named`. */
  private readonly name: string | undefined;

  constructor(
    readonly field: Field,
    readonly choice: Case,
  ) {
    const { options, shape, scope, path } = field;
    this.key = field.key;
    this.isSingle = shape === 'single';
    this.isMap = shape === 'map';
    this.keyIsName = options.key === NAME_KEY;
    this.isOptionalGroup = field.isGroup && options.optional === true;
    this.bit = bitOf(field);
    this.isRanked = this.isSingle && path.branches.length > 1;
    this.refusesRepeats = scope.repeated === 'error' || options.max === 1;
    this.max = options.max ?? Number.POSITIVE_INFINITY;
    this.name = options.named && !this.isMap ? choice.name : undefined;
  }

  /** Whether the field wants this match. Unwanted ones are neither converted nor built. */
  admits(frame: Frame, rank: number): boolean {
    if (!this.isSingle || !this.isSeen(frame)) return true;
    const held = this.isRanked ? frame.needExtras().ranks[this.field.index] : rank;
    if (rank === held && this.refusesRepeats) {
      const reason = `Expected one match of '${this.field.path.text}' at most, but found a second. Remove it, or bind a list.`;
      frame.run.report('wrong-count', reason, this.field.label);
    }
    return rank < held;
  }

  /** Takes a value. `text` and `source` say where it came from, for `preserve`. */
  put(frame: Frame, rank: number, item: unknown, text?: string, source?: Claim['source']): void {
    const value = this.name === undefined || source === 'run' ? item : { name: this.name, value: item };
    if (frame.memo !== undefined) this.claim(frame, rank, value, text, source ?? 'content');
    if (this.isSingle) {
      this.reserve(frame, rank);
      frame.object[this.key] = value;
      if (this.max === 0) this.checkCount(frame, 1);
    } else if (this.isStreamed(frame)) {
      frame.run.stream?.queue.push(value);
      this.checkCount(frame, ++frame.needExtras().streamed);
    } else if (this.isMap) {
      this.putEntry(frame, value as MapEntry);
    } else if (this.isSeen(frame)) {
      this.checkCount(frame, (frame.object[this.key] as unknown[]).push(value));
    } else {
      this.markSeen(frame);
      frame.object[this.key] = [value];
      this.checkCount(frame, 1);
    }
  }

  /** Holds a single field for a value that is still being read. */
  reserve(frame: Frame, rank: number): void {
    this.markSeen(frame);
    if (this.isRanked) frame.needExtras().ranks[this.field.index] = rank;
  }

  /** Whether the field is the one that `unmarshalEach` hands out. */
  isStreamed({ route, run }: Frame): boolean {
    return route >= 0 && route + 1 === run.stream?.keys.length && run.stream.keys[route] === this.key;
  }

  /** The route of an object in this field: see `Frame.route`. */
  routeFrom({ route, run }: Frame): number {
    if (route < 0) return -1;
    const keys = run.stream?.keys ?? [];
    return keys[route] === this.key && route + 1 < keys.length ? route + 1 : -1;
  }

  private isSeen(frame: Frame): boolean {
    return this.bit !== 0 ? (frame.seen & this.bit) !== 0 : hasSeen(frame, this.field);
  }

  private markSeen(frame: Frame): void {
    if (this.bit !== 0) frame.seen |= this.bit;
    else frame.alsoSeen = (frame.alsoSeen ?? new Set()).add(this.field);
  }

  private putEntry(frame: Frame, { key, value }: MapEntry): void {
    // What the entry lacks has been reported.
    if (key === undefined || value === undefined) return;
    if (!this.isSeen(frame)) frame.object[this.key] = new Map();
    this.markSeen(frame);
    const map = frame.object[this.key] as Map<unknown, unknown>;
    if (!map.has(key)) this.checkCount(frame, map.set(key, value).size);
    else frame.run.report('duplicate-key', `The key ${quote(String(key))} comes twice in a map.`, this.field.label);
  }

  private checkCount(frame: Frame, count: number): void {
    if (count !== this.max + 1) return;
    const { text } = this.field.path;
    const reason = this.max
      ? `Expected at most ${this.max} of '${text}', but found more.`
      : `'${text}' is not allowed here.`;
    frame.run.report('wrong-count', reason, this.field.label);
  }

  private claim(frame: Frame, branch: number, value: unknown, text: string | undefined, source: Claim['source']): void {
    const { field } = this;
    const { claims } = frame.memo as NonNullable<Frame['memo']>;
    const open = frame.run.recorder?.open;
    // What a read-only field has read stays in the document as unbound content does.
    if (open === undefined || field.options.readOnly) return;
    const outranked = this.isRanked ? claims.findIndex((claim) => claim.field === field) : -1;
    if (outranked >= 0) {
      const [old] = claims.splice(outranked, 1);
      old.element.claims = old.element.claims?.filter((claim) => claim !== old);
      if (old.source === 'content') old.element.isBound = false;
    }
    const element = open[open.length - 1];
    const claim: Claim = { field, case: this.choice, branch, value, text, element, source };
    claims.push(claim);
    if (element.claims) element.claims.push(claim);
    else element.claims = [claim];
    for (let index = open.length - 1; index >= 0 && !open[index].isBound; index--) open[index].isBound = true;
  }
}

/** Among the attributes that `preserve` has kept of the current element, the one that a value was read from. */
export function keptAttribute(
  frame: Frame,
  localName: string,
  namespace: string | undefined,
): AnyAttribute | undefined {
  const attributes = frame.run.recorder?.current.attributes ?? [];
  const folded = localName.toLowerCase();
  return (
    attributes.find((each) => each.localName === localName && each.namespace === (namespace ?? each.namespace)) ??
    attributes.find((each) => each.localName.toLowerCase() === folded)
  );
}
