import { XmlError } from '../../engine/errors/xml-error.js';
import type { XmlContext } from '../../engine/rules/context.js';
import { type Rule, tagRule } from '../../engine/rules/rule.js';
import { RuleSet } from '../../engine/rules/rule-set.js';
import { KeptElement, memos } from '../memo.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Field, Instance } from '../plan/field.js';
import { blame } from '../plan/model-error.js';
import { Completer } from './completer.js';
import { fieldRules } from './field-rules.js';
import { Frame, type Note } from './frame.js';
import { inlineGroup } from './inline-group.js';
import { locations } from './locations.js';
import { Recorder } from './recorder.js';
import type { Run } from './run.js';
import type { Sink } from './sink.js';
import { wildcardRules } from './wildcard-rules.js';
import { passOverNil } from './xsi.js';

const readers = new WeakMap<ClassPlan, ClassReader>();

export function readerOf(plan: ClassPlan): ClassReader {
  const reader = readers.get(plan) ?? new ClassReader(plan);
  readers.set(plan, reader);
  return reader;
}

/** A class, compiled to rules. `open` makes an instance at a start tag, and enters the rules that fill it. */
export class ClassReader {
  readonly fieldRules: readonly Rule<Frame>[];
  private readonly rules: RuleSet<Frame>;
  private readonly type: new () => Instance;
  private readonly completer: Completer;
  /** Whether opening and closing an object are no more than they seem. */
  private readonly isPlain: boolean;

  constructor(readonly plan: ClassPlan) {
    const { binding, fields, scope } = plan;
    const byField = new Map<Field, Rule<Frame>[]>();
    for (const field of fields)
      byField.set(
        field,
        blame(field.label, () => inlineGroup(field) ?? fieldRules(field, binding.type)),
      );
    const close = tagRule<Frame>('.', (isStart, context) => isStart || this.close(context.user, context), {
      label: binding.name,
    });
    const { namespaces, matching } = scope;
    this.fieldRules = [...[...byField.values()].flat(), ...wildcardRules(plan)];
    this.rules = new RuleSet([...this.fieldRules, close], {
      namespaces,
      matching,
    });
    this.type = binding.type as new () => Instance;
    this.completer = new Completer(plan, byField);
    this.isPlain = !scope.preserve && plan.afterRead.length === 0 && plan.choices.length === 0;
  }

  openRoot(context: XmlContext<unknown>, run: Run): void {
    // `unmarshalEach` shows its root before anything has been read.
    const isMade = run.root?.constructor === this.type;
    run.root = isMade ? (run.root as Instance) : this.create(context, run, undefined);
    this.open(context, new Frame(run.root, run, undefined, undefined, 0, run.stream ? 0 : -1));
  }

  /** `isEarly` puts the object into its field now, and not once it is complete. */
  openChild(context: XmlContext<unknown>, parent: Frame, sink: Sink, rank: number, isEarly: boolean): void {
    const object = this.create(context, parent.run, parent);
    const frame = new Frame(object, parent.run, parent, sink, rank, sink.routeFrom(parent));
    if (sink.keyIsName) object.key = context.localName;
    if (frame.route >= 0 || (isEarly && !sink.isStreamed(parent))) {
      sink.put(parent, rank, object);
      frame.sink = undefined;
    }
    this.open(context, frame);
  }

  /** Makes the object of a group whose rules are its owner's. It is closed when its owner is. */
  openInline(owner: Frame, sink: Sink): NonNullable<Frame['groups']>[number] {
    const frame = new Frame(new this.type(), owner.run, owner, sink, 0, sink.routeFrom(owner));
    const location = owner.run.options.locations ? locations.get(owner.object) : undefined;
    if (location) locations.set(frame.object, location);
    return { frame, reader: this };
  }

  private create(context: XmlContext<unknown>, run: Run, parent: Frame | undefined): Instance {
    const { create, binding } = this.plan;
    if (create === undefined) return new this.type();
    const attribute = (localName: string, namespace?: string) => context.attribute(localName, namespace);
    const object = create({ user: run.user, parent: parent?.owner, attribute });
    if (typeof object === 'object' && object !== null) return object as Instance;
    throw context.error('handler-failed', `The factory of ${binding.name} must return an object.`);
  }

  private open(context: XmlContext<unknown>, frame: Frame): void {
    const { run } = frame;
    if (run.options.locations === true) locations.set(frame.object, { line: context.line, column: context.column });
    // An object on the way to a streamed list would remember every item.
    if (!this.isPlain && this.plan.scope.preserve && frame.route < 0) this.startMemo(context, frame);
    context.enter(this.rules, frame);
  }

  private startMemo(context: XmlContext<unknown>, frame: Frame): void {
    const { run } = frame;
    if (run.recorder === undefined) {
      run.recorder = new Recorder(KeptElement, context);
      frame.needExtras().startedRecorder = true;
    }
    frame.memo = { binding: this.plan.binding, element: run.recorder.current, claims: [], initial: undefined };
    frame.memo.element.isRoot = context.depth === 1;
    memos.set(frame.object, frame.memo);
  }

  private close(frame: Frame, context: XmlContext<Frame>): void {
    const { object, run, parent, groups } = frame;
    groups?.forEach((group) => {
      group.reader.close(group.frame, context);
    });
    if (frame.extras?.startedRecorder) run.recorder = undefined;
    if (frame.seen === 0 && isAbsent(frame, context)) return;
    this.completer.complete(frame, context);
    if (!this.isPlain) this.runHooks(frame);
    frame.sink?.put(parent as Frame, frame.rank, object);
  }

  /** An `XmlError` that a hook throws with no place is a fault of the document, as a missing field is. */
  private runHooks(frame: Frame): void {
    const { object, run, parent, route, extras } = frame;
    const { choices, afterRead } = this.plan;
    try {
      const streamed = extras?.streamed ? run.stream?.keys[route] : undefined;
      // A value that did not convert has been reported, and its absence says nothing more.
      if (!failures(frame).length) for (const check of choices) check(object, streamed);
      for (const hook of afterRead) hook(object, { user: run.user, parent: parent?.owner });
    } catch (thrown) {
      if (!(thrown instanceof XmlError) || thrown.line !== undefined) throw thrown;
      run.raise(run.context.error(thrown.code, thrown.reason, { field: thrown.field, cause: thrown.cause }));
    }
  }
}

/** An optional group, or an object whose element is nil, is there only if one of its fields is. */
function isAbsent(frame: Frame, context: XmlContext<Frame>): boolean {
  const { sink, parent, alsoSeen } = frame;
  if (sink === undefined || alsoSeen || failures(frame).some(({ error }) => error)) return false;
  if (sink.field.isGroup || !context.isNil) return sink.isOptionalGroup;
  passOverNil(parent as Frame, sink.field);
  return true;
}

function failures({ extras }: Frame): NonNullable<Note['failure']>[] {
  return extras === undefined ? [] : [...extras.notes.values()].flatMap(({ failure }) => failure ?? []);
}
