import type { XmlContext } from '../../engine/rules/context.js';
import type { Rule } from '../../engine/rules/rule.js';
import { snapshot } from '../memo.js';
import type { ClassPlan } from '../plan/class-plan.js';
import { valueFieldOf } from '../plan/class-plan.js';
import type { Field } from '../plan/field.js';
import { MapEntry } from '../plan/map-entry.js';
import { isReference } from '../references.js';
import type { Frame } from './frame.js';
import { elementHint, ownNameHint } from './hints.js';
import { bitOf, hasSeen } from './sink.js';

/** At an object's end tag, deals with the fields that the document has not filled, or not enough. */
export class Completer {
  /** The fields that are required, or are lists. */
  private readonly expected: readonly Field[];
  /** Their bits, or -1, which no frame has, if any of them has none. */
  private readonly mask: number;
  private readonly counted: readonly Field[];
  private readonly referring: readonly Field[];

  constructor(
    private readonly plan: ClassPlan,
    private readonly rules: ReadonlyMap<Field, readonly Rule<Frame>[]>,
  ) {
    this.expected = plan.fields.filter(({ shape, options }) => shape !== 'single' || !options.optional);
    this.mask = this.expected.reduce((mask, field) => mask | (bitOf(field) || -1), 0);
    this.counted = plan.fields.filter(({ shape, options }) => shape !== 'single' && options.min);
    this.referring = plan.fields.filter(holdsReferences);
  }

  complete(frame: Frame, context: XmlContext<Frame>): void {
    if (frame.extras !== undefined) raiseWaitingErrors(frame);
    if (frame.memo !== undefined) this.noteInitialValues(frame, frame.memo);
    if ((frame.seen & this.mask) !== this.mask) {
      for (const field of this.expected) {
        if (hasSeen(frame, field) || frame.object[field.key] !== undefined) continue;
        if (field.shape === 'single') this.reportMissing(frame, field, context);
        else frame.object[field.key] = field.shape === 'map' ? new Map() : [];
      }
    }
    if (this.counted.length > 0) for (const field of this.counted) this.checkCount(frame, field, context);
    if (this.referring.length > 0) for (const { key } of this.referring) frame.run.revisit(frame.object, key);
  }

  private noteInitialValues(frame: Frame, memo: NonNullable<Frame['memo']>): void {
    for (const field of this.plan.fields) {
      const value = hasSeen(frame, field) ? undefined : frame.object[field.key];
      if (value === undefined || (Array.isArray(value) && value.length === 0)) continue;
      memo.initial = (memo.initial ?? new Map()).set(field.key, snapshot(value));
    }
  }

  private reportMissing(frame: Frame, field: Field, context: XmlContext<Frame>): void {
    const note = frame.extras?.notes.get(field);
    if (note?.failure) return;
    const hint = note?.hint ?? (context.isNil ? `<${context.name}> has xsi:nil="true".` : this.hint(field, context));
    const isSettled = hint?.includes('write @') || frame.object instanceof MapEntry;
    const advice = isSettled ? '' : ' If it may be absent, add { optional: true } or an initial value.';
    const reason = `Expected a value for '${pathText(field)}' in <${context.name}>, but found none.`;
    frame.run.report('missing-field', `${reason}${hint ? ` ${hint}` : ''}${advice}`, field.label);
  }

  private checkCount(frame: Frame, field: Field, context: XmlContext<Frame>): void {
    const items = hasSeen(frame, field) ? (frame.object[field.key] as { length?: number; size?: number }) : undefined;
    const isStreamed = frame.route >= 0 && frame.run.stream?.keys[frame.route] === field.key;
    const count = items?.length ?? items?.size ?? (isStreamed ? (frame.extras?.streamed ?? 0) : 0);
    if (count >= (field.options.min ?? 0) || frame.extras?.notes.get(field)?.failure) return;
    const reason = `Expected at least ${field.options.min} of '${pathText(field)}' in <${context.name}>, but found ${count}.`;
    frame.run.report('wrong-count', `${reason} ${this.hint(field, context) ?? ''}`.trimEnd(), field.label);
  }

  private hint(field: Field, context: XmlContext<Frame>): string | undefined {
    for (const rule of this.rules.get(field) ?? []) {
      const miss = context.nearMiss(rule);
      if (miss) return elementHint(field, miss);
    }
    return ownNameHint(field, context);
  }
}

function pathText({ cases, path, declaration }: Field): string {
  if (declaration.decorator === 'XmlAttr' && !path.text.includes('@')) return `@${path.text}`;
  return [...new Set(cases.map((each) => each.path.text))].join('|');
}

function holdsReferences(field: Field): boolean {
  const { cases } = field.shape === 'map' ? valueFieldOf(field) : field;
  return cases.some((each) => each.kind === 'value' && isReference(each.converter));
}

/** An alternative's bad value is an error only if no alternative to its left has given one. */
function raiseWaitingErrors(frame: Frame): void {
  const { notes, ranks } = frame.needExtras();
  for (const [field, { failure }] of notes) {
    if (failure?.error && !(ranks[field.index] <= failure.rank)) frame.run.raise(failure.error);
  }
}
