import { XmlError } from '../../engine/index.js';
import { messageOf, quote, trimSpace } from '../../engine/internal.js';
import { type Bindable, type Binding, bindingOf } from '../model/binding.js';
import { addNilAttributes } from '../nil-attributes.js';
import {
  bindingFor,
  CASE_KEY,
  chooseCase,
  describeValue,
  isPlainObject,
  noCaseReason,
  TYPE_KEY,
} from '../plan/choose-case.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import type { Case, Field, Instance, ValueCase } from '../plan/field.js';
import { givenRoots } from '../plan/given-roots.js';
import { instanceForData } from '../plan/instance-for-data.js';
import { refuseMisspelt } from '../plan/misspelt-key.js';
import { handOnId, isReference, Reference, resolveEarlierReferences, resolveReferences } from '../references.js';
import type { Converter } from '../types/converter.js';
import { valueFromPlain, valueToPlain } from '../types/plain-value.js';
import { attempt, Refusal, trialContext } from '../types/trial.js';
import { anyAttribute, anyElement } from './any-from-plain.js';
import { Descent } from './descent.js';
import { checkPlainOptions, NIL_KEY, PLAIN_SCOPE, type PlainOptions } from './options.js';
import { acceptedOf } from './transformer.js';

/**
 * Makes an instance from data such as `toPlain` gives: nested classes, dates, big integers, bytes and maps included.
 * It honours class-transformer's `@Expose`, `@Exclude` and `@Transform`. A value that does not convert is an
 * `XmlError`, whose `path` is its place in the data. A field that the data lacks keeps its initial value.
 */
export function fromPlain<T extends object>(type: Bindable<T>, data: unknown, options: PlainOptions = {}): T {
  const builder = new Builder(options);
  const binding = bindingOf(type);
  const instance = builder.object(binding, data, undefined);
  if (!(instance instanceof binding.type)) givenRoots.set(instance, binding);
  builder.finish();
  return instance as T;
}

class Builder {
  private readonly descent = new Descent();
  private readonly ids = new Map<string, object>();
  private readonly waiting = new Map<Instance, Set<string>>();

  constructor(private readonly options: PlainOptions) {
    checkPlainOptions(options ?? {});
  }

  object(declared: Binding, data: unknown, parent: object | undefined): object {
    const binding = bindingFor(declared, data);
    if (binding === undefined) this.refuse(`Expected the data of a ${declared.name}, but got ${describeValue(data)}.`);
    // A transform has made the instance already.
    if (parent !== undefined && data instanceof binding.type) return data;
    const plan = planOf(binding, PLAIN_SCOPE);
    const { [TYPE_KEY]: _type, [CASE_KEY]: _case, [NIL_KEY]: nils, ...own } = data as Instance;
    const filled = instanceForData(plan, own, parent);
    const instance = this.descent.fill(plan, filled, data as object, parent, () => this.fill(plan, filled, own));
    if (nils !== undefined) this.noteNilAttributes(instance, nils);
    if (plan.construct) handOnId(plan.fields, filled, instance, this.ids);
    return instance;
  }

  private noteNilAttributes(owner: object, data: unknown): void {
    try {
      for (const [key, items] of Object.entries(data as Record<string, unknown[][]>)) {
        for (const attributes of items) addNilAttributes(owner, key, attributes.map(anyAttribute), true);
      }
    } catch (cause) {
      this.refuse(`Expected ${NIL_KEY} to have, for each null of a field, a list of { localName, value }.`, cause);
    }
  }

  private fill(plan: ClassPlan, instance: Instance, data: Instance): void {
    const accepted = acceptedOf(plan, data, this.options);
    const given = new Set(accepted.map(([key]) => key));
    for (const [key, value] of accepted) {
      const field = plan.fields.find((each) => each.key === key);
      if (field === undefined && !(key in instance))
        refuseMisspelt(plan, key, (name) => given.has(name), this.descent.location.path);
      // JSON has null where an optional field has nothing.
      if (field && value === null && !(field.options.nillable && field.shape === 'single')) continue;
      this.descent.keys.push(key);
      instance[key] = field ? this.fieldValue(field, value, instance) : value;
      if (field?.options.id) this.identify(trimSpace(String(instance[key])), instance);
      this.descent.keys.pop();
    }
    for (const { shape, key, absent } of plan.fields) {
      if (shape !== 'single') instance[key] ??= shape === 'map' ? new Map() : [];
      else if (absent !== undefined) instance[key] ??= absent;
    }
    if (plan.construct) resolveEarlierReferences(plan.fields, instance, this.ids);
  }

  finish(): void {
    this.descent.finish();
    for (const [object, keys] of this.waiting)
      for (const key of keys) object[key] = resolveReferences(object[key], this.ids);
  }

  private fieldValue(field: Field, data: unknown, owner: Instance): unknown {
    this.descent.field = field.label;
    if (field.shape === 'single') return this.item(field, data, owner, field.key);
    const isMap = field.shape === 'map';
    if (isMap ? !(data instanceof Map || isPlainObject(data)) : !Array.isArray(data)) {
      this.refuse(`Expected ${isMap ? 'an object' : 'an array'}, but got ${describeValue(data)}.`);
    }
    const items = new Map<string | number, unknown>(
      isPlainObject(data) ? Object.entries(data) : (data as unknown[]).entries(),
    );
    for (const [key, item] of items) {
      this.descent.keys.push(key);
      items.set(
        key,
        field.values ? this.fieldValue(field.values, item, owner) : this.item(field, item, owner, field.key),
      );
      this.descent.keys.pop();
    }
    return isMap ? items : [...items.values()];
  }

  private item(field: Field, data: unknown, owner: Instance, key: string): unknown {
    const { mixed, named, nillable } = field.options;
    this.descent.field = field.label;
    if (mixed && typeof data === 'string') return data;
    const choice =
      chooseCase(field, data, undefined, isPlainFormOf) ??
      chooseCase(field, data, undefined, canConvert) ??
      this.refuse(noCaseReason(field, data));
    const given = named ? (data as Instance).value : data;
    const value = given === null && nillable ? null : this.content(choice, given, owner);
    if (choice.kind === 'value' && isReference(choice.converter)) {
      this.waiting.set(owner, (this.waiting.get(owner) ?? new Set()).add(key));
    }
    return named ? { name: choice.name, value } : value;
  }

  private content(choice: Case, data: unknown, owner: object): unknown {
    if (choice.kind === 'object') return this.object(choice.binding, data, owner);
    try {
      if (choice.kind === 'value') return this.value(choice.converter, data);
      return choice.kind === 'any-element' ? anyElement(data) : anyAttribute(data);
    } catch (cause) {
      const found = typeof data === 'string' ? quote(data) : describeValue(data);
      return this.refuse(`Cannot convert ${found}. ${messageOf(cause)}`, cause);
    }
  }

  private value(converter: Converter<unknown>, data: unknown): unknown {
    if (isReference(converter) && typeof data === 'string') {
      const { location } = this.descent;
      const fail = (reason: string): never => {
        throw new XmlError('dangling-reference', reason, location);
      };
      const context = {
        ...trialContext(),
        resolveId: (id: string, target: Binding) => new Reference(id, target, fail),
      };
      return converter.parse(data, context);
    }
    const value = attempt(() => valueFromPlain(converter, data));
    if (!(value instanceof Refusal)) return value;
    // A transform may have made the value already.
    const isMade = typeof data === 'bigint' || (typeof data === 'object' && data !== null);
    if (isMade && !(attempt(() => converter.format(data, trialContext())) instanceof Refusal)) return data;
    throw value.error;
  }

  private identify(id: string, instance: object): void {
    if (this.ids.has(id)) {
      const { location } = this.descent;
      throw new XmlError('duplicate-id', `The ID ${quote(id)} is used twice, but IDs must be unique.`, location);
    }
    this.ids.set(id, instance);
  }

  private refuse(reason: string, cause?: unknown): never {
    throw new XmlError('invalid-value', reason, { ...this.descent.location, cause });
  }
}

function canConvert({ converter }: ValueCase, data: unknown): boolean {
  return !(attempt(() => valueFromPlain(converter, data)) instanceof Refusal);
}

/** Whether the data is just what `toPlain` makes of some value of the type: `5` is a number's, and `"5"` is not. */
function isPlainFormOf({ converter }: ValueCase, data: unknown): boolean {
  return attempt(() => valueToPlain(converter, valueFromPlain(converter, data))) === data;
}
