import type { XmlDoctypeOptions, XmlFormatOptions, XmlNamespaces } from '../../engine/index.js';
import { optionsCheck } from '../../engine/internal.js';
import type { XmlSchema } from '../xml-schema.js';

/** The options of `marshal` and `marshalStream`. `xmlns` and `prefixes` serve the classes that declare none. */
export interface MarshalOptions extends XmlFormatOptions, XmlNamespaces {
  /** Whether the XML declaration is written, and with what. Default `true`. */
  readonly declaration?: boolean | { readonly standalone?: boolean } | undefined;
  /** A DOCTYPE to write, under the root's name. `false` leaves out one that `preserve` has kept. */
  readonly doctype?: XmlDoctypeOptions | false | undefined;
  /** Attributes and namespace declarations for the root, such as `xsi:schemaLocation`. They win over the object's. */
  readonly attributes?: Readonly<Record<string, string>> | undefined;
  /** The name of the root element, in place of the one in `@XmlRoot`. */
  readonly root?: string | undefined;
  /**
   * For an object that was read with `preserve`: gives the source byte for byte, but for what has been edited.
   * `marshalStream` gives it in the source's own encoding.
   */
  readonly exact?: boolean | undefined;
  /** Anything. Converters and hooks get it in their context. */
  readonly user?: unknown;
  /** Validates what is written. A problem is thrown with the field that caused it. See `xmlbind/schema`. */
  readonly schema?: XmlSchema | undefined;
}

/** The options of `marshal` that mean something for one element. */
export type MarshalElementOptions = Pick<MarshalOptions, 'root' | 'attributes' | 'xmlns' | 'prefixes' | 'user'>;

/** Refuses a misspelt option. */
export const checkMarshalOptions = /* @__PURE__ */ optionsCheck(
  'indent newline quote selfClosing encoding xmlns prefixes declaration doctype attributes root exact user schema',
);

type Leaf = string | number | boolean | bigint | null | undefined | Date | URL | Uint8Array;
type DataKey<T> = { [Key in keyof T]-?: T[Key] extends (...parameters: never[]) => unknown ? never : Key }[keyof T];

type Data<Value, IsStreamed> = Value extends Leaf
  ? Value
  : Value extends ReadonlyMap<string, infer Item>
    ? ReadonlyMap<string, Data<Item, IsStreamed>> | Readonly<Record<string, Data<Item, IsStreamed>>>
    : Value extends readonly (infer Item)[]
      ? Iterable<Data<Item, IsStreamed>> | (IsStreamed extends true ? AsyncIterable<Data<Item, IsStreamed>> : never)
      : XmlData<Value, IsStreamed>;

/** A plain object with the shape of `T`. A list is any iterable, and for `marshalStream` an async one too. */
export type XmlData<T, IsStreamed = false> = T | { readonly [Key in DataKey<T>]?: Data<T[Key], IsStreamed> };
