import {
  AnyAttribute,
  AnyElement,
  type Converter,
  listOf,
  type Named,
  oneOf,
  type QName,
  XmlAttr,
  XmlRoot,
  XmlTag,
  XmlType,
  xs,
} from '../../index.js';
import { XSD_NAMESPACE } from '../names.js';

export { XSD_NAMESPACE };

/** The `user` object while a document is read. The document may hold several schemas, as a WSDL does. */
export interface SchemaReading {
  readonly file: string;
  /** The nodes of the schema that is still open. */
  readonly nodes: SchemaNode[];
}

/** What each node knows of its schema. */
export interface SchemaSource {
  readonly file: string;
  /** Its target namespace, or for a chameleon that of the schema that includes it. */
  namespace: string;
  readonly isChameleon: boolean;
  readonly qualifiesElements: boolean;
  readonly qualifiesAttributes: boolean;
  readonly blockDefault: string;
  /** Every node, so that what none of them binds can be refused. */
  readonly nodes: SchemaNode[];
}

/** A value whose type is not known yet. Should it hold QNames, `namespaces` has the URIs of their prefixes. */
export interface Literal {
  readonly text: string;
  readonly namespaces: Readonly<Record<string, string | undefined>>;
}

const literal: Converter<Literal> = {
  text: 'verbatim',
  parse(text, context) {
    const prefixes = ['', ...text.split(/[\s/|@]+/).flatMap((name) => name.split(':').slice(0, -1))];
    const bound = prefixes.map((prefix) => [prefix, context.namespaceOf(prefix)]).filter(([, uri]) => uri);
    return { text, namespaces: Object.fromEntries(bound) };
  },
  format: ({ text }) => text,
};

const occurrences: Converter<number> = {
  parse: (text, context) => (text === 'unbounded' ? Infinity : Number(xs.nonNegativeInteger.parse(text, context))),
  format: (count) => (count === Infinity ? 'unbounded' : String(count)),
};

/** Keeps `block=""`, which is not the same as no `block`. */
const blocked = xs.token;

const form = oneOf(['qualified', 'unqualified']);

@XmlType<SchemaNode>({
  xmlns: XSD_NAMESPACE,
  afterRead(node, { user }) {
    const reading = user as SchemaReading;
    reading.nodes.push(node);
    if (node instanceof SchemaDocument) attachSource(node, reading);
  },
})
export class SchemaNode {
  source!: SchemaSource;
  @XmlTag('annotation/documentation', () => [AnyElement]) documentation: AnyElement[] = [];
  @XmlTag('*', () => [AnyElement]) otherElements: AnyElement[] = [];
  @XmlAttr('*', [AnyAttribute]) otherAttributes: AnyAttribute[] = [];
}

/** What may have a name, when it is a child of the schema. */
export class Component extends SchemaNode {
  @XmlAttr('name', xs.NCName, { optional: true }) name?: string;
}

export class Facet extends SchemaNode {
  @XmlAttr('value', literal) value!: Literal;
}

export const FACETS = {
  enumeration: Facet,
  pattern: Facet,
  length: Facet,
  minLength: Facet,
  maxLength: Facet,
  minInclusive: Facet,
  maxInclusive: Facet,
  minExclusive: Facet,
  maxExclusive: Facet,
  totalDigits: Facet,
  fractionDigits: Facet,
  whiteSpace: Facet,
};

export class SimpleTypeNode extends Component {
  @XmlTag('restriction', () => Derivation, { optional: true }) restriction?: Derivation;
  @XmlTag('list', () => List, { optional: true }) list?: List;
  @XmlTag('union', () => Union, { optional: true }) union?: Union;
}

export class List extends SchemaNode {
  @XmlAttr('itemType', xs.QName, { optional: true }) itemType?: QName;
  @XmlTag('simpleType', () => SimpleTypeNode, { optional: true }) simpleType?: SimpleTypeNode;
}

export class Union extends SchemaNode {
  @XmlAttr('memberTypes', listOf(xs.QName)) memberTypes: QName[] = [];
  @XmlTag('simpleType', () => [SimpleTypeNode]) simpleTypes: SimpleTypeNode[] = [];
}

/** What elements and attributes have in common. */
export class DeclarationNode extends Component {
  @XmlAttr('ref', xs.QName, { optional: true }) ref?: QName;
  @XmlAttr('type', xs.QName, { optional: true }) type?: QName;
  @XmlAttr('form', form, { optional: true }) form?: 'qualified' | 'unqualified';
  @XmlAttr('default', literal, { optional: true }) default?: Literal;
  @XmlAttr('fixed', literal, { optional: true }) fixed?: Literal;
  @XmlTag('simpleType', () => SimpleTypeNode, { optional: true }) simpleType?: SimpleTypeNode;
}

export class AttributeNode extends DeclarationNode {
  @XmlAttr('use', oneOf(['optional', 'required', 'prohibited'])) use = 'optional';
}

export class ElementNode extends DeclarationNode {
  @XmlAttr('minOccurs', occurrences) minOccurs = 1;
  @XmlAttr('maxOccurs', occurrences) maxOccurs = 1;
  @XmlAttr('nillable', xs.boolean) nillable = false;
  @XmlAttr('abstract', xs.boolean) abstract = false;
  @XmlAttr('substitutionGroup', xs.QName, { optional: true }) substitutionGroup?: QName;
  @XmlTag('complexType', () => ComplexTypeNode, { optional: true }) complexType?: ComplexTypeNode;
  @XmlAttr('block', blocked, { optional: true }) block?: string;
  @XmlTag('*', () => [{ key: IdentityNode, keyref: IdentityNode, unique: IdentityNode }], { named: true })
  identities: Named<{ key: IdentityNode; keyref: IdentityNode; unique: IdentityNode }>[] = [];
}

/** A key, a keyref or a unique. */
export class IdentityNode extends Component {
  @XmlAttr('refer', xs.QName, { optional: true }) refer?: QName;
  @XmlTag('selector', () => PathNode, { optional: true }) selector?: PathNode;
  @XmlTag('field', () => [PathNode]) fields: PathNode[] = [];
}

export class PathNode extends SchemaNode {
  @XmlAttr('xpath', literal) xpath!: Literal;
}

export class NotationNode extends Component {
  @XmlAttr('public', String, { optional: true }) public?: string;
  @XmlAttr('system', String, { optional: true }) system?: string;
}

export class WildcardNode extends SchemaNode {
  @XmlAttr('minOccurs', occurrences) minOccurs = 1;
  @XmlAttr('maxOccurs', occurrences) maxOccurs = 1;
  @XmlAttr('namespace', listOf(String)) namespaces = ['##any'];
  @XmlAttr('processContents', oneOf(['strict', 'lax', 'skip'])) processContents: 'strict' | 'lax' | 'skip' = 'strict';
}

/** A sequence, a choice or an all, and also a group: a definition holds one of those, and a reference names one. */
export class GroupNode extends Component {
  @XmlAttr('ref', xs.QName, { optional: true }) ref?: QName;
  @XmlAttr('minOccurs', occurrences) minOccurs = 1;
  @XmlAttr('maxOccurs', occurrences) maxOccurs = 1;
  @XmlTag('*', () => [{ ...groupCases(), element: ElementNode, any: WildcardNode }], { named: true })
  particles: ParticleNode[] = [];
}

type GroupCases = { sequence: GroupNode; choice: GroupNode; all: GroupNode; group: GroupNode };
export type ParticleNode = Named<GroupCases & { element: ElementNode; any: WildcardNode }>;

function groupCases() {
  return { sequence: GroupNode, choice: GroupNode, all: GroupNode, group: GroupNode };
}

/** An attribute group or a reference to one, and the base of whatever else holds attributes. */
export class AttributeGroupNode extends Component {
  @XmlAttr('ref', xs.QName, { optional: true }) ref?: QName;
  @XmlTag('*', () => [{ attribute: AttributeNode, attributeGroup: AttributeGroupNode }])
  attributes: (AttributeNode | AttributeGroupNode)[] = [];
  @XmlTag('anyAttribute', () => WildcardNode, { optional: true }) anyAttribute?: WildcardNode;
}

export class ContentNode extends AttributeGroupNode {
  @XmlTag('*', groupCases, { named: true, optional: true, max: 1 }) particle?: Named<GroupCases>;
}

/** An extension or a restriction, of a simple or a complex type. */
export class Derivation extends ContentNode {
  @XmlAttr('base', xs.QName, { optional: true }) base?: QName;
  @XmlTag('simpleType', () => SimpleTypeNode, { optional: true }) simpleType?: SimpleTypeNode;
  @XmlTag('*', () => [FACETS], { named: true }) facets: Named<Record<keyof typeof FACETS, Facet>>[] = [];
}

export class DerivedContent extends SchemaNode {
  @XmlAttr('mixed', xs.boolean, { optional: true }) mixed?: boolean;
  @XmlTag('*', () => ({ extension: Derivation, restriction: Derivation }), { named: true })
  derivation!: Named<{ extension: Derivation; restriction: Derivation }>;
}

export class ComplexTypeNode extends ContentNode {
  @XmlAttr('mixed', xs.boolean) mixed = false;
  @XmlAttr('abstract', xs.boolean) abstract = false;
  @XmlAttr('block', blocked, { optional: true }) block?: string;
  @XmlTag('simpleContent', () => DerivedContent, { optional: true }) simpleContent?: DerivedContent;
  @XmlTag('complexContent', () => DerivedContent, { optional: true }) complexContent?: DerivedContent;
}

/** What a schema and a redefinition both hold. */
export class Definitions extends SchemaNode {
  @XmlTag('*', () => [{ simpleType: SimpleTypeNode, complexType: ComplexTypeNode }])
  types: (SimpleTypeNode | ComplexTypeNode)[] = [];
  @XmlTag('group', () => [GroupNode]) groups: GroupNode[] = [];
  @XmlTag('attributeGroup', () => [AttributeGroupNode]) attributeGroups: AttributeGroupNode[] = [];
}

/** An include, an import or a redefine. */
export class Reference extends Definitions {
  @XmlAttr('schemaLocation', xs.anyURI, { optional: true }) schemaLocation?: string;
  @XmlAttr('namespace', xs.anyURI) namespace = '';
}

/** An `xs:schema` element, in a file of its own or inside another document. */
@XmlRoot('schema')
export class SchemaDocument extends Definitions {
  @XmlAttr('targetNamespace', xs.anyURI) targetNamespace = '';
  @XmlAttr('elementFormDefault', form) elementFormDefault = 'unqualified';
  @XmlAttr('attributeFormDefault', form) attributeFormDefault = 'unqualified';
  @XmlTag('*', () => [{ include: Reference, import: Reference, redefine: Reference }], { named: true })
  references: Named<{ include: Reference; import: Reference; redefine: Reference }>[] = [];
  @XmlTag('element', () => [ElementNode]) elements: ElementNode[] = [];
  @XmlTag('attribute', () => [AttributeNode]) globalAttributes: AttributeNode[] = [];
  @XmlTag('notation', () => [NotationNode]) notations: NotationNode[] = [];
  @XmlAttr('blockDefault', blocked) blockDefault = '';
}

function attachSource(schema: SchemaDocument, { file, nodes }: SchemaReading): void {
  const source: SchemaSource = {
    file,
    namespace: schema.targetNamespace,
    isChameleon: schema.targetNamespace === '',
    qualifiesElements: schema.elementFormDefault === 'qualified',
    qualifiesAttributes: schema.attributeFormDefault === 'qualified',
    blockDefault: schema.blockDefault,
    nodes: nodes.splice(0),
  };
  for (const node of source.nodes) node.source = source;
}
