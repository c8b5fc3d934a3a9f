import { XmlError, type XmlErrorCode } from '../../engine/index.js';
import { codePointName, isCharacter, messageOf, quote, trimSpace } from '../../engine/internal.js';
import type { Binding } from '../model/binding.js';
import { Descent } from '../plain/descent.js';
import { PLAIN_SCOPE } from '../plain/options.js';
import {
  bindingFor,
  chooseCase,
  describeValue,
  isAnyElement,
  isPlainObject,
  noCaseReason,
} from '../plan/choose-case.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import type { Field, Instance } from '../plan/field.js';
import type { Converter } from '../types/converter.js';
import { attempt, Refusal, trialContext } from '../types/trial.js';
import { absenceReason, countReason, mayBeAbsent } from './occurrences.js';

/** What a caller of `dataProblems` decides. */
export interface CheckOptions {
  /** For converters. */
  readonly user?: unknown;
  /** Whether the fields with `readOnly` are checked too. */
  readonly readOnly?: boolean;
  /** Of a list that can be read only once: the index and the item that was last taken from it, if any. */
  lastItem?(list: object): readonly [index: number, item: unknown] | undefined;
  /** Called before an object is checked. `false` passes over the object and all that it holds. */
  enter?(plan: ClassPlan, object: Instance, parent: object | undefined): boolean;
  /** Called after it, if no problem has been found so far. An `XmlError` that it throws is a problem. */
  leave?(plan: ClassPlan, object: Instance, parent: object | undefined): void;
}

/** An error is costly to make, and nobody reads this many. */
const MOST_PROBLEMS = 1000;

/**
 * All that keeps an object from being a value of its class: missing fields, wrong types, facets, counts and choices.
 * Each error's `path` is a path in the data, such as `lines[2].price`.
 */
export function dataProblems(binding: Binding, object: unknown, options: CheckOptions = {}): XmlError[] {
  const checker = new DataChecker(options);
  checker.object(binding, object, undefined);
  checker.descent.finish();
  return checker.problems;
}

class DataChecker {
  readonly descent = new Descent();
  readonly problems: XmlError[] = [];
  private readonly ids = new Set<string>();

  constructor(private readonly options: CheckOptions) {}

  object(declared: Binding, value: unknown, parent: object | undefined): void {
    const binding = bindingFor(declared, value);
    if (binding === undefined) {
      this.report('invalid-value', `Expected an instance of ${declared.name}, but got ${describeValue(value)}.`);
      return;
    }
    const plan = planOf(binding, PLAIN_SCOPE);
    const object = value as Instance;
    if (plan.isAbstract) this.report('invalid-value', `${binding.name} is abstract. Give one of its subclasses.`);
    if (this.options.enter?.(plan, object, parent) === false) return;
    this.reporting(() => this.descent.into(object, () => this.fields(plan, object, parent)));
  }

  private fields(plan: ClassPlan, object: Instance, parent: object | undefined): void {
    for (const check of plan.choices) this.reporting(() => check(object));
    for (const field of plan.fields) {
      if (this.problems.length >= MOST_PROBLEMS) return;
      if (field.options.readOnly && !this.options.readOnly) continue;
      this.descent.field = field.label;
      this.descent.keys.push(field.key);
      if (field.shape === 'single') this.single(plan, field, object);
      else this.several(field, object, object[field.key]);
      this.descent.keys.pop();
    }
    if (this.problems.length === 0) this.reporting(() => this.options.leave?.(plan, object, parent));
  }

  private single(plan: ClassPlan, field: Field, owner: Instance): void {
    const { key, options } = field;
    const value = owner[key];
    if (value === undefined || (value === null && !options.nillable)) {
      if (!mayBeAbsent(plan, field)) this.report('missing-field', absenceReason(field, value));
    } else if (options.max === 0) {
      this.report('wrong-count', `'${field.path.text}' is not allowed here, so the field must have no value.`);
    } else {
      this.item(field, value, owner);
    }
  }

  private several(field: Field, owner: Instance, value: unknown): void {
    let items = itemsOf(field, value);
    if (items === undefined) {
      const expected = field.shape === 'map' ? 'a Map' : 'a list';
      this.report('invalid-value', `Expected ${expected}, but got ${describeValue(value)}.`);
      return;
    }
    if (items === 'unknown') {
      const last = this.options.lastItem?.(value as object);
      items = last ? [[...last]] : [];
    } else {
      const reason = countReason(field, items.length);
      if (reason) this.report('wrong-count', reason);
    }
    const itemField = field.values ?? field;
    for (const [key, item] of items) {
      if (this.problems.length >= MOST_PROBLEMS) return;
      this.descent.field = field.label;
      this.descent.keys.push(key);
      if (field.values?.shape === 'list') this.several(itemField, owner, item);
      else this.item(itemField, item, owner);
      this.descent.keys.pop();
    }
  }

  private item(field: Field, item: unknown, owner: Instance): void {
    const { mixed, named, nillable } = field.options;
    const isText = mixed && typeof item === 'string';
    const choice = isText ? undefined : chooseCase(field, item);
    const value = named && choice ? (item as Instance).value : item;
    if (isText) this.characters(item);
    else if (choice === undefined) this.report('invalid-value', noCaseReason(field, item));
    else if (value === null && nillable) return;
    else if (value === undefined || value === null)
      this.report('invalid-value', `Expected a value, but an item is ${value}.`);
    else if (choice.kind === 'object') this.object(choice.binding, value, owner);
    else if (choice.kind === 'value') this.value(field, choice.converter, value);
    else if (choice.kind === 'any-element' && !isAnyElement(value)) {
      this.report('invalid-value', `Expected an AnyElement, but got ${describeValue(value)}.`);
    }
  }

  private value({ options }: Field, converter: Converter<unknown>, value: unknown): void {
    if (value === converter.absent) return;
    const text = attempt(() => converter.format(value, { ...trialContext(), user: this.options.user }));
    if (text instanceof Refusal) {
      this.report('invalid-value', `Cannot write the value. ${messageOf(text.error)}`, text.error);
      return;
    }
    this.characters(String(text));
    if (!options.id) return;
    const id = trimSpace(text);
    if (this.ids.has(id)) this.report('duplicate-id', `The ID ${quote(id)} is used twice, but IDs must be unique.`);
    this.ids.add(id);
  }

  private characters(text: string): void {
    for (let at = 0; at < text.length; at++) {
      const code = text.codePointAt(at) as number;
      if (code > 0xffff) at++;
      if (isCharacter(code, '1.0')) continue;
      const around = quote(text.slice(Math.max(0, at - 20), at + 20));
      this.report(
        'invalid-character',
        `XML cannot hold ${codePointName(code)} at index ${at} of the value: ${around}. Remove it, or encode the value, as base64 for example.`,
      );
      return;
    }
  }

  /** Takes an error about the data for a problem. A mistake in the model is thrown on. */
  private reporting(step: () => void): void {
    const result = attempt(step);
    if (!(result instanceof Refusal)) return;
    const { error } = result;
    if (!(error instanceof XmlError)) throw error;
    this.problems.push(new XmlError(error.code, error.reason, { ...error, path: this.descent.location.path }));
  }

  private report(code: XmlErrorCode, reason: string, cause?: unknown): void {
    this.problems.push(new XmlError(code, reason, { ...this.descent.location, cause }));
  }
}

/** The items by index or key; `'unknown'` for an iterable that may have been used up; `undefined` for anything else. */
function itemsOf({ shape }: Field, value: unknown): [string | number, unknown][] | 'unknown' | undefined {
  if (value === undefined || value === null) return [];
  if (shape === 'map')
    return value instanceof Map ? [...value] : isPlainObject(value) ? Object.entries(value) : undefined;
  if (Array.isArray(value) || value instanceof Set) return [...[...value].entries()];
  return typeof value === 'object' && (Symbol.iterator in value || Symbol.asyncIterator in value)
    ? 'unknown'
    : undefined;
}
