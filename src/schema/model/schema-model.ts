import { intern } from '../../engine/internal.js';
import type {
  AttributeDefinition,
  DeclarationDefinition,
  ElementDefinition,
  IdentityDefinition,
  Key,
  LiteralDefinition,
  PathDefinition,
  SchemaDefinition,
  TypeDefinition,
  TypeReference,
} from '../definition.js';
import { NameMap, type XmlName, XSD_NAMESPACE } from '../names.js';
import { ANY_TYPE, builtInType } from './built-in-types.js';
import type { ComponentSource } from './component-source.js';
import {
  type AttributeUse,
  blockedBy,
  type ElementDeclaration,
  type Identity,
  type IdentityPath,
  maySubstitute,
  type SchemaType,
  typeOf,
  type ValueConstraint,
} from './declarations.js';
import { deriveType } from './derive-type.js';
import { invalidSchema } from './invalid-schema.js';
import type { Literal, TextType } from './text-type.js';

/** The components of a schema. Each is built from its definition when a document first needs it. */
export class SchemaModel implements ComponentSource {
  private readonly prefixes: Map<string, string>;
  private readonly types = new Map<TypeDefinition, SchemaType | 'in progress'>();
  private readonly elements = new Map<ElementDefinition, ElementDeclaration>();
  private readonly attributes = new Map<AttributeDefinition, AttributeUse>();
  private readonly substitutes = new Map<Key, ElementDeclaration[]>();
  /** The global elements that documents have named. */
  private readonly found = new NameMap<ElementDeclaration>();
  /** The elements that name each head as their substitution group. */
  private members: Map<Key, Key[]> | undefined;

  constructor(readonly definition: SchemaDefinition) {
    this.prefixes = new Map(Object.entries(definition.namespaces).map(([prefix, uri]) => [uri, prefix]));
  }

  /** The global element that a document names. */
  findElement(namespace: string, localName: string): ElementDeclaration | undefined {
    if (!this.prefixes.has(namespace)) return undefined;
    const known = this.found.get(namespace, localName);
    if (known !== undefined) return known;
    const key = this.keyOf(namespace, localName);
    if (!this.definition.elements[key]) return undefined;
    this.found.set(this.globalElement(key));
    return this.globalElement(key);
  }

  /** The global attribute that a document names. */
  findAttribute(namespace: string, localName: string): AttributeUse | undefined {
    const key = this.keyOf(namespace, localName);
    return this.definition.attributes[key] && this.attribute(this.definition.attributes[key], key);
  }

  /** The type that a document names. */
  findType(namespace: string, localName: string): SchemaType | undefined {
    const key = this.keyOf(namespace, localName);
    if (this.definition.types[key]) return this.type(key);
    return namespace === XSD_NAMESPACE ? builtInType(localName) : undefined;
  }

  /** The names of the global elements that a document may have. */
  get elementNames(): XmlName[] {
    return Object.entries(this.definition.elements).flatMap(([key, { abstract }]) =>
      abstract ? [] : this.nameOf(key),
    );
  }

  /** The strings are the very ones that the engine has for the name, so they are compared by address. */
  nameOf(key: Key): XmlName {
    const [prefix, localName] = key.split(/[:~]/);
    return { namespace: intern(this.definition.namespaces[prefix]), localName: intern(localName) };
  }

  literal(definition: LiteralDefinition): Literal {
    const [text, prefixes] = typeof definition === 'string' ? [definition, {}] : definition;
    const uris = new Map(Object.entries(prefixes).map(([prefix, own]) => [prefix, this.definition.namespaces[own]]));
    return { text, context: { user: undefined, namespaceOf: (prefix) => uris.get(prefix) } };
  }

  type(reference: TypeReference): SchemaType {
    const localName = typeof reference === 'string' ? reference.split(/[:~]/)[1] : undefined;
    const definition = typeof reference === 'string' ? this.definition.types[reference] : reference;
    if (!definition) return builtInType(localName as string) ?? invalidSchema(`There is no type "${localName}".`);
    let type = this.types.get(definition);
    if (type === 'in progress') invalidSchema(`The type "${localName}" is derived from itself. Give it another base.`);
    if (type) return type;
    this.types.set(definition, 'in progress');
    type = deriveType(this, definition, localName);
    this.types.set(definition, type);
    return type;
  }

  /** A type where only a simple one will do. */
  simpleType(reference: TypeReference): SchemaType & { readonly text: TextType } {
    const type = this.type(reference);
    if (!type.isSimple) invalidSchema(`Expected a simple type, but "${type.localName}" is complex.`);
    return type as SchemaType & { readonly text: TextType };
  }

  globalElement(key: Key): ElementDeclaration {
    return this.element(this.definition.elements[key], key);
  }

  element(definition: ElementDefinition, key = definition.name as Key): ElementDeclaration {
    let declaration = this.elements.get(definition);
    if (declaration) return declaration;
    const { type, substitutes } = definition;
    const { namespace, localName } = this.nameOf(key);
    declaration = {
      namespace,
      localName,
      type: undefined,
      resolveType: () => (type ? this.type(type) : substitutes ? typeOf(this.globalElement(substitutes)) : ANY_TYPE),
      isNillable: definition.nillable === true,
      isAbstract: definition.abstract === true,
      blocked: blockedBy(definition.block),
      constraint: this.constraint(definition),
      identities: definition.identities?.map((identity) => this.identity(identity)) ?? [],
      isPlain: (definition.abstract ?? definition.default ?? definition.fixed ?? definition.identities) === undefined,
    };
    this.elements.set(definition, declaration);
    return declaration;
  }

  /** A global element, and all that may stand in its place. */
  substitutesOf(key: Key): ElementDeclaration[] {
    let substitutes = this.substitutes.get(key);
    if (substitutes) return substitutes;
    const group = new Set([key]);
    for (const each of group) for (const member of this.membersOf(each)) group.add(member);
    const [head, ...members] = [...group].map((each) => this.globalElement(each));
    substitutes = [head, ...members.filter((member) => maySubstitute(member, head))];
    this.substitutes.set(key, substitutes);
    return substitutes;
  }

  /** The same, for a global element that a document has. */
  substitutesFor({ namespace, localName }: XmlName): ElementDeclaration[] {
    const key = this.keyOf(namespace, localName);
    return this.definition.elements[key] ? this.substitutesOf(key) : [];
  }

  attribute(definition: AttributeDefinition, key = definition.name as Key): AttributeUse {
    let use = this.attributes.get(definition);
    if (use) return use;
    const { ref, type } = definition;
    const global = ref === undefined ? undefined : this.attribute(this.definition.attributes[ref], ref);
    const { namespace, localName } = global ?? this.nameOf(key);
    use = {
      namespace,
      localName,
      type: global?.type ?? (type ? this.simpleType(type).text : (builtInType('anySimpleType')?.text as TextType)),
      isRequired: definition.use === 'required',
      constraint: global?.constraint?.isFixed ? global.constraint : (this.constraint(definition) ?? global?.constraint),
    };
    this.attributes.set(definition, use);
    return use;
  }

  private keyOf(namespace: string, localName: string): Key {
    return `${this.prefixes.get(namespace) ?? '?'}:${localName}`;
  }

  private membersOf(head: Key): Key[] {
    if (!this.members) {
      this.members = new Map();
      for (const [key, { substitutes }] of Object.entries(this.definition.elements)) {
        if (substitutes) this.members.get(substitutes)?.push(key) ?? this.members.set(substitutes, [key]);
      }
    }
    return this.members.get(head) ?? [];
  }

  private constraint(definition: DeclarationDefinition): ValueConstraint | undefined {
    const value = definition.fixed ?? definition.default;
    return value === undefined ? undefined : { literal: this.literal(value), isFixed: definition.fixed !== undefined };
  }

  private identity({ kind, name, refer, selector, fields }: IdentityDefinition): Identity {
    const test = (key: Key): Partial<XmlName> => {
      if (key === '*') return { namespace: undefined, localName: undefined };
      const { namespace, localName } = this.nameOf(key);
      return { namespace, localName: localName === '*' ? undefined : localName };
    };
    const path = ({ anyDepth, elements, attribute }: PathDefinition): IdentityPath => ({
      anyDepth: anyDepth === true,
      elements: elements.map(test),
      attribute: attribute === undefined ? undefined : test(attribute),
    });
    return {
      kind,
      key: name,
      localName: this.nameOf(name).localName,
      refer,
      selector: selector.map(path),
      fields: fields.map(({ text, paths }) => ({ text, paths: paths.map(path) })),
    };
  }
}
