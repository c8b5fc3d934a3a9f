import type { XmlErrorCode } from '../../engine/errors/codes.js';
import { quote, XmlError } from '../../engine/errors/xml-error.js';
import type { KeptSource } from '../../engine/kept/kept-source.js';
import { checkChoice } from '../../engine/options.js';
import type { XmlContext } from '../../engine/rules/context.js';
import { type Binding, bindingOf } from '../model/binding.js';
import type { Field, Instance } from '../plan/field.js';
import type { Journal } from '../preserve/journal.js';
import { Reference, resolveReferences } from '../references.js';
import type { ParseContext } from '../types/converter.js';
import type { UnmarshalOptions } from './options.js';

/** The list that `unmarshalEach` hands out item by item. */
export interface ItemStream {
  /** The fields that lead to it from the root, itself last. */
  readonly keys: readonly string[];
  readonly queue: unknown[];
}

const SHOWN_ERRORS = 10;

/** The state of one call that reads a document. It is also the context that converters get. */
export class ReadState implements ParseContext {
  readonly user: unknown;
  readonly subclasses: readonly Binding[] | undefined;
  root: Instance | undefined = undefined;
  /** The engine's context, from the root's start tag on. */
  context!: XmlContext<unknown>;
  /** The field whose value is being converted. */
  field!: Field;
  /** While an object that has `preserve` is open. */
  journal: Journal | undefined = undefined;
  /** The document as it was given, if its root has `preserve`. */
  source: KeptSource | undefined = undefined;
  private errors: XmlError[] | undefined = undefined;
  private ids: Map<string, object> | undefined = undefined;
  /** The fields that may hold a `Reference`. */
  private waiting: [Instance, string][] | undefined = undefined;

  constructor(
    readonly options: UnmarshalOptions,
    readonly stream?: ItemStream,
  ) {
    const { onError, unknown, subclasses } = options;
    if (onError !== undefined) checkChoice('onError', onError, ['throw', 'collect', 'warn']);
    if (unknown !== undefined) checkChoice('unknown', unknown, ['ignore', 'error']);
    if (subclasses !== undefined && !Array.isArray(subclasses)) {
      throw new XmlError('invalid-argument', 'The option subclasses is an array of classes.');
    }
    this.user = options.user;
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

  /** Reports a fault of the current element. */
  report(code: XmlErrorCode, reason: string, field?: string): void {
    this.raise(this.context.error(code, reason, { field }));
  }

  /** Throws the error, keeps it for later or makes a warning of it, as `onError` says. */
  raise(error: XmlError, isExcess = error.code === 'wrong-count' || error.code === 'unknown-type'): void {
    const { onWarning, beyondModel } = this.options;
    const onError = beyondModel && isExcess ? 'warn' : (this.options.onError ?? 'throw');
    if (onError === 'throw') throw error;
    const { code, reason: message, line = 1, column = 1, path, field } = error;
    if (onError === 'warn') onWarning?.({ code, message, line, column, path, field });
    else if (this.errors) this.errors.push(error);
    else this.errors = [error];
  }

  identify(id: string, object: object, field: Field): void {
    this.ids ??= new Map();
    if (!this.ids.has(id)) this.ids.set(id, object);
    else this.report('duplicate-id', `The ID ${quote(id)} is used twice, but IDs must be unique.`, field.label);
  }

  resolveId(id: string, target: Binding): unknown {
    const known = this.ids?.get(id);
    if (known instanceof target.type) return known;
    const { line, column, path } = this.context;
    const details = { line, column, path, field: this.field.label };
    this.waiting ??= [];
    return new Reference(id, target, (reason) => this.raise(new XmlError('dangling-reference', reason, details)));
  }

  /** Notes a field to come back to, if any reference has been left open. */
  revisit(object: Instance, key: string): void {
    this.waiting?.push([object, key]);
  }

  /** Ends a reading that has reached the end of its document. */
  finish(): Instance {
    for (const [object, key] of this.waiting ?? []) object[key] = resolveReferences(object[key], this.ids ?? new Map());
    if (this.errors) throw combine(this.errors);
    return this.root as Instance;
  }

  /** What to throw for a reading that was cut short: the errors collected before then are not lost. */
  failure(thrown: unknown): unknown {
    return this.errors && thrown instanceof XmlError ? combine([...this.errors, thrown]) : thrown;
  }
}

function combine(errors: readonly XmlError[]): XmlError {
  const [first] = errors;
  if (errors.length === 1) return new XmlError(first.code, first.reason, { ...first, cause: first.cause, errors });
  const lines = errors
    .slice(0, SHOWN_ERRORS)
    .map(({ line, column, field, reason }) => `\n  ${line}:${column} ${field ? `${field}: ` : ''}${reason}`);
  const more = errors.length > SHOWN_ERRORS ? `\n  and ${errors.length - SHOWN_ERRORS} more` : '';
  return new XmlError('multiple-errors', `The document has ${errors.length} errors:${lines.join('')}${more}`, {
    errors,
  });
}
