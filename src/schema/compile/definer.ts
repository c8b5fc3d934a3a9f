import { XSI_NAMESPACE } from '../../engine/internal.js';
import type { QName } from '../../index.js';
import type {
  AttributeDefinition,
  AttributesDefinition,
  ComplexDefinition,
  ElementDefinition,
  FacetsDefinition,
  IdentityDefinition,
  Key,
  ParticleDefinition,
  TypeDefinition,
  TypeReference,
  Wildcard,
} from '../definition.js';
import { builtInType } from '../model/built-in-types.js';
import { XSI_TYPES } from '../model/xsi-attributes.js';
import { XSD_NAMESPACE } from '../names.js';
import { type Components, globalName, referredName, type SymbolTable } from '../read/components.js';
import { facetLimits } from '../read/facet-limits.js';
import { refuse } from '../read/schema-error.js';
import {
  type AttributeGroupNode,
  AttributeNode,
  type ComplexTypeNode,
  type Component,
  type DeclarationNode,
  type Derivation,
  type ElementNode,
  type GroupNode,
  type ParticleNode,
  type SchemaNode,
  SimpleTypeNode,
  type WildcardNode,
} from '../read/syntax.js';
import { namespaceSetOf } from '../wildcards.js';
import { identityPaths } from './identity-paths.js';
import type { Keys } from './keys.js';

/** Turns the nodes of schemas into definitions. It resolves every reference, and refuses those that lead nowhere. */
export class Definer {
  /** The node of each definition that must be checked once the model is built. */
  readonly typeNodes = new Map<TypeDefinition, SchemaNode>();
  readonly elementNodes = new Map<ElementDefinition, ElementNode>();
  readonly attributeNodes = new Map<AttributeDefinition, AttributeNode>();
  /** The components that a redefinition builds on, which are in no symbol table any more. */
  readonly originals = new Map<Component, Key>();

  constructor(
    private readonly components: Components,
    private readonly keys: Keys,
  ) {}

  type(node: SimpleTypeNode | ComplexTypeNode): TypeDefinition {
    const definition = node instanceof SimpleTypeNode ? this.simpleType(node) : this.complexType(node);
    this.typeNodes.set(definition, node);
    return definition;
  }

  element(node: ElementNode, isGlobal: boolean): ElementDefinition {
    const { ref, source, substitutionGroup, identities } = node;
    if (ref && isGlobal) refuse(node, 'Expected a global element to have no ref. Remove it.');
    if (ref) return { ref: this.reference(this.components.elements, ref, node) };
    const definition: ElementDefinition = {
      ...this.declaration(node, isGlobal, source.qualifiesElements, node.complexType),
      nillable: node.nillable || undefined,
      abstract: node.abstract || undefined,
      block: (node.block ?? source.blockDefault) || undefined,
      substitutes: substitutionGroup && this.reference(this.components.elements, substitutionGroup, node),
      identities: identities.length > 0 ? identities.map((identity) => this.identity(identity)) : undefined,
    };
    this.elementNodes.set(definition, node);
    return definition;
  }

  attribute(node: AttributeNode, isGlobal: boolean): AttributeDefinition {
    if (node.ref && isGlobal) refuse(node, 'Expected a global attribute to have no ref. Remove it.');
    const use = node.use === 'optional' ? undefined : (node.use as AttributeDefinition['use']);
    const declared = node.ref
      ? { ...this.attributeReference(node.ref, node), ...this.values(node) }
      : this.declaration(node, isGlobal, node.source.qualifiesAttributes);
    const definition = { ...declared, use };
    this.attributeNodes.set(definition, node);
    return definition;
  }

  group(node: GroupNode): ParticleDefinition {
    const parts = node.particles.map((particle) => this.particle(particle));
    const [only] = parts;
    return parts.length === 1 && (only.min ?? only.max) === undefined ? only : { kind: 'sequence', parts };
  }

  attributes({ attributes, anyAttribute }: AttributeGroupNode): AttributesDefinition {
    const definitions = attributes.map((node) => {
      if (node instanceof AttributeNode) return this.attribute(node, false);
      const ref = node.ref ?? refuse(node, 'Expected an attribute group here to have a ref. Add one.');
      return this.reference(this.components.attributeGroups, ref, node);
    });
    return {
      attributes: definitions.length > 0 ? definitions : undefined,
      anyAttribute: anyAttribute && wildcard(anyAttribute),
    };
  }

  private reference<Node extends Component>(table: SymbolTable<Node>, reference: QName, from: SchemaNode): Key {
    const node = table.find(reference, from);
    const key = this.keys.of(globalName(node));
    if (!table.isRedefined(node)) return key;
    if (!this.originals.has(node)) this.originals.set(node, `${key}~${this.originals.size + 1}`);
    return this.originals.get(node) as Key;
  }

  private attributeReference(reference: QName, from: SchemaNode): AttributeDefinition {
    const xsiType = reference.namespace === XSI_NAMESPACE && XSI_TYPES.get(reference.localName);
    if (!xsiType) return { ref: this.reference(this.components.attributes, reference, from) };
    return { name: this.keys.of(reference), type: this.keys.of({ namespace: XSD_NAMESPACE, localName: xsiType }) };
  }

  private namedType(reference: QName, from: SchemaNode): Key {
    const name = referredName(reference, from);
    const isBuiltIn = name.namespace === XSD_NAMESPACE && builtInType(name.localName);
    return isBuiltIn ? this.keys.of(name) : this.reference(this.components.types, reference, from);
  }

  private requiredType(
    reference: QName | undefined,
    inline: SimpleTypeNode | undefined,
    from: SchemaNode,
  ): TypeReference {
    if (inline) return this.type(inline);
    if (!reference) refuse(from, 'Expected the name of a simple type here, or a simpleType inside. Add one.');
    return this.namedType(reference, from);
  }

  private declaration(node: DeclarationNode, isGlobal: boolean, isQualified: boolean, complexType?: ComplexTypeNode) {
    const { namespace, localName } = globalName(node);
    const hasNamespace = node.form ? node.form === 'qualified' : isQualified;
    const inline = complexType ?? node.simpleType;
    return {
      name: isGlobal ? undefined : this.keys.of({ namespace: hasNamespace ? namespace : '', localName }),
      type: inline ? this.type(inline) : node.type && this.namedType(node.type, node),
      ...this.values(node),
    };
  }

  private values(node: DeclarationNode): Pick<AttributeDefinition, 'default' | 'fixed'> {
    return {
      default: node.default && this.keys.literal(node.default),
      fixed: node.fixed && this.keys.literal(node.fixed),
    };
  }

  private simpleType(node: SimpleTypeNode): TypeDefinition {
    const { restriction, list, union } = node;
    if (restriction) {
      const base = this.requiredType(restriction.base, restriction.simpleType, restriction);
      return { kind: 'restriction', base, ...this.facets(restriction) };
    }
    if (list) return { kind: 'list', item: this.requiredType(list.itemType, list.simpleType, list) };
    if (!union) refuse(node, 'Expected a restriction, a list or a union in this simple type. Add one.');
    const named = union.memberTypes.map((name) => this.namedType(name, union));
    const members = [...named, ...union.simpleTypes.map((member) => this.type(member))];
    return members.length > 0
      ? { kind: 'union', members }
      : refuse(union, 'Expected a union to have members. Add memberTypes.');
  }

  private facets(derivation: Derivation): FacetsDefinition {
    const valuesOf = (kind: string) =>
      derivation.facets.flatMap(({ name, value }) => (name === kind ? value.value : []));
    const limits = facetLimits(derivation);
    const patterns = valuesOf('pattern').map(({ text }) => text);
    const enumeration = valuesOf('enumeration').map((literal) => this.keys.literal(literal));
    return {
      limits: Object.keys(limits).length > 0 ? limits : undefined,
      patterns: patterns.length > 0 ? patterns : undefined,
      enumeration: enumeration.length > 0 ? enumeration : undefined,
    };
  }

  private complexType(node: ComplexTypeNode): ComplexDefinition {
    const { simpleContent, complexContent } = node;
    const { name: method, value: derivation } = (simpleContent ?? complexContent)?.derivation ?? {};
    const { particle } = derivation ?? node;
    return {
      kind: simpleContent ? 'simpleContent' : 'complexContent',
      base:
        derivation &&
        this.namedType(derivation.base ?? refuse(derivation, 'Expected a base here. Add one.'), derivation),
      extends: method === 'extension' || undefined,
      mixed: (complexContent?.mixed ?? node.mixed) || undefined,
      abstract: node.abstract || undefined,
      block: (node.block ?? node.source.blockDefault) || undefined,
      particle: particle && this.particle(particle),
      simpleType: derivation?.simpleType && this.type(derivation.simpleType),
      ...(derivation && this.facets(derivation)),
      ...this.attributes(derivation ?? node),
    };
  }

  private particle({ name, value: node }: ParticleNode): ParticleDefinition {
    const { minOccurs: min, maxOccurs: max } = node;
    if (min > max && max > 0)
      refuse(node, `Expected minOccurs to be at most maxOccurs, but they are ${min} and ${max}.`);
    const counts = {
      min: min === 1 ? undefined : min,
      max: max === 1 ? undefined : max === Infinity ? ('unbounded' as const) : max,
    };
    if (name === 'element') return { element: this.element(node, false), ...counts };
    if (name === 'any') return { any: wildcard(node), ...counts };
    if (name !== 'group') return { kind: name, ...counts, parts: node.particles.map((part) => this.particle(part)) };
    const ref = node.ref ?? refuse(node, 'Expected a group in a content model to have a ref. Add one.');
    return { group: this.reference(this.components.groups, ref, node), ...counts };
  }

  private identity({ name: kind, value: node }: ElementNode['identities'][number]): IdentityDefinition {
    const { keys } = this;
    const { selector, fields, refer } = node;
    if (!selector || fields.length === 0) refuse(node, `Expected a selector and a field in this ${kind}. Add them.`);
    if (kind === 'keyref' && !refer) refuse(node, 'Expected a keyref to name a key. Add refer.');
    return {
      kind,
      name: keys.of(globalName(node)),
      refer: refer && keys.referred(refer, node),
      selector: identityPaths(selector, keys, false),
      fields: fields.map((field) => ({ text: field.xpath.text.trim(), paths: identityPaths(field, keys, true) })),
    };
  }
}

function wildcard(node: WildcardNode): Wildcard {
  return { namespaces: namespaceSetOf(node), process: node.processContents };
}
