import type { AnyAttribute } from '../any-content.js';
import type { ValueOf, ValueType } from '../types/built-in.js';
import type { Bindable, Binding, Class, FieldDeclaration } from './binding.js';

/** The cases of a choice: a class or a simple type for each element name, or for each value of an attribute. */
export type Cases = { readonly [name: string]: Bindable | ValueType };

/** An item of a choice with `named: true`. `Named<{ a: number; b: string }>` is an `a` or a `b`, with its value. */
export type Named<Values> = { [Name in keyof Values]: { name: Name; value: Values[Name] } }[keyof Values];

/** Means `T`. As a field's type it keeps `emitDecoratorMetadata` from naming a class that is not defined yet. */
export type Related<T> = T;

/** A type, or a list of it. */
export type OneOrList<T> = T | readonly [T];

/**
 * The class in a type, if it can be made without arguments. That is more likely a bound class, which needs `@XmlTag`,
 * than one whose converter is registered.
 */
type BoundClassIn<Type> = Extract<
  Exclude<Type extends readonly [infer Each] ? Each : Type, ValueType | typeof AnyAttribute>,
  abstract new () => unknown
>;

type ItemOf<T> = T extends ValueType
  ? ValueOf<T>
  : T extends typeof AnyAttribute
    ? AnyAttribute
    : T extends Class<infer Instance>
      ? Instance
      : T extends Binding<infer Instance>
        ? Instance
        : never;

type Nil<Options> = Options extends { readonly nillable: true } ? null : never;

type Choice<T, Options> = Options extends { readonly named: true }
  ? Named<{ -readonly [Name in keyof T]: ItemOf<T[Name]> | Nil<Options> }>
  : ItemOf<T[keyof T]> | Nil<Options>;

type Item<T, Options> =
  | (T extends Bindable | ValueType ? ItemOf<T> | Nil<Options> : Choice<T, Options>)
  | (Options extends { readonly mixed: true } ? string : never);

/** What reading puts into a field that is bound with this type and these options. */
export type FieldValue<T, Options> = T extends readonly [infer Each]
  ? Options extends { readonly key: string }
    ? Map<string, Options extends { readonly repeatedKey: 'all' } ? Item<Each, Options>[] : Item<Each, Options>>
    : Item<Each, Options>[]
  : Item<T, Options> | (Options extends { readonly optional: true } ? undefined : never);

/** Stands for the value of a field that was given no type. `Extra` is what its options add. */
export interface Untyped<Extra> {
  readonly untyped: Extra;
}

export type UntypedValue<Options> = Untyped<Exclude<FieldValue<StringConstructor, Options>, string>>;

/** The decorator of a field that holds text, whether or not it was given a type. */
export type TextDecorator<Type, Options> = FieldDecorator<
  Type extends undefined
    ? UntypedValue<Options>
    : [BoundClassIn<Type>] extends [never]
      ? FieldValue<Type, Options>
      : { 'For a bound class, use @XmlTag. For text, give a converter in place of': BoundClassIn<Type> }
>;

/** The types that `design:type` or an initial value can tell. */
type Inferable = string | number | boolean | Date | bigint | URL | Uint8Array;
type Inferred<Field> = Inferable extends infer Each ? (Each extends Field ? Each : never) : never;

type Fits<Value, Field> = [Value] extends [Field]
  ? unknown
  : undefined extends Exclude<Value, Field>
    ? { 'An optional field must allow undefined, but its type is': Field }
    : { 'The decorator reads': Value; "which does not fit the field's type": Field };

type Check<Value, Field, IsLegacy> = [Value] extends [Untyped<infer Extra>]
  ? [IsLegacy extends true ? Inferred<Field> : Extract<Inferred<Field>, string>] extends [never]
    ? { 'Give the decorator a type, such as Number or [String], for a field of type': Field }
    : Fits<Extra, Field>
  : Fits<Value, Field>;

/** A standard decorator is given a context, and a legacy one the prototype and a key. */
type CheckTarget<Value, Target, Key> = Key extends { readonly access: { set(object: never, value: infer Field): void } }
  ? Check<Value, Field, false>
  : Key extends keyof Target
    ? Check<Value, Target[Key], true>
    : unknown;

/** A decorator, in either dialect, for a field that can hold `Value`. It is also a field of `defineBinding`. */
export interface FieldDecorator<Value> {
  <Target, Key extends string | symbol | object>(
    target: Target,
    key: Key & CheckTarget<Value, Target, Key>,
    descriptor?: unknown,
  ): void;
  /** Only carries the type that is read. */
  readonly reads?: [Value];
  /** @internal */
  readonly declaration: FieldDeclaration;
}

/** A field of `defineBinding` that fits the type `Field`. */
export interface FieldBinding<Field> {
  (target: never, key: never): void;
  readonly reads?: [Field | (string extends Field ? Untyped<Field> : never)];
}
