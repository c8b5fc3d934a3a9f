import type { Rule, XmlContext, XmlErrorCode } from '../../engine/index.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Field } from '../plan/field.js';
import { MapEntry } from '../plan/map-entry.js';
import { isChild } from '../plan/nil-field.js';
import { holdsReferences } from '../references.js';
import { elementHint, ownNameHint } from './field-hints.js';
import { misspellingHint } from './misspelt-paths.js';
import { bitOf, type Hint, type PendingObject } from './pending-object.js';

/** At an object's end tag, deals with the fields that the document has not filled, or not enough. */
export class Completer {
  /** The fields that are required, or are lists. */
  private readonly expected: readonly Field[];
  /** Their bits, or -1, which no object has, if any of them has none. */
  private readonly mask: number;
  private readonly counted: readonly Field[];
  private readonly referring: readonly Field[];
  /** The keys, such as `valueOf`, under which every object inherits something. */
  private readonly inherited: readonly string[];

  constructor(
    private readonly plan: ClassPlan,
    private readonly rules: ReadonlyMap<Field, readonly Rule<PendingObject>[]>,
  ) {
    this.expected = plan.fields.filter(
      ({ shape, options, absent }) => shape !== 'single' || !options.optional || absent !== undefined,
    );
    this.mask = this.expected.reduce((mask, field) => mask | (bitOf(field) || -1), 0);
    this.counted = plan.fields.filter(({ shape, options }) => shape !== 'single' && options.min);
    this.inherited = plan.fields
      .map(({ key }) => key)
      .filter((key) => key in Object.prototype && key !== 'constructor');
    this.referring = plan.fields.filter(holdsReferences);
  }

  complete(pending: PendingObject, context: XmlContext<PendingObject>): void {
    if (pending.extras !== undefined && pending.extras.notes.size > 0) raiseWaitingErrors(pending);
    if (this.inherited.length > 0) this.hideInherited(pending);
    if ((pending.seen & this.mask) !== this.mask) {
      for (const field of this.expected) {
        if (pending.hasSeen(field)) continue;
        if (field.absent !== undefined) pending.object[field.key] = field.absent;
        else if (pending.object[field.key] !== undefined && !field.options.required) continue;
        else if (field.shape === 'single') this.reportMissing(pending, field, context);
        else pending.object[field.key] = field.shape === 'map' ? new Map() : [];
      }
    }
    if (this.counted.length > 0) for (const field of this.counted) this.checkCount(pending, field, context);
    if (this.referring.length > 0) for (const { key } of this.referring) pending.state.revisit(pending.object, key);
  }

  private isExcused(field: Field, context: XmlContext<PendingObject>): boolean {
    return this.plan.nilKey !== undefined && context.isNil && isChild(field);
  }

  private hideInherited({ object }: PendingObject): void {
    for (const key of this.inherited) if (object[key] === Reflect.get(Object.prototype, key)) object[key] = undefined;
  }

  private reportMissing(pending: PendingObject, field: Field, context: XmlContext<PendingObject>): void {
    const note = pending.extras?.notes.get(field);
    if (note?.failure || this.isExcused(field, context)) return;
    const nil: Hint | undefined = context.isNil ? { finding: `<${context.name}> has xsi:nil="true".` } : undefined;
    const hint = note?.hint ?? nil ?? this.hint(pending, field, context);
    const advice = hint?.advice ?? (pending.object instanceof MapEntry ? undefined : MAKE_OPTIONAL);
    const reason = `Expected a value for '${pathText(field)}' in <${context.name}>, but found none.`;
    report(pending, 'missing-field', reason, field, { ...hint, advice });
  }

  private checkCount(pending: PendingObject, field: Field, context: XmlContext<PendingObject>): void {
    const items = pending.hasSeen(field)
      ? (pending.object[field.key] as { length?: number; size?: number })
      : undefined;
    const isStreamed = pending.route >= 0 && pending.state.stream?.keys[pending.route] === field.key;
    const count = items?.length ?? items?.size ?? (isStreamed ? (pending.extras?.streamed ?? 0) : 0);
    if (
      count >= (field.options.min ?? 0) ||
      pending.extras?.notes.get(field)?.failure ||
      this.isExcused(field, context)
    )
      return;
    const reason = `Expected at least ${field.options.min} of '${pathText(field)}' in <${context.name}>, but found ${count}.`;
    report(pending, 'wrong-count', reason, field, this.hint(pending, field, context));
  }

  private hint(pending: PendingObject, field: Field, context: XmlContext<PendingObject>): Hint | undefined {
    if (pending.state.faults.count >= MOST_HINTS) return undefined;
    for (const rule of this.rules.get(field) ?? []) {
      const miss = context.nearMiss(rule);
      if (miss) return elementHint(field, miss);
    }
    return ownNameHint(field, context) ?? misspellingHint(field, this.plan, pending.state);
  }
}

/** Finding a hint costs as much as the document has names, so only the first faults get one. */
const MOST_HINTS = 100;

const MAKE_OPTIONAL = 'If it may be absent, add { optional: true } or an initial value.';

function report(pending: PendingObject, code: XmlErrorCode, reason: string, field: Field, hint: Hint = {}): void {
  const whole = hint.finding ? `${reason} ${hint.finding}` : reason;
  pending.report({ code, reason: whole, field: field.label, advice: hint.advice });
}

function pathText({ cases, path, declaration }: Field): string {
  if (declaration.decorator === 'XmlAttr' && !path.text.includes('@')) return `@${path.text}`;
  return [...new Set(cases.map((each) => each.path.text))].join('|');
}

/** An alternative's bad value is an error only if no alternative to its left has given one. */
function raiseWaitingErrors(pending: PendingObject): void {
  for (const [field, { failure }] of pending.needExtras().notes) {
    if (failure?.error && !(pending.hasSeen(field) && pending.rankOf(field) <= failure.rank))
      pending.state.raise(failure.error);
  }
}
