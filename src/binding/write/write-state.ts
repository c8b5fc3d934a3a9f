import { XmlError, type XmlWriter } from '../../engine/index.js';
import { messageOf, quote, trimSpace } from '../../engine/internal.js';
import type { Field, ValueCase } from '../plan/field.js';
import type { Converter, FormatContext, ParseContext } from '../types/converter.js';
import { parseRaw } from '../types/traits.js';
import { attempt, trialContext } from '../types/trial.js';
import { type Subject, withAllProblems } from './all-problems.js';
import type { Layout, Target } from './layout.js';
import type { ValueAsRead } from './pending-element.js';

interface ListProgress {
  readonly count: number;
  readonly item: unknown;
}

/** The state of one call that writes a document. It is also the context that converters get. */
export class WriteState implements FormatContext {
  /** The field that is being written, for errors. */
  field: Field | undefined = undefined;
  /** Whether new content takes the prefixes in scope: in a caller's writer, or once a part read with `preserve` is met. */
  followsPrefixes = false;
  /** For errors: the objects whose hooks have run, and how far each list that is no array has been read. */
  private prepared: WeakSet<object> | undefined = undefined;
  private iterables: WeakMap<object, ListProgress> | undefined = undefined;
  private ids: Set<string> | undefined = undefined;
  private references: Map<string, { readonly field: string | undefined; readonly path: string }> | undefined =
    undefined;

  constructor(
    readonly writer: XmlWriter,
    readonly user: unknown,
    private readonly subject: Subject,
  ) {}

  prefixFor(namespace: string, preferred?: string): string {
    return this.writer.qualify(preferred && namespace ? `${preferred}:x` : 'x', namespace).slice(0, -2);
  }

  referTo(id: string): void {
    if (this.ids?.has(id)) return;
    this.references ??= new Map();
    if (!this.references.has(id)) this.references.set(id, { field: this.field?.label, path: this.writer.path });
  }

  /** A value as text: as the document spelled it, if it is unchanged since it was read with `preserve`. */
  format(target: Target, value: unknown, asRead: ValueAsRead | undefined): string {
    const { field, isId } = target;
    const converter = target.converter as Converter<unknown>;
    this.field = field;
    let text: string;
    try {
      text = converter.format(value, this);
      if (typeof text !== 'string') throw new Error(`Expected the converter to give a string, not ${typeof text}.`);
    } catch (cause) {
      const code = cause instanceof XmlError && cause.code === 'invalid-model' ? cause.code : 'invalid-value';
      throw new XmlError(code, `Cannot write the value. ${messageOf(cause)}`, { field: field.label, cause });
    }
    if (isId === true) this.identify(trimSpace(text));
    if (asRead?.text === undefined || asRead.text === text) return text;
    const isSame = typeof value !== 'object' && Object.is(value, asRead.value);
    const meant = trimSpace(asRead.text) === '' ? (field.options.default ?? asRead.text) : asRead.text;
    return isSame || this.means(converter, meant, text) ? asRead.text : text;
  }

  /** The text that `format` will give, with no effect on the document. It is `''` for a value that it will refuse. */
  preview({ choice }: Target, value: unknown, asRead: ValueAsRead | undefined): string {
    if (asRead?.text !== undefined && this.isValueOf(choice as ValueCase, asRead.text, value)) return asRead.text;
    const text = attempt(() => (choice as ValueCase).converter.format(value, { ...trialContext(), user: this.user }));
    return typeof text === 'string' ? text : '';
  }

  /** Whether a spelling stands for the value that is formatted as `text`. One that needs a namespace is not trusted. */
  means(converter: Converter<unknown>, spelling: string, text: string): boolean {
    if (spelling === text) return true;
    const context = this.detached();
    try {
      return converter.format(parseRaw(converter, spelling, context), context) === text;
    } catch {
      return false;
    }
  }

  /** The same for a value that has not been formatted. */
  isValueOf({ converter }: ValueCase, spelling: string, value: unknown): boolean {
    try {
      return this.means(converter, spelling, converter.format(value, this.detached()));
    } catch {
      return false;
    }
  }

  /** Runs an object's hooks and checks its choices, before its fields are looked at. */
  prepare({ plan }: Layout, object: object, parent: object | undefined): void {
    const { beforeWrite, binding, choices } = plan;
    try {
      for (const hook of beforeWrite) hook(object, { user: this.user, parent });
    } catch (cause) {
      if (cause instanceof XmlError) throw cause;
      throw new XmlError('handler-failed', `beforeWrite of ${binding.name} threw: ${messageOf(cause)}`, { cause });
    }
    if (beforeWrite.length > 0) this.prepared = (this.prepared ?? new WeakSet()).add(object);
    for (const check of choices) check(object);
  }

  noteIterable(items: object, progress: ListProgress): void {
    this.iterables = (this.iterables ?? new WeakMap()).set(items, progress);
  }

  /** Checks that every object that is referred to has been written. */
  finish(): void {
    for (const [id, location] of this.references ?? []) {
      if (this.ids?.has(id)) continue;
      const reason = `It refers to the object with the ID ${quote(id)}, which is not in the document.`;
      throw new XmlError('dangling-reference', reason, location);
    }
  }

  /** Adds to an error the field and the path that it lacks, and the other problems of the data. */
  locate(thrown: unknown): XmlError {
    const location = { field: this.field?.label, path: this.writer.path || undefined };
    if (!(thrown instanceof XmlError)) {
      return new XmlError('handler-failed', `Getting a value failed: ${messageOf(thrown)}`, {
        ...location,
        cause: thrown,
      });
    }
    if (thrown.line !== undefined) return thrown;
    const { code, reason, field = location.field, path = location.path, cause, excerpt } = thrown;
    return withAllProblems(new XmlError(code, reason, { field, path, cause, excerpt }), this.subject, {
      user: this.user,
      // A hook that has not run may yet fill what is missing.
      enter: ({ beforeWrite }, object) => beforeWrite.length === 0 || this.prepared?.has(object) === true,
      lastItem: (items) => {
        const progress = this.iterables?.get(items);
        return progress && [progress.count - 1, progress.item];
      },
    });
  }

  private detached(): ParseContext & FormatContext {
    return { user: this.user, namespaceOf: refuseContext, prefixFor: refuseContext };
  }

  private identify(id: string): void {
    this.ids ??= new Set();
    if (this.ids.has(id))
      throw new XmlError('duplicate-id', `The ID ${quote(id)} is used twice, but IDs must be unique.`);
    this.ids.add(id);
  }
}

function refuseContext(): never {
  throw new Error('The spelling depends on its document.');
}
