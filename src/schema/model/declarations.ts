import type { Wildcard } from '../definition.js';
import type { NameMap, XmlName } from '../names.js';
import type { Literal, TextType } from './text-type.js';

/** The ways in which one type or element comes to stand for another, as bits. */
export const enum Method {
  Extension = 1,
  Restriction = 2,
  Substitution = 4,
}

/** What an element of a type may hold. */
export const enum Content {
  Empty,
  Simple,
  Elements,
  Mixed,
}

/** A simple or a complex type. A simple type is one with simple content and no attributes. */
export interface SchemaType {
  /** For messages. An anonymous type has none. */
  readonly localName: string | undefined;
  /** Only `xs:anyType` has none. */
  readonly base: SchemaType | undefined;
  readonly method: Method;
  readonly isSimple: boolean;
  readonly isAbstract: boolean;
  /** The methods by which no type may be derived and stand for this one. */
  readonly blocked: number;
  /** The members, if it is a union. */
  readonly members: readonly SchemaType[];
  readonly content: Content;
  /** The type of simple content. */
  readonly text: TextType | undefined;
  readonly particle: Particle | undefined;
  /** The state before the first child, once an element has needed it. */
  start: ContentState | undefined;
  readonly attributes: Attributes;
}

/** A part of a content model. The first of its `elements` is the one that it names, and the others substitute for it. */
export type Particle = { readonly min: number; readonly max: number } & (
  | { readonly elements: () => readonly ElementDeclaration[] }
  | { readonly wildcard: Wildcard }
  | { readonly kind: 'sequence' | 'choice' | 'all'; readonly parts: () => readonly Particle[] }
);

/** What a content model takes a child element as. */
export type Term = ElementDeclaration | Wildcard;

/** How far the children of an element have come through its content model. A state never changes. */
export interface ContentState {
  /** The declaration that took the last child, unless a wildcard did. */
  readonly declaration: ElementDeclaration | undefined;
  readonly wildcard: Wildcard | undefined;
  /** The state after a child of this name, if one is allowed here. */
  next(namespace: string, localName: string): ContentState | undefined;
  /** Whether the element may end here. */
  canEnd(): boolean;
  /** What is allowed next. */
  expected(): Term[];
  /** What is needed next before the element may end: one term of each list. */
  needed(): Term[][];
  /** The `maxOccurs` that another child of this name would exceed, if that is why it is not allowed. */
  exceeded(namespace: string, localName: string): number | undefined;
  /** The state to go on from after a child that is not allowed, such that one mistake is reported once. */
  recover(namespace: string, localName: string): ContentState;
}

/** The attributes of a type. */
export interface Attributes {
  readonly uses: NameMap<AttributeUse>;
  readonly required: readonly AttributeUse[];
  /** Those that have a value even where they are not written. */
  readonly defaulted: readonly AttributeUse[];
  readonly wildcard: Wildcard | undefined;
  /** An element with no attributes needs no look at them. */
  readonly isOptional: boolean;
}

/** A `default` or a `fixed`. */
export interface ValueConstraint {
  readonly literal: Literal;
  readonly isFixed: boolean;
}

/** An attribute as a type has it, or a global one. */
export interface AttributeUse extends XmlName {
  readonly type: TextType;
  readonly isRequired: boolean;
  readonly constraint: ValueConstraint | undefined;
}

/** A global or a local element. */
export interface ElementDeclaration extends XmlName {
  /** Set when it is first needed, since types and elements refer to each other. */
  type: SchemaType | undefined;
  readonly resolveType: () => SchemaType;
  readonly isNillable: boolean;
  readonly isAbstract: boolean;
  readonly blocked: number;
  readonly constraint: ValueConstraint | undefined;
  readonly identities: readonly Identity[];
  /** It is not abstract and has no constraint of either kind, so its type alone decides. */
  readonly isPlain: boolean;
}

/** A key, a keyref or a unique. */
export interface Identity {
  readonly kind: 'key' | 'keyref' | 'unique';
  /** Tells it from every other. */
  readonly key: string;
  readonly localName: string;
  /** For a keyref, the `key` of what it refers to. */
  readonly refer: string | undefined;
  readonly selector: readonly IdentityPath[];
  readonly fields: readonly { readonly text: string; readonly paths: readonly IdentityPath[] }[];
}

/** One branch of a selector or a field. */
export interface IdentityPath {
  readonly anyDepth: boolean;
  readonly elements: readonly Partial<XmlName>[];
  readonly attribute: Partial<XmlName> | undefined;
}

/** The type that an element is declared with. */
export function typeOf(declaration: ElementDeclaration): SchemaType {
  declaration.type ??= declaration.resolveType();
  return declaration.type;
}

/** The methods that a `block` attribute names. */
export function blockedBy(block = ''): number {
  const has = (word: string, method: Method) => (block.includes(word) || block.includes('#all') ? method : 0);
  return (
    has('extension', Method.Extension) |
    has('restriction', Method.Restriction) |
    has('substitution', Method.Substitution)
  );
}

/** Whether `type` is `base`, or is derived from it by none of the blocked methods (Structures §3.4.6 and §3.14.6). */
export function isDerived(type: SchemaType, base: SchemaType, blocked: number): boolean {
  for (let step: SchemaType | undefined = type; step !== undefined; step = step.base) {
    if (step === base) return true;
    if ((step.method & blocked) !== 0) break;
  }
  return (blocked & Method.Restriction) === 0 && base.members.some((member) => isDerived(type, member, blocked));
}

/** Whether an element of a head's substitution group may stand in its place (Structures §3.3.6). */
export function maySubstitute(member: ElementDeclaration, head: ElementDeclaration): boolean {
  const [type, base] = [typeOf(member), typeOf(head)];
  let blocked = head.blocked | base.blocked;
  for (let step = type === base ? undefined : type.base; step !== undefined && step !== base; step = step.base) {
    blocked |= step.blocked;
  }
  return (head.blocked & Method.Substitution) === 0 && (blocked === 0 || isDerived(type, base, blocked));
}
