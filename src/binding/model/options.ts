import type { XmlNamespaces, XmlReadOptions } from '../../engine/index.js';

/** The options of every field. */
export interface FieldOptions {
  /** The field may be absent. Its type must allow `undefined`. */
  readonly optional?: boolean;
  /** A document must have the field, although it has an initial value. */
  readonly required?: boolean;
  /** The fewest items that a list may have. */
  readonly min?: number;
  /** The most items that a list may have. On a single field, `1` makes a second match an error. */
  readonly max?: number;
  /** An empty list or map still writes the elements that lead to its items, such as `items` in `items/item`. */
  readonly emptyWrapper?: boolean;
  /** The field is read but never written. */
  readonly readOnly?: boolean;
}

/** The options of a field that holds text. */
export interface ValueOptions extends FieldOptions {
  /** Drops the white space around a string. Other types always ignore it. */
  readonly trim?: boolean;
  /** As in XML Schema: the text that an absent attribute or an empty element stands for. */
  readonly default?: string;
  /** The value identifies its object to `idRef` and `idRefs`, and must be unique in the document. */
  readonly id?: boolean;
}

/** The options of a field that is bound to elements. */
export interface ElementOptions extends FieldOptions {
  /** An element with `xsi:nil="true"` is `null`. */
  readonly nillable?: boolean;
  /**
   * Makes the list a `Map`. It is the path of the key from the item's element, `'name()'` for that element's name, or
   * `'preceding-sibling::key'` where keys and values alternate.
   */
  readonly key?: string;
  /** With `key`: the path of the value from the item's element. Default `'.'`. */
  readonly value?: string;
  /** With `key`: which value a key keeps if it comes twice, or `'all'` for an array of them. Default: an error. */
  readonly repeatedKey?: 'first' | 'last' | 'all';
}

/** The options of a wildcard. */
export interface WildcardOptions {
  /** Namespace URIs that a `*` for `AnyElement` or `AnyAttribute` leaves out. `''` is no namespace. */
  readonly except?: readonly string[];
}

/** The options of `@XmlAttr`. */
export interface XmlAttrOptions extends ValueOptions, WildcardOptions {}

/** The options of `@XmlPath`. */
export interface XmlPathOptions extends ValueOptions, ElementOptions {
  /**
   * The element's own text (the default), all its text with the markup dropped, or its inner or outer XML.
   * `'html'` is its own text with any child elements as tags, for HTML that may or may not have been escaped.
   */
  readonly content?: 'own' | 'all' | 'inner' | 'outer' | 'html';
  /** For inner and outer XML: a namespace whose elements have no prefix and no declaration in the string. */
  readonly defaultNamespace?: string;
  /** The text is written as CDATA. */
  readonly cdata?: boolean;
}

/** The options of `@XmlTag`. */
export interface XmlTagOptions extends ElementOptions, WildcardOptions {
  /** An attribute, such as `'@kind'`, whose values are the keys of the cases. Without it they are element names. */
  readonly by?: string;
  /** Each value is `{ name, value }`, where `name` is the key of its case. */
  readonly named?: boolean;
  /** The list also holds the runs of text between the elements, as strings. */
  readonly mixed?: boolean;
  /** This wildcard also takes an element that a later field names, while it or a field between them must still be filled. */
  readonly positional?: boolean;
}

/** What a hook knows. */
export interface HookContext {
  /** The `user` option of the call. */
  readonly user: unknown;
  /** The object that holds this one, or `undefined` for the root. */
  readonly parent: object | undefined;
}

/** What a factory knows. */
export interface CreateContext extends HookContext {
  /** The value of an attribute of the object's element. */
  attribute(localName: string, namespace?: string): string | undefined;
}

/** The options of `@XmlType`, which `@XmlRoot` and `defineBinding` take too. */
export interface XmlTypeOptions<T = never> extends XmlNamespaces {
  /** The class's name in `xsi:type`: `Name` in the class's `xmlns`, `p:Name` or `[uri]Name`. */
  readonly name?: string;
  /** An element must name a subclass with `xsi:type`. */
  readonly abstract?: boolean;
  /** Objects remember the order, spelling and unbound content that they were read with, and are written with it. */
  readonly preserve?: boolean;
  /** What a second match of a single field does. Default `'ignore'`, which keeps the first. */
  readonly repeated?: 'ignore' | 'error';
  /** Which optional fields exclude or need each other, as in `'iban | (bank, branch?)'`. Checked both ways. */
  readonly choices?: readonly string[];
  /** Makes the instance, in place of `new Class()`. */
  readonly create?: (context: CreateContext) => object;
  /** Makes the instance at its end tag, from a plain object with the values of its fields. No field is assigned. */
  readonly construct?: (values: T, context: HookContext) => object;
  /** Attributes to write on the class's element though no field holds them: `xmlns`, `xmlns:p`, `xsi:schemaLocation`. */
  readonly attributes?: Readonly<Record<string, string>>;
  /** Runs at the object's end tag, when its fields are filled. */
  readonly afterRead?: (object: T, context: HookContext) => void;
  /** Runs before the object is written. */
  readonly beforeWrite?: (object: T, context: HookContext) => void;
}

/** The options of `@XmlRoot`. `matching` and `aliases` are defaults for the reading options of those names. */
export interface XmlRootOptions<T = never> extends XmlTypeOptions<T>, Pick<XmlReadOptions, 'matching' | 'aliases'> {}
