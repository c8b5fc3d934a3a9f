import { type Binding, decoratedBinding, isBound } from '../model/binding.js';
import { attempt, Refusal, trialContext } from '../types/trial.js';
import { planOf } from './class-plan.js';
import type { Case, Field, Instance } from './field.js';
import { discriminatorOf, nameText } from './field-paths.js';
import { subtypesOf } from './type-names.js';

/** In plain data, the keys that say which case of a choice, and which subtype, an object is. */
export const CASE_KEY = '$case';
export const TYPE_KEY = '$type';

export function isObject(value: unknown): value is Instance {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether an object is of no class. */
export function isPlainObject(value: unknown): value is Instance {
  return isObject(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;
}

/** Whether a value has the shape of an `AnyElement`, as its copies and its JSON do too. */
export function isAnyElement(value: unknown): boolean {
  return isObject(value) && typeof value.localName === 'string' && Array.isArray(value.children);
}

/**
 * The case of a field that an item belongs to. Among those that fit equally, `preferred` wins, and else the first.
 * `accepts` says whether a simple type can hold the item.
 */
export function chooseCase(field: Field, item: unknown, preferred?: string, accepts = canFormat): Case | undefined {
  if (field.cases[0].name === undefined) return field.cases[0];
  const said = isObject(item) ? item[field.options.named ? 'name' : CASE_KEY] : undefined;
  if (field.options.named || said !== undefined) return field.cases.find(({ name }) => name === said);
  let best: Case | undefined;
  let bestFit = 0;
  for (const choice of field.cases) {
    const byType =
      item === null ? 1 : choice.kind === 'value' ? Number(accepts(choice, item)) : fitOf(choice, item, field);
    const fit = byType > 0 && namesCase(field, choice, item) ? byType + NAMED_FIT : byType;
    if (fit > bestFit || (fit === bestFit && fit > 0 && choice.name === preferred)) [best, bestFit] = [choice, fit];
  }
  return best;
}

/** More than any depth of inheritance gives. */
const NAMED_FIT = 1000;

/** Whether an object binds the discriminating attribute itself, and has this case's value for it. */
function namesCase({ options: { by }, scope, cases }: Field, choice: Case, item: unknown): boolean {
  if (by === undefined || choice.kind !== 'object' || !isObject(item)) return false;
  const wanted = nameText(discriminatorOf(by));
  const own = planOf(choice.binding, scope).fields.find(({ path }) =>
    path.branches.some(({ steps, attribute }) => steps.length === 0 && attribute && nameText(attribute) === wanted),
  );
  if (own === undefined) return false;
  const value = item[own.key] === undefined ? undefined : String(item[own.key]);
  return choice.name === (cases.some(({ name }) => name === value) ? value : '*');
}

function canFormat({ converter }: Extract<Case, { kind: 'value' }>, item: unknown): boolean {
  return !(attempt(() => converter.format(item, trialContext())) instanceof Refusal);
}

/** 0 if the item does not fit. A nearer class, or for a plain object fewer stray keys, fits better. */
function fitOf(choice: Case, item: unknown, { scope }: Field): number {
  if (choice.kind !== 'object') {
    if (!isAnyElement(item)) return 0;
    const names = choice.path.branches.map(({ steps }) => steps.at(-1)?.name.localName);
    return names.includes((item as Instance).localName as string) ? 3 : names.includes('*') ? 2 : 1;
  }
  const { binding } = choice;
  if (item instanceof binding.type) return 1 + binding.lineage.length;
  if (!isPlainObject(item)) return isObject(item) && subtypeFor(binding, item) ? 1 : 0;
  const known = new Set(planOf(subtypeFor(binding, item) ?? binding, scope).fields.map(({ key }) => key));
  const keys = Object.keys(item).filter((key) => key !== TYPE_KEY);
  const strays = keys.filter((key) => !known.has(key)).length;
  return strays > 0 && strays === keys.length ? 0 : 1 / (1 + strays);
}

function subtypeFor(declared: Binding, object: Instance): Binding | undefined {
  const name = object[TYPE_KEY];
  return subtypesOf(declared).find((subtype) =>
    name === undefined ? subtype.type === object.constructor : plainTypeName(declared, subtype) === name,
  );
}

/** The `$type` of a subtype: its name, after its namespace if another has that name too. */
export function plainTypeName(declared: Binding, subtype: Binding): string | undefined {
  const named = subtype.declarerOf('name');
  const name = named?.declared.options.name;
  const isShared = [declared, ...subtypesOf(declared)].some(
    (each) => each !== named && each.declared.options.name === name,
  );
  return isShared ? `[${named?.declarerOf('xmlns')?.declared.options.xmlns ?? ''}]${name}` : name;
}

/** The binding of an object where another is declared: that one or a subclass's. `undefined` if it does not belong. */
export function bindingFor(declared: Binding, object: unknown): Binding | undefined {
  if (!isObject(object)) return undefined;
  const type = Object.getPrototypeOf(object)?.constructor;
  if (type === declared.type) return declared;
  const subtype = subtypeFor(declared, object);
  if (subtype !== undefined) return subtype;
  if (object instanceof declared.type) {
    const own = decoratedBinding(type);
    return own?.lineage.includes(declared) ? own : declared;
  }
  const name = object[TYPE_KEY];
  if (name !== undefined && name !== declared.declarerOf('name')?.declared.options.name) return undefined;
  // An object of an unbound class, such as a row from a database, is taken by its shape. A Date or a Map is not.
  return isBound(type) || Object.prototype.toString.call(object) !== '[object Object]' ? undefined : declared;
}

/** What a value is, for a message. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (Array.isArray(value)) return 'an array';
  if (!isPlainObject(value)) return `an instance of ${value.constructor?.name}`;
  const said = value[TYPE_KEY] ?? value[CASE_KEY];
  return said === undefined ? `an object with { ${Object.keys(value).slice(0, 5).join(', ')} }` : `a ${String(said)}`;
}

/** Why an item is none of a field's cases. */
export function noCaseReason({ cases, options }: Field, item: unknown): string {
  const names = cases.map(({ name }) => `'${name}'`).join(', ');
  if (!options.named) return `Expected a value of one of the cases ${names}, but got ${describeValue(item)}.`;
  const found = isObject(item) && typeof item.name === 'string' ? `the name '${item.name}'` : describeValue(item);
  return `Expected { name, value } with one of the names ${names}, but got ${found}.`;
}
