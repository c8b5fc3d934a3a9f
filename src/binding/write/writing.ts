import { messageOf, quote, XmlError } from '../../engine/errors/xml-error.js';
import { trimSpace } from '../../engine/syntax/characters.js';
import type { XmlWriter } from '../../engine/writer/xml-writer.js';
import type { Claim } from '../memo.js';
import type { Binding } from '../model/binding.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Field, ValueCase } from '../plan/field.js';
import { typeNameOf } from '../plan/type-names.js';
import type { Converter, FormatContext, ParseContext } from '../types/converter.js';
import { parseRaw } from '../types/traits.js';
import { type Draft, isSameName, XSI_TYPE } from './draft.js';
import type { Target } from './layout.js';

/** One writing of one document. It is also the context that converters get. */
export class Writing implements FormatContext {
  /** The field that is being written, for errors. */
  field: Field | undefined = undefined;
  /** Whether the document has any part that was read with `preserve`, whose prefixes new content should follow. */
  hasRestored = false;
  private ids: Set<string> | undefined = undefined;
  private references: Map<string, { readonly field: string | undefined; readonly path: string }> | undefined =
    undefined;

  constructor(
    readonly writer: XmlWriter,
    readonly user: unknown,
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
  format({ field, choice }: Target, value: unknown, claim: Claim | undefined): string {
    const { converter } = choice as ValueCase;
    this.field = field;
    let text: string;
    try {
      text = converter.format(value, this);
      if (typeof text !== 'string') throw new Error(`Expected the converter to give a string, not ${typeof text}.`);
    } catch (cause) {
      const code = cause instanceof XmlError && cause.code === 'invalid-model' ? cause.code : 'invalid-value';
      throw new XmlError(code, `Cannot write the value. ${messageOf(cause)}`, { field: field.label, cause });
    }
    if (field.options.id) this.identify(trimSpace(text));
    if (claim?.text === undefined || claim.text === text) return text;
    const isSame = typeof value !== 'object' && Object.is(value, claim.value);
    const meant = trimSpace(claim.text) === '' ? (field.options.default ?? claim.text) : claim.text;
    return isSame || this.means(converter, meant, text) ? claim.text : text;
  }

  /** Whether a spelling stands for the value that is formatted as `text`. One that needs a namespace is not trusted. */
  means(converter: Converter<unknown>, spelling: string, text: string): boolean {
    if (spelling === text) return true;
    const refuse = (): never => {
      throw new Error('The spelling depends on its document.');
    };
    const context: ParseContext & FormatContext = { user: this.user, namespaceOf: refuse, prefixFor: refuse };
    try {
      return converter.format(parseRaw(converter, spelling, context), context) === text;
    } catch {
      return false;
    }
  }

  runHooks({ beforeWrite, binding }: ClassPlan, object: object, parent: object | undefined): void {
    try {
      for (const hook of beforeWrite) hook(object, { user: this.user, parent });
    } catch (cause) {
      if (cause instanceof XmlError) throw cause;
      throw new XmlError('handler-failed', `beforeWrite of ${binding.name} threw: ${messageOf(cause)}`, { cause });
    }
  }

  /** Gives an element `xsi:type`, if its object is not of the type that is declared for it. */
  markType(draft: Draft, declared: Binding, { binding, scope, isAbstract }: ClassPlan): void {
    if (isAbstract) {
      throw new XmlError('invalid-value', `${binding.name} is abstract. Write an instance of one of its subclasses.`);
    }
    if (binding === declared || binding.declarerOf('name') === declared.declarerOf('name')) return;
    const name = typeNameOf(binding, scope);
    if (name === undefined || draft.attributes?.some((each) => isSameName(each.name, XSI_TYPE))) return;
    draft.attributes = [{ name: XSI_TYPE, value: name, isTypeName: true }, ...(draft.attributes ?? [])];
  }

  /** Checks that every object that is referred to has been written. */
  finish(): void {
    for (const [id, place] of this.references ?? []) {
      if (this.ids?.has(id)) continue;
      const reason = `It refers to the object with the ID ${quote(id)}, which is not in the document.`;
      throw new XmlError('dangling-reference', reason, place);
    }
  }

  /** Adds to an error the field and the place that it lacks. */
  locate(thrown: unknown): XmlError {
    const place = { field: this.field?.label, path: this.writer.path || undefined };
    if (!(thrown instanceof XmlError)) {
      return new XmlError('handler-failed', `Getting a value failed: ${messageOf(thrown)}`, {
        ...place,
        cause: thrown,
      });
    }
    if (thrown.line !== undefined) return thrown;
    const { code, reason, field = place.field, path = place.path, cause, excerpt } = thrown;
    return new XmlError(code, reason, { field, path, cause, excerpt });
  }

  private identify(id: string): void {
    this.ids ??= new Set();
    if (this.ids.has(id))
      throw new XmlError('duplicate-id', `The ID ${quote(id)} is used twice, but IDs must be unique.`);
    this.ids.add(id);
  }
}
