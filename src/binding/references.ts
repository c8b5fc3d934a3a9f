import { trimSpace } from '../engine/internal.js';
import { type Bindable, Binding, bindingOf, decoratedBinding } from './model/binding.js';
import type { Field, Instance } from './plan/field.js';
import type { Converter } from './types/converter.js';
import { wrongType } from './types/wrong-type.js';

/** What the contexts that xmlbind gives converters can do besides: it is how references find their objects. */
export interface ReferenceContext {
  /** The object that has this ID, or a `Reference` until it is known. */
  resolveId(id: string, target: Binding): unknown;
  /** Notes that the document must hold this object. */
  referTo(id: string, object: object): void;
}

/** Stands in for an object whose ID has not been read yet. */
export class Reference {
  constructor(
    readonly id: string,
    readonly target: Binding,
    /** Reports that the reference leads nowhere. */
    readonly fail: (reason: string) => void,
  ) {}

  /** The object, or `undefined` once the fault has been reported. */
  resolve(ids: ReadonlyMap<string, object>, searched: string): object | undefined {
    const object = ids.get(this.id);
    if (object instanceof this.target.type) return object;
    const found = object ? `it is the ID of a ${object.constructor.name}` : `nothing ${searched} has that ID`;
    this.fail(`Expected ${JSON.stringify(this.id)} to refer to a ${this.target.name}, but ${found}.`);
    return undefined;
  }
}

/** Puts objects in the place of references, in a value of any of the shapes that a field has. */
export function resolveReferences(
  value: unknown,
  ids: ReadonlyMap<string, object>,
  searched = 'in the document',
): unknown {
  if (value instanceof Reference) return value.resolve(ids, searched);
  if (Array.isArray(value))
    return value.map((item) => resolveReferences(item, ids, searched)).filter((item) => item !== undefined);
  if (value instanceof Map) for (const [key, item] of value) value.set(key, resolveReferences(item, ids, searched));
  else if (isNamed(value)) value.value = resolveReferences(value.value, ids, searched);
  return value;
}

/** Whether a field's values are references. */
export function holdsReferences(field: Field): boolean {
  return (field.values ?? field).cases.some((each) => each.kind === 'value' && isReference(each.converter));
}

/** The values for a class's `construct` cannot wait for the end of the document, so their references are resolved now. */
export function resolveEarlierReferences(
  fields: readonly Field[],
  values: Instance,
  ids: ReadonlyMap<string, object> | undefined,
): void {
  for (const field of fields) {
    if (values[field.key] === undefined || !holdsReferences(field)) continue;
    values[field.key] = resolveReferences(values[field.key], ids ?? new Map(), 'before this immutable object');
  }
}

/** Gives the ID that some values have to the instance that has been made of them. */
export function handOnId(
  fields: readonly Field[],
  values: Instance,
  instance: object,
  ids: Map<string, object> | undefined,
): void {
  for (const { key, options } of fields) {
    const id = options.id && trimSpace(String(values[key]));
    if (id && ids?.get(id) === values) ids.set(id, instance);
  }
}

/** Whether an item of a list is the `{ name, value }` that the option `named` makes. */
export function isNamed(item: unknown): item is { value: unknown } {
  return item?.constructor === Object && Object.hasOwn(item, 'value');
}

function idOf(object: unknown, target: Binding): string {
  if (typeof object !== 'object' || object === null) throw wrongType(`a ${target.name}`, object);
  const own = target.subtypes.find(({ type }) => type === object.constructor) ?? decoratedBinding(object.constructor);
  const fields = [target, own]
    .flatMap((binding) => binding?.lineage ?? [])
    .flatMap(({ declared }) => [...declared.fields]);
  const key = fields.find(([, { options }]) => options.id)?.[0];
  if (key === undefined) throw new Error(`${target.name} has no ID. Add { id: true } to one of its fields.`);
  const id: unknown = Reflect.get(object, key);
  if (id === undefined || id === null) throw new Error(`The ${target.name} that it refers to has no ${key}.`);
  return trimSpace(String(id));
}

/**
 * The type of an ID that is read as the object that it identifies, which may come later in the document.
 *
 * ```ts
 * @XmlAttr('manager', idRef(() => Person)) manager!: Person;
 * ```
 */
export function idRef<T extends object>(target: () => Bindable<T>): Converter<T> {
  return {
    name: 'idRef',
    parse: (id, context) => (context as unknown as ReferenceContext).resolveId(id, targetOf(target)) as T,
    format(object, context) {
      const id = idOf(object, targetOf(target));
      (context as Partial<ReferenceContext>).referTo?.(id, object);
      return id;
    },
    derivation: { prepare: () => targetOf(target) },
  };
}

/** The same as {@link idRef}, for several IDs with white space between them. */
export function idRefs<T extends object>(target: () => Bindable<T>): Converter<T[]> {
  const one = idRef(target);
  return {
    name: 'idRefs',
    text: 'verbatim',
    parse: (text, context) => (text.match(/[^ \t\r\n]+/g) ?? []).map((id) => one.parse(id, context)),
    format(objects, context) {
      if (!Array.isArray(objects)) throw wrongType('an array', objects);
      return objects.map((object) => one.format(object, context)).join(' ');
    },
    derivation: one.derivation,
  };
}

/** Whether a converter is one of these two. */
export function isReference({ name }: Converter<unknown>): boolean {
  return name === 'idRef' || name === 'idRefs';
}

/** The target need not be bound itself: a common base class will do. */
function targetOf(target: () => Bindable): Binding {
  const type = target();
  if (typeof type !== 'function') return bindingOf(type);
  try {
    return bindingOf(type);
  } catch {
    return new Binding(type, { fields: new Map(), options: {} }, undefined);
  }
}
