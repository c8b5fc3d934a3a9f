import type { NamespaceSet } from './wildcards.js';

/**
 * A set of schemas as JSON: includes and redefinitions are applied, and names and defaults resolved. Generated
 * `schema.ts` files hold this, so a release must go on reading every `format` that an earlier one wrote.
 */
export interface SchemaDefinition {
  readonly format: 1;
  /** The URI of each prefix in a `Key`. */
  readonly namespaces: Readonly<Record<string, string>>;
  readonly elements: Readonly<Record<Key, ElementDefinition>>;
  readonly attributes: Readonly<Record<Key, AttributeDefinition>>;
  readonly types: Readonly<Record<Key, TypeDefinition>>;
  readonly groups: Readonly<Record<Key, ParticleDefinition>>;
  readonly attributeGroups: Readonly<Record<Key, AttributesDefinition>>;
}

/** A name, as `prefix:localName`. A component that has been redefined has `~` and a number after it. */
export type Key = string;

/** A value's text. If it may hold QNames, then with the namespaces of its prefixes, given as a `Key`'s prefixes. */
export type LiteralDefinition = string | readonly [text: string, prefixes: Readonly<Record<string, string>>];

/** The name of a type, or an anonymous one. */
export type TypeReference = Key | TypeDefinition;

/** What elements and attributes have in common. */
export interface DeclarationDefinition {
  /** Global declarations have their name as their key. */
  readonly name?: Key;
  readonly ref?: Key;
  readonly type?: TypeReference;
  readonly default?: LiteralDefinition;
  readonly fixed?: LiteralDefinition;
}

/** An attribute, or a reference to one. */
export interface AttributeDefinition extends DeclarationDefinition {
  readonly use?: 'required' | 'prohibited';
}

/** An element, or a reference to one. */
export interface ElementDefinition extends DeclarationDefinition {
  readonly nillable?: true;
  readonly abstract?: true;
  readonly block?: string;
  readonly substitutes?: Key;
  readonly identities?: readonly IdentityDefinition[];
}

/** A key, a keyref or a unique. */
export interface IdentityDefinition {
  readonly kind: 'key' | 'keyref' | 'unique';
  readonly name: Key;
  readonly refer?: Key;
  readonly selector: readonly PathDefinition[];
  readonly fields: readonly { readonly text: string; readonly paths: readonly PathDefinition[] }[];
}

/** One branch of a selector or a field. Its names may be `*` or `prefix:*`. */
export interface PathDefinition {
  /** It starts with `.//`. */
  readonly anyDepth?: true;
  readonly elements: readonly Key[];
  readonly attribute?: Key;
}

/** An `any` or an `anyAttribute`. */
export interface Wildcard {
  readonly namespaces: NamespaceSet;
  readonly process: 'strict' | 'lax' | 'skip';
}

/** A part of a content model. Both counts are 1 unless given. */
export type ParticleDefinition = { readonly min?: number; readonly max?: number | 'unbounded' } & (
  | { readonly element: ElementDefinition }
  | { readonly any: Wildcard }
  | { readonly group: Key }
  | { readonly kind: 'sequence' | 'choice' | 'all'; readonly parts: readonly ParticleDefinition[] }
);

/** An attribute group, or the attributes of a complex type. */
export interface AttributesDefinition {
  /** A `Key` names an attribute group. */
  readonly attributes?: readonly (AttributeDefinition | Key)[];
  readonly anyAttribute?: Wildcard;
}

/** The facets of one restriction. */
export interface FacetsDefinition {
  readonly limits?: Readonly<Record<string, string | number>>;
  readonly patterns?: readonly string[];
  readonly enumeration?: readonly LiteralDefinition[];
}

/** A complex type. */
export interface ComplexDefinition extends AttributesDefinition, FacetsDefinition {
  readonly kind: 'simpleContent' | 'complexContent';
  /** Without one, it restricts `xs:anyType`. */
  readonly base?: Key;
  readonly extends?: true;
  readonly mixed?: true;
  readonly abstract?: true;
  readonly block?: string;
  readonly particle?: ParticleDefinition;
  /** The type that a restriction of simple content restricts, in place of its base's. */
  readonly simpleType?: TypeReference;
}

/** A simple or a complex type. */
export type TypeDefinition =
  | ComplexDefinition
  | ({ readonly kind: 'restriction'; readonly base: TypeReference } & FacetsDefinition)
  | { readonly kind: 'list'; readonly item: TypeReference }
  | { readonly kind: 'union'; readonly members: readonly TypeReference[] };
