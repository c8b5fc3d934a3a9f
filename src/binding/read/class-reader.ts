import { type Rule, RuleSet, tagRule, type XmlContext, XmlError } from '../../engine/index.js';
import { withoutAdvice } from '../../engine/internal.js';
import type { ClassPlan } from '../plan/class-plan.js';
import { construct } from '../plan/construct.js';
import type { Field, Instance } from '../plan/field.js';
import { blame } from '../plan/model-error.js';
import { Preserver } from '../preserve/preserver.js';
import { Completer } from './completer.js';
import { ListItem } from './fault-policy.js';
import { fieldRules } from './field-rules.js';
import { constructPending } from './immutable.js';
import { inlineGroup } from './inline-group.js';
import { locations } from './locations.js';
import { outerKey } from './map-entries.js';
import {
  type Destination,
  type Initial,
  type InlineGroup,
  type Note,
  type ObjectReader,
  PendingObject,
} from './pending-object.js';
import type { ReadState } from './read-state.js';
import { wildcardRules } from './wildcard-rules.js';
import { withWildcardTurns } from './wildcard-turns.js';
import { passOverNil } from './xsi.js';

const readers = new WeakMap<ClassPlan, ClassReader>();

export function readerOf(plan: ClassPlan): ClassReader {
  const reader = readers.get(plan) ?? new ClassReader(plan);
  readers.set(plan, reader);
  return reader;
}

/** A class, compiled to rules. `open` makes an instance at a start tag, and enters the rules that fill it. */
export class ClassReader implements ObjectReader {
  readonly fieldRules: readonly Rule<PendingObject>[];
  initial: readonly Initial[] | undefined = undefined;
  private readonly rules: RuleSet<PendingObject>;
  private readonly completer: Completer;
  private readonly preserver: Preserver | undefined;
  private readonly hasHooks: boolean;

  constructor(readonly plan: ClassPlan) {
    const { binding, fields, scope } = plan;
    const byField = new Map<Field, Rule<PendingObject>[]>();
    for (const field of fields)
      byField.set(
        field,
        blame(field.label, () => inlineGroup(field, readerOf) ?? fieldRules(field, binding.type, readerOf)),
      );
    const close = tagRule<PendingObject>('.', (isStart, context) => isStart || this.close(context.user, context), {
      label: binding.name,
      onlyAt: 'end',
    });
    const { namespaces, matching } = scope;
    this.fieldRules = withWildcardTurns(plan, [...[...byField.values()].flat(), ...wildcardRules(plan)]);
    this.rules = new RuleSet([...this.fieldRules, close], {
      namespaces,
      matching,
    });
    this.completer = new Completer(plan, byField);
    this.preserver = scope.preserve ? new Preserver(plan) : undefined;
    this.hasHooks = plan.afterRead.length > 0 || plan.choices.length > 0;
  }

  openRoot(context: XmlContext<unknown>, state: ReadState): void {
    // `unmarshalEach` shows its root before anything has been read.
    const isMade = state.root?.constructor === this.plan.binding.type;
    state.root = isMade ? (state.root as Instance) : this.create(context, state, undefined);
    const pending = new PendingObject(state.root, state, undefined, undefined, 0, state.stream ? 0 : -1);
    pending.item = state.item;
    this.open(context, pending);
  }

  openChild(
    context: XmlContext<unknown>,
    parent: PendingObject,
    destination: Destination,
    rank: number,
    isEarly: boolean,
  ): void {
    const object = this.create(context, parent.state, parent);
    const pending = new PendingObject(object, parent.state, parent, destination, rank, destination.routeFrom(parent));
    if (parent.state.skips === true && destination.field.shape !== 'single') startItem(pending, destination);
    this.initial ??= this.plan.fields.map(({ key }) => initialOf(object[key]));
    if (destination.isMap) object.key = outerKey(destination.field, parent, context);
    if (pending.route >= 0 || (isEarly && !destination.isStreamed(parent))) {
      destination.put(parent, rank, object);
      pending.destination = undefined;
      if (this.plan.construct) pending.needExtras().earlyField = destination.field;
    }
    this.open(context, pending);
  }

  openInline(owner: PendingObject, destination: Destination): InlineGroup {
    const pending = new PendingObject(
      construct(this.plan.binding),
      owner.state,
      owner,
      destination,
      0,
      destination.routeFrom(owner),
    );
    const location = owner.state.options.locations ? locations.get(owner.object) : undefined;
    if (location) locations.set(pending.object, location);
    return { pending, reader: this };
  }

  private create(context: XmlContext<unknown>, state: ReadState, parent: PendingObject | undefined): Instance {
    const { create, binding } = this.plan;
    if (create === undefined) return construct(binding);
    const attribute = (localName: string, namespace?: string) => context.attribute(localName, namespace);
    const object = create({ user: state.user, parent: parent?.owner, attribute });
    if (typeof object === 'object' && object !== null) return object as Instance;
    throw context.error('handler-failed', `The factory of ${binding.name} must return an object.`);
  }

  private open(context: XmlContext<unknown>, pending: PendingObject): void {
    const { state } = pending;
    if (state.options.locations === true) locations.set(pending.object, { line: context.line, column: context.column });
    this.preserver?.open(pending, context);
    context.enter(this.rules, pending);
  }

  close(pending: PendingObject, context: XmlContext<PendingObject>): void {
    if (pending.state.skips === true) this.closeOrDrop(pending, context);
    else this.complete(pending, context);
  }

  private closeOrDrop(pending: PendingObject, context: XmlContext<PendingObject>): void {
    const { state, item, parent } = pending;
    const around = item !== parent?.item ? item?.previous : state.item;
    state.item = item;
    this.complete(pending, context);
    state.item = around;
  }

  private complete(pending: PendingObject, context: XmlContext<PendingObject>): void {
    const { parent, groups, item } = pending;
    // Not forEach, whose closure would cost every object a scope.
    if (groups !== undefined) for (const group of groups) group?.reader.close(group.pending, context);
    this.preserver?.close(pending);
    if (pending.seen === 0 && isAbsent(pending, context)) return;
    this.completer.complete(pending, context);
    if (this.plan.construct !== undefined && item?.isLost !== true && !constructPending(this.plan, pending)) return;
    if (this.hasHooks && item?.isLost !== true) this.runHooks(pending);
    if (item?.isLost === true) return;
    pending.destination?.put(parent as PendingObject, pending.rank, pending.object);
    pending.destination = undefined;
  }

  /** An `XmlError` that a hook throws with no location is a fault of the document, as a missing field is. */
  private runHooks(pending: PendingObject): void {
    const { object, state, parent, route, extras } = pending;
    const { choices, afterRead } = this.plan;
    try {
      const streamed = extras?.streamed ? state.stream?.keys[route] : undefined;
      // A value that did not convert has been reported, and its absence says nothing more.
      if (choices.length > 0 && !failures(pending).length) for (const check of choices) check(object, streamed);
      for (const hook of afterRead) hook(object, { user: state.user, parent: parent?.owner });
    } catch (thrown) {
      if (!(thrown instanceof XmlError) || thrown.line !== undefined) throw thrown;
      const { code, field, advice, cause } = thrown;
      pending.report({ code, reason: withoutAdvice(thrown), field, advice, cause });
    }
  }
}

function initialOf(value: unknown): Initial {
  return value === undefined ? 'nothing' : Array.isArray(value) && value.length === 0 ? 'empty list' : 'value';
}

/** Makes an object the one that a fault inside it drops. */
function startItem(pending: PendingObject, destination: Destination): void {
  const { state, parent } = pending;
  const item = new ListItem(pending.item, state.item);
  state.item = pending.item = item;
  const { recording } = state;
  const { index } = state.context.document.current;
  if (recording !== undefined) item.undo.push(() => recording.drop(index));
  // Some objects are put into their lists at their start tags, and a reference can prove wrong after the end tag.
  item.undo.push(
    () => pending.destination === undefined && destination.remove(parent as PendingObject, pending.object),
  );
}

/** An optional group, or an object whose element is nil, is there only if one of its fields is. */
function isAbsent(pending: PendingObject, context: XmlContext<PendingObject>): boolean {
  const { destination, parent, alsoSeen } = pending;
  if (destination === undefined || alsoSeen || failures(pending).some(({ error }) => error)) return false;
  if (destination.field.isGroup || !context.isNil) return destination.isOptionalGroup;
  passOverNil(parent as PendingObject, destination.field);
  return true;
}

function failures({ extras }: PendingObject): NonNullable<Note['failure']>[] {
  return extras === undefined ? [] : [...extras.notes.values()].flatMap(({ failure }) => failure ?? []);
}
