import { type XmlContext, XmlError, type XmlErrorCode } from '../../engine/index.js';
import { checkChoice, type KeptSource, quote } from '../../engine/internal.js';
import { type Binding, bindingOf } from '../model/binding.js';
import type { Field, Instance } from '../plan/field.js';
import { isNamed, Reference, resolveReferences } from '../references.js';
import type { ParseContext } from '../types/converter.js';
import { type ContentFault, FaultPolicy, ListItem } from './fault-policy.js';
import type { UnmarshalOptions } from './options.js';
import type { Recording } from './recording.js';

/** The list that `unmarshalEach` hands out item by item. */
export interface ItemStream {
  /** The fields that lead to it from the root, itself last. */
  readonly keys: readonly string[];
  readonly queue: unknown[];
}

/** The state of one call that reads a document. It is also the context that converters get. */
export class ReadState implements ParseContext {
  readonly user: unknown;
  readonly subclasses: readonly Binding[] | undefined;
  root: Instance | undefined = undefined;
  /** The engine's context, from the root's start tag on. */
  context!: XmlContext<unknown>;
  /** The field whose value is being converted, and the list item that it lies in. */
  field!: Field;
  fieldItem: ListItem | undefined = undefined;
  /** While an object that has `preserve` is open. */
  recording: Recording | undefined = undefined;
  /** The document as it was given, if its root has `preserve`. */
  source: KeptSource | undefined = undefined;
  /** Whether `onWarning` is told of an empty value or a second match that is passed over. Feeds abound in both. */
  readonly reportsSurplus: boolean;
  /** Whether `onError` is `'skip'`. */
  readonly skips: boolean;
  /** If it is, the innermost list item whose element is open. */
  item: ListItem | undefined = undefined;
  /** From the end of the document on: the items to take out of each list, all at once, since a reference of theirs is wrong. */
  lateDrops: Map<unknown[], Set<unknown>> | undefined = undefined;
  /** Whether the options let plain elements be read with no rules, and the `DirectReader` that does it. */
  readonly mayReadDirectly: boolean;
  directReader: object | undefined = undefined;
  private policy: FaultPolicy | undefined = undefined;
  /** The objects that have an ID, once there is one. */
  ids: Map<string, object> | undefined = undefined;
  /** The fields that may hold a `Reference`. */
  private waiting: [Instance, string][] | undefined = undefined;

  constructor(
    readonly options: UnmarshalOptions,
    readonly stream?: ItemStream,
  ) {
    const { onError, unknown, subclasses } = options;
    if (onError !== undefined) checkChoice('onError', onError, ['throw', 'collect', 'warn', 'skip']);
    if (unknown !== undefined) checkChoice('unknown', unknown, ['ignore', 'error']);
    if (subclasses !== undefined && !Array.isArray(subclasses)) {
      throw new XmlError('invalid-argument', 'The option subclasses is an array of classes.');
    }
    this.user = options.user;
    this.reportsSurplus = options.onWarning !== undefined && options.recoveryHints === undefined;
    this.skips = onError === 'skip';
    this.mayReadDirectly = !this.skips && subclasses === undefined && options.locations !== true;
    this.subclasses = subclasses?.map(bindingOf);
  }

  namespaceOf(prefix: string): string | undefined {
    return this.context.namespaceOf(prefix);
  }

  allowsRepair(code: XmlErrorCode, message: string): boolean {
    if (this.options.mode !== 'recover') return false;
    this.context.warn(code, message, this.field.label);
    return true;
  }

  get faults(): FaultPolicy {
    this.policy ??= new FaultPolicy(this.options);
    return this.policy;
  }

  /** Reports a fault of the current element, which lies in `item`. */
  report(fault: ContentFault, item: ListItem | undefined): void {
    this.faults.report(fault, this.context, item);
  }

  /** Reports a fault that has its location already, and lies in the list item that is being read. */
  raise(error: XmlError, isExcess?: boolean): void {
    this.faults.raise(error, this.item, isExcess);
  }

  /** The list item that holds a value of a field: the value itself if the field is a list, or else `outer`. */
  itemOf({ shape }: Field, outer: ListItem | undefined): ListItem | undefined {
    return this.skips && shape !== 'single' ? new ListItem(outer) : outer;
  }

  identify(id: string, object: object, field: Field, item: ListItem | undefined): void {
    this.ids ??= new Map();
    if (this.ids.has(id)) {
      const reason = `The ID ${quote(id)} is used twice, but IDs must be unique.`;
      this.report({ code: 'duplicate-id', reason, field: field.label }, item);
    } else if (!item?.isLost) {
      this.ids.set(id, object);
      item?.onLoss(() => this.ids?.get(id) === object && this.ids.delete(id));
    }
  }

  resolveId(id: string, target: Binding): unknown {
    const known = this.ids?.get(id);
    if (known instanceof target.type) return known;
    const { line, column, document } = this.context;
    const details = { line, column, path: document.current.shortPath, field: this.field.label };
    const item = this.itemOf(this.field, this.fieldItem);
    this.waiting ??= [];
    return new Reference(id, target, (reason) => {
      this.faults.raise(new XmlError('dangling-reference', reason, details), item);
    });
  }

  /** Notes a field to come back to, if any reference has been left open. */
  revisit(object: Instance, key: string): void {
    this.waiting?.push([object, key]);
  }

  /** Ends a reading that has reached the end of its document. */
  finish(): Instance {
    if (this.skips) this.lateDrops = new Map();
    for (const [object, key] of this.waiting ?? []) object[key] = resolveReferences(object[key], this.ids ?? new Map());
    if (this.lateDrops !== undefined) for (const [list, dropped] of this.lateDrops) removeAll(list, dropped);
    const error = this.policy?.combined();
    if (error) throw error;
    return this.root as Instance;
  }

  /** What to throw for a reading that was cut short: the errors collected before then are not lost. */
  failure(thrown: unknown): unknown {
    return this.policy && thrown instanceof XmlError ? this.policy.combined(thrown) : thrown;
  }
}

function removeAll(list: unknown[], dropped: ReadonlySet<unknown>): void {
  let kept = 0;
  for (const item of list) if (!dropped.has(isNamed(item) ? item.value : item)) list[kept++] = item;
  list.length = kept;
}
