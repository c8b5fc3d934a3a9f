import type { AnyAttribute, AnyElement } from '../any-content.js';
import type { XsDateTime } from '../types/xs/xs-date-time.js';

/** The values that a literal holds as they are. */
type Leaf =
  | string
  | number
  | boolean
  | bigint
  | null
  | undefined
  | Date
  | URL
  | Uint8Array
  | XsDateTime
  | AnyElement
  | AnyAttribute;

type Nested<Value, Time> = Value extends Leaf
  ? Value | (Value extends XsDateTime ? Time : never)
  : Value extends readonly (infer Item)[]
    ? readonly Nested<Item, Time>[]
    : Value extends ReadonlyMap<string, infer Item>
      ? ReadonlyMap<string, Nested<Item, Time>> | Readonly<Record<string, Nested<Item, Time>>>
      : Value extends object
        ? Value | Literal<Value, Time>
        : Value;

type Method = (...parameters: never[]) => unknown;
type DataKey<T> = { [Key in keyof T]-?: T[Key] extends Method ? never : Key }[Exclude<keyof T, '~build'>];

/** Assignability ignores `readonly`, but the identity of two types does not. */
type IsSame<A, B> = (<Probe>() => Probe extends A ? 1 : 2) extends <Probe>() => Probe extends B ? 1 : 2 ? true : false;

type WritableKey<T> = {
  [Key in DataKey<T>]: IsSame<Pick<T, Key>, Readonly<Pick<T, Key>>> extends true ? never : Key;
}[DataKey<T>];

/** A getter has the type of a `readonly` field. Such a key is taken for a field only in a wholly immutable class. */
type FieldKey<T> = [WritableKey<T>] extends [never] ? DataKey<T> : WritableKey<T>;

type Marks<T> = '~build' extends keyof T ? NonNullable<T['~build']> : unknown;

type IsRequired<T, Key extends keyof T> = Key extends keyof Marks<T>
  ? Marks<T>[Key] extends 'required'
    ? true
    : false
  : undefined extends T[Key]
    ? false
    : T[Key] extends readonly unknown[] | ReadonlyMap<string, unknown>
      ? false
      : Key extends FieldKey<T>
        ? true
        : false;

type RequiredKey<T> = { [Key in DataKey<T>]: IsRequired<T, Key> extends true ? Key : never }[DataKey<T>];

/** The compiler looks for misspelt keys only in a type that has some key. */
type NothingElse<T> = [DataKey<T>] extends [never] ? { readonly '~build'?: never } : unknown;

/**
 * What `build` takes for the class `T`: its fields, with a literal or an instance for each nested object.
 *
 * Optional fields, lists and maps may be left out. A type does not show an initial value or a `min`, so a class can
 * name such fields in a declaration that compiles to nothing:
 *
 * ```ts
 * declare readonly '~build'?: { width: 'optional'; lines: 'required' };
 * ```
 */
export type XmlLiteral<T> = Literal<T, never>;

/** A literal that is only written, and never seen as a `T`. Writing takes text or a `Date` for an `XsDateTime`. */
export type WrittenLiteral<T> = Literal<T, string | Date>;

/** `Time` is what else a field of the type `XsDateTime` takes. */
type Literal<T, Time> = { readonly [Key in RequiredKey<T>]: Nested<T[Key], Time> } & {
  readonly [Key in Exclude<DataKey<T>, RequiredKey<T>>]?: Nested<T[Key], Time> | undefined;
} & NothingElse<T>;
