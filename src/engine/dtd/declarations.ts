import type { XmlDoctypeInstruction, XmlEntityDeclaration, XmlNotationDeclaration } from './doctype.js';

/** The type that an ATTLIST gives an attribute. `'ENUMERATION'` is a list such as `(a | b)`. */
export type XmlAttributeType =
  'CDATA' | 'ID' | 'IDREF' | 'IDREFS' | 'ENTITY' | 'ENTITIES' | 'NMTOKEN' | 'NMTOKENS' | 'NOTATION' | 'ENUMERATION';

/** One attribute of an ATTLIST. */
export interface AttributeDefinition {
  readonly element: string;
  readonly name: string;
  readonly type: XmlAttributeType;
  /** The names that an enumeration or a `NOTATION` lists. */
  readonly values: readonly string[];
  readonly use: 'required' | 'implied' | 'fixed' | 'default';
  /** The default or fixed value, as it is written. */
  readonly value: string | undefined;
}

/** What one piece of markup in a DTD says. */
export type MarkupDeclaration =
  | { readonly kind: 'element'; readonly name: string; readonly content: string }
  | ({ readonly kind: 'attribute' } & AttributeDefinition)
  | ({ readonly kind: 'entity' | 'parameter-entity' } & XmlEntityDeclaration)
  | ({ readonly kind: 'notation' } & XmlNotationDeclaration)
  | ({ readonly kind: 'instruction' } & XmlDoctypeInstruction)
  | { readonly kind: 'comment'; readonly text: string };

/** A declaration of the internal subset, and where it starts. One inside a parameter entity is at the reference. */
export type XmlDoctypeDeclaration = MarkupDeclaration & { readonly line: number; readonly column: number };
