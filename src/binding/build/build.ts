import { XmlError, type XmlErrorCode } from '../../engine/index.js';
import { intendedName } from '../../engine/internal.js';
import { type Bindable, type Binding, bindingOf, isBound } from '../model/binding.js';
import { Descent } from '../plain/descent.js';
import { PLAIN_SCOPE } from '../plain/options.js';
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
import type { Case, Field, Instance } from '../plan/field.js';
import { instanceForData } from '../plan/instance-for-data.js';
import { subtypesOf } from '../plan/type-names.js';
import { isReference } from '../references.js';
import { attempt, Refusal, trialContext } from '../types/trial.js';
import type { XmlLiteral } from './literal.js';

/**
 * Makes an instance from a literal, and instances of the literals inside it. A missing required field or a misspelt
 * one is a compile error. Values are taken as they are, and are checked when the object is written.
 *
 * ```ts
 * const order = build(Order, { id: 'A-1', shipTo: { city: 'York' }, line: [{ sku: 'AB-1234', quantity: 2 }] });
 * ```
 *
 * A nested instance is kept, so `shipTo: build(UkAddress, { ... })` gives a subclass or one case of a choice.
 */
export function build<T extends object>(type: Bindable<T>, fields: NoInfer<XmlLiteral<T>>): T {
  return buildWith(new LiteralBuilder(false), type, fields);
}

/** @internal Like `build`, but refuses every key that is no field, since what is sent would lack it unnoticed. */
export function buildStrictly<T extends object>(type: Bindable<T>, fields: NoInfer<XmlLiteral<T>>): T {
  return buildWith(new LiteralBuilder(true), type, fields);
}

function buildWith<T extends object>(builder: LiteralBuilder, type: Bindable<T>, fields: unknown): T {
  const instance = builder.object(bindingOf(type), fields, undefined);
  builder.finish();
  return instance as T;
}

const NOT_FIELDS = [TYPE_KEY, CASE_KEY, '__proto__', 'constructor'];

class LiteralBuilder {
  private readonly descent = new Descent();
  private readonly instances = new Map<unknown, object>();
  private readonly references: [owner: Instance, key: string][] = [];

  constructor(private readonly isStrict: boolean) {}

  object(declared: Binding, literal: unknown, parent: object | undefined): object {
    const binding = bindingFor(declared, literal);
    if (binding === undefined)
      this.refuse(`Expected the fields of a ${declared.name}, but got ${describeValue(literal)}.`);
    if (literal instanceof binding.type) return literal;
    const plan = planOf(binding, PLAIN_SCOPE);
    if (plan.isAbstract) {
      const example = subtypesOf(binding).find(({ declared }) => !declared.options.abstract)?.name ?? 'Subclass';
      this.refuse(`${binding.name} is abstract. Choose a subclass, as in build(${example}, { ... }).`, 'unknown-type');
    }
    const filled = instanceForData(plan, literal as Instance, parent);
    const instance = this.descent.fill(plan, filled, literal as object, parent, () =>
      this.fill(plan, filled, literal as Instance),
    );
    this.instances.set(literal, instance);
    return instance;
  }

  /** A reference to a literal becomes a reference to the instance that was made of it. */
  finish(): void {
    this.descent.finish();
    for (const [owner, key] of this.references) owner[key] = this.resolve(owner[key]);
  }

  private resolve(value: unknown): unknown {
    return Array.isArray(value) ? value.map((item) => this.resolve(item)) : (this.instances.get(value) ?? value);
  }

  private fill(plan: ClassPlan, instance: Instance, literal: Instance): void {
    for (const field of plan.fields) {
      const { key, label, cases } = field;
      this.descent.keys.push(key);
      this.descent.field = label;
      if (literal[key] !== undefined) instance[key] = this.fieldValue(field, literal[key], instance);
      else if (instance[key] === undefined) fillAbsent(field, instance);
      if (cases[0].kind === 'value' && isReference(cases[0].converter)) {
        if (plan.construct) instance[key] = this.resolve(instance[key]);
        else this.references.push([instance, key]);
      }
      this.descent.keys.pop();
    }
    for (const key of Object.keys(literal)) {
      if (literal[key] === undefined || NOT_FIELDS.includes(key) || plan.fields.some((each) => each.key === key))
        continue;
      if (!(key in instance)) this.refuseMisspelt(plan, key, literal);
      // A property with no binding. One that is only a getter is left as it is.
      Reflect.set(instance, key, literal[key]);
    }
  }

  /** For callers that no compiler checks. */
  private refuseMisspelt({ binding, fields }: ClassPlan, key: string, literal: Instance): void {
    const absent = fields.map((field) => field.key).filter((each) => literal[each] === undefined);
    const meant = intendedName(key, absent);
    if (meant === undefined && !this.isStrict) return;
    this.descent.keys.push(key);
    this.descent.field = binding.name;
    const hint = meant
      ? `Did you mean "${meant}"?`
      : `It has ${fields.map((field) => field.key).join(', ') || 'none'}.`;
    this.refuse(`${binding.name} has no field "${key}". ${hint}`, 'unknown-content');
  }

  private fieldValue(field: Field, value: unknown, owner: Instance): unknown {
    if (field.shape === 'single') return this.item(field, value, owner);
    const itemAt = (key: string | number, item: unknown): unknown => {
      this.descent.keys.push(key);
      const built = field.values ? this.fieldValue(field.values, item, owner) : this.item(field, item, owner);
      this.descent.keys.pop();
      return built;
    };
    if (field.shape === 'list') {
      if (!Array.isArray(value)) this.refuse(`Expected an array, but got ${describeValue(value)}.`);
      return value.map((item, index) => itemAt(index, item));
    }
    const entries = value instanceof Map ? [...value] : isPlainObject(value) ? Object.entries(value) : undefined;
    if (entries === undefined) this.refuse(`Expected a Map or an object, but got ${describeValue(value)}.`);
    return new Map(entries.map(([key, item]) => [key, itemAt(key, item)]));
  }

  private item(field: Field, item: unknown, owner: Instance): unknown {
    const { mixed, named } = field.options;
    if (item === null || (mixed && typeof item === 'string')) return item;
    this.descent.field = field.label;
    const choice = chooseCase(field, item) ?? this.refuse(noCaseReason(field, item));
    const given = named ? (item as Instance).value : item;
    const isObject = choice.kind === 'object' && given !== null;
    if (isObject && !named && field.cases.length > 1) this.refuseAmbiguous(field, choice, given as object);
    const value = isObject ? this.object(choice.binding, given, owner) : given;
    return named ? { name: choice.name, value } : value;
  }

  /** A literal that fits two classes of a choice equally well would otherwise become the wrong element unnoticed. */
  private refuseAmbiguous(field: Field, chosen: Case & { kind: 'object' }, literal: object): void {
    if (isBound(literal.constructor)) return;
    for (const rival of field.cases) {
      if (rival.kind !== 'object' || rival.binding === chosen.binding) continue;
      if (chooseCase(field, literal, rival.name) !== rival) continue;
      const [first, second] = [chosen.binding.name, rival.binding.name];
      this.refuse(`The literal fits both ${first} and ${second}. Say which it is, as in build(${first}, { ... }).`);
    }
  }

  private refuse(reason: string, code: XmlErrorCode = 'invalid-value'): never {
    throw new XmlError(code, reason, this.descent.location);
  }
}

/** Gives a field what reading gives it when the document lacks it. */
function fillAbsent({ key, shape, options, path, absent, cases: [only] }: Field, instance: Instance): void {
  const text = options.default;
  if (shape !== 'single') instance[key] = shape === 'map' ? new Map() : [];
  else if (absent !== undefined) instance[key] = absent;
  else if (text !== undefined && only.kind === 'value' && path.branches[0].attribute !== undefined) {
    const value = attempt(() => only.converter.parse(text, trialContext()));
    if (!(value instanceof Refusal)) instance[key] = value;
  }
}
