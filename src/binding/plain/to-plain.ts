import { XmlError } from '../../engine/index.js';
import { messageOf } from '../../engine/internal.js';
import { type Bindable, Binding, bindingOf, isBound } from '../model/binding.js';
import { nilAttributesOf } from '../nil-attributes.js';
import {
  bindingFor,
  CASE_KEY,
  chooseCase,
  isObject,
  isPlainObject,
  plainTypeName,
  TYPE_KEY,
} from '../plan/choose-case.js';
import { planOf } from '../plan/class-plan.js';
import type { Case, Field, Instance } from '../plan/field.js';
import { givenRoots } from '../plan/given-roots.js';
import { hadType } from '../preserve/journal.js';
import { converterOf } from '../types/built-in.js';
import { valueToPlain } from '../types/plain-value.js';
import { attempt, Refusal, trialContext } from '../types/trial.js';
import { Descent } from './descent.js';
import { checkPlainOptions, define, NIL_KEY, PLAIN_SCOPE, type PlainOptions } from './options.js';
import { exposedOf } from './transformer.js';

/** The same as `toPlain(instance)`, by the class or the binding that is given. */
export function toPlain<T extends object>(
  type: Bindable<T>,
  instance: T,
  options?: PlainOptions,
): Record<string, unknown>;
/** Turns each instance into JSON-ready data. */
export function toPlain(instances: readonly object[], options?: PlainOptions): Record<string, unknown>[];
/**
 * Turns an instance into JSON-ready data: dates, big integers, URLs and bytes become strings, and maps objects.
 * It honours class-transformer's `@Expose`, `@Exclude` and `@Transform`. `fromPlain` is its inverse.
 */
export function toPlain(instance: object, options?: PlainOptions): Record<string, unknown>;
export function toPlain(first: unknown, second?: unknown, third?: PlainOptions): unknown {
  const hasType = typeof first === 'function' || first instanceof Binding;
  const flattener = new Flattener((hasType ? third : second) ?? {});
  const plain = hasType ? flattener.object(bindingOf(first), second) : flattener.anything(first);
  flattener.descent.finish();
  return plain;
}

/** The class that an object with no field around it is told from by `$type`. */
function declaredFor(binding: Binding, object: object): Binding {
  const { lineage } = binding;
  if (hadType(object) || givenRoots.has(object)) return lineage[0];
  return lineage.findLast(({ declared }) => declared.root !== undefined) ?? binding;
}

class Flattener {
  readonly descent = new Descent();

  constructor(private readonly options: PlainOptions) {
    checkPlainOptions(options);
  }

  /** A value that no field describes, such as the result of a transform. */
  anything(value: unknown): unknown {
    if (value === null || value === undefined) return value;
    const { constructor: type } = Object.getPrototypeOf(value) ?? {};
    const converter = converterOf(value instanceof Uint8Array ? Uint8Array : type);
    if (converter) return valueToPlain(converter, value);
    if (typeof value !== 'object') return undefined;
    if (isBound(type)) {
      return this.object(declaredFor(bindingOf(type), value), value);
    }
    if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON();
    const isList = Array.isArray(value) || value instanceof Set;
    const plain = isList ? [] : {};
    this.descent.into(value, () => {
      for (const [key, item] of value instanceof Map ? value : Object.entries(isList ? [...value] : value)) {
        if (item !== undefined) define(plain, String(key), this.anything(item));
      }
    });
    return plain;
  }

  object(declared: Binding, instance: unknown, choice?: string): unknown {
    const binding = isPlainObject(instance) ? undefined : bindingFor(declared, instance);
    if (binding === undefined) return this.anything(instance);
    const plain: Instance = choice === undefined ? {} : { [CASE_KEY]: choice };
    if (binding.declarerOf('name') !== declared.declarerOf('name')) plain[TYPE_KEY] = plainTypeName(declared, binding);
    this.descent.into(instance as object, () => {
      for (const { name, value, field } of exposedOf(planOf(binding, PLAIN_SCOPE), instance as object, this.options)) {
        if (value !== undefined) define(plain, name, field ? this.fieldValue(field, value) : value);
        if (field?.options.nillable) this.addNilAttributes(plain, instance as object, field.key, value);
      }
    });
    return plain;
  }

  private addNilAttributes(plain: Instance, owner: object, key: string, value: unknown): void {
    const noted = nilAttributesOf(owner, key)?.items;
    if (noted === undefined) return;
    const nils = [value].flat().filter((item) => item === null || (isPlainObject(item) && item.value === null));
    const items = nils.map((_, index) => noted[index] ?? []);
    if (items.every(({ length }) => length === 0)) return;
    plain[NIL_KEY] = { ...(plain[NIL_KEY] as object), [key]: this.anything(items) };
  }

  private fieldValue(field: Field, value: unknown): unknown {
    if (field.shape === 'list' && Array.isArray(value)) return value.map((item) => this.item(field, item));
    if (field.shape !== 'map' || !(value instanceof Map)) return this.item(field, value);
    return Object.fromEntries([...value].map(([key, item]) => [key, this.fieldValue(field.values as Field, item)]));
  }

  private item(field: Field, item: unknown): unknown {
    this.descent.field = field.label;
    const isText = field.options.mixed && typeof item === 'string';
    const choice = isText || item === null || field.shape === 'map' ? undefined : chooseCase(field, item);
    if (choice === undefined) return this.anything(item);
    if (!field.options.named || !isObject(item)) return this.content(choice, item, field.cases.length > 1);
    return { name: item.name, value: this.content(choice, item.value, false) };
  }

  private content(choice: Case, value: unknown, saysCase: boolean): unknown {
    if (choice.kind === 'object') return this.object(choice.binding, value, saysCase ? choice.name : undefined);
    // A transform may have made a value of another type.
    const fits =
      choice.kind === 'value' &&
      value !== null &&
      !(attempt(() => choice.converter.format(value, trialContext())) instanceof Refusal);
    try {
      return fits ? valueToPlain(choice.converter, value) : this.anything(value);
    } catch (cause) {
      if (cause instanceof XmlError) throw cause;
      throw new XmlError('invalid-value', messageOf(cause), { field: this.descent.field, cause });
    }
  }
}
