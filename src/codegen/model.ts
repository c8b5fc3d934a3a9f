import type { XsTypes } from '../binding/internal.js';
import type { NamespaceSet, XmlName } from '../schema/internal.js';

export type { XmlName };

/** The namespaces that a wildcard takes, or those that it leaves out. `''` is no namespace. */
export type Wildcard = NamespaceSet;

/** What a schema or a set of samples comes to: everything that the generated code says, but no TypeScript yet. */
export interface Model {
  /** Those that come first have the first pick of names. */
  classes: ClassModel[];
  simpleTypes: SimpleTypeModel[];
  /** The prefix that the source uses for a namespace URI. One is made up for any other. */
  prefixes: Map<string, string>;
  /** Whether a single field that matches twice is an error. */
  refusesRepeats?: boolean;
  /** Whether the classes have `preserve`. Default `true`. */
  preserves?: boolean;
}

/** Something that a module exports. */
export interface Declared {
  /** The XML name that its identifier is made from. */
  hint: string;
  /** For a local or anonymous type, what holds it. Its name is put in front if the hint alone is ambiguous. */
  owner?: Declaration;
  /** The namespace whose modules it goes in. */
  namespace: string;
  docs?: string;
  /** Set by the naming passes. */
  identifier?: string;
}

export interface ClassModel extends Declared {
  readonly kind: 'class';
  /** Its own fields, in the order in which they are written. */
  fields: FieldModel[];
  base?: ClassModel;
  /** The document element that it stands for. Classes that have one are listed in `roots`. */
  root?: XmlName;
  /** Its name in `xsi:type`. */
  typeName?: XmlName;
  abstract?: boolean;
  /** A wildcard may take a second element that has the name of a single field. */
  allowsRepeats?: boolean;
  /** Which of its optional fields exclude or need each other. */
  choices?: Presence[];
}

/** A field that is present, all of several parts, or exactly one of them. */
export type Presence = { readonly optional: boolean } & (
  | { readonly kind: 'field'; readonly field: FieldModel }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Presence[] }
);

export interface FieldModel {
  /** `text` is the text of the class's own element. */
  readonly kind: 'attribute' | 'element' | 'text';
  /** What it holds. Several cases make a choice, and a list of those keeps document order. */
  cases: CaseModel[];
  min: number;
  /** Above 1 the field is a list. It may be `Infinity`. */
  max: number;
  /** What its key is made from. Default: the names of its cases. */
  hint?: string;
  docs?: string;
  nillable?: boolean;
  /** The white space around a string is dropped. */
  trim?: boolean;
  /** The text that an absent attribute or an empty element stands for. */
  default?: string;
  /** What a new object has in the field: a default or fixed value, as text and as it is read. */
  initial?: { readonly text: string; readonly value: unknown };
  /** The list also holds the runs of text between its elements. */
  mixed?: boolean;
  /** The values of this choice carry their element's name, even if each case has a class of its own. */
  named?: boolean;
  /** It takes only the first element of its name. A wildcard takes the others. */
  takesFirst?: boolean;
  /** This wildcard may have to take an element that has the name of a later field. */
  positional?: boolean;
  /** The inherited field that it narrows, and whose key and shape it keeps. */
  overrides?: FieldModel;
  /** Set by the naming passes. */
  key?: string;
  /** Set by `shareChoices`. */
  choice?: ChoiceModel;
}

export interface CaseModel {
  /** Absent for text. A wildcard has the type `ANY`. */
  readonly name?: XmlName | Wildcard;
  type: TypeModel;
}

/** An element or attribute that is kept as it is. */
export const ANY = { kind: 'any' } as const;

export type TypeModel = ClassModel | SimpleType | typeof ANY;

export type SimpleType =
  | SimpleTypeModel
  | { readonly kind: 'native'; readonly name: 'String' | 'Number' | 'Boolean' | 'Date' | 'BigInt' }
  | { readonly kind: 'built-in'; readonly name: keyof XsTypes }
  | { readonly kind: 'restriction'; readonly base: SimpleType; readonly facets: FacetsModel }
  | { readonly kind: 'list'; readonly item: SimpleType }
  | { readonly kind: 'union'; readonly members: readonly SimpleType[] }
  /** Text that `base` checks, and `by` turns into a value. */
  | { readonly kind: 'converted'; readonly base: SimpleType; readonly by: SimpleType }
  | ImportedConverter;

/** A converter of the user's own. */
export interface ImportedConverter {
  readonly kind: 'imported';
  /** The module's specifier, as the generated code needs it. */
  readonly source: string;
  readonly name: string;
  /** Its name in the generated code. */
  readonly identifier: string;
}

/** A simple type that is exported under a name. */
export interface SimpleTypeModel extends Declared {
  readonly kind: 'simple';
  readonly definition: SimpleType;
}

/** The facets of one restriction, under the names that `restrict` takes. */
export interface FacetsModel {
  readonly limits?: Readonly<Record<string, string | number>>;
  readonly patterns?: readonly string[];
  readonly enumeration?: readonly { readonly value: ListedValue; readonly docs?: string }[];
}

/** A value of an enumeration. It is text, but for QNames, whose prefixes mean something in the schema only. */
export type ListedValue = string | XmlName | readonly (string | XmlName)[];

/** The cases of a long choice, declared once for all the fields that have them. */
export interface ChoiceModel extends Declared {
  readonly kind: 'choice';
  readonly field: FieldModel;
  /** The name of the function that gives the cases. `identifier` is that of the union type. */
  casesIdentifier?: string;
}

export type Declaration = ClassModel | SimpleTypeModel | ChoiceModel;
