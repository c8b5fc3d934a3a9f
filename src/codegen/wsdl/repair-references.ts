import { type QName, xs } from '../../index.js';
import {
  type Component,
  ElementNode,
  type LoadedSchemas,
  nameKey,
  namespaceText,
  type Reference,
  referredName,
  refuseMissingFile,
  type SchemaDocument,
  type SchemaNode,
  warningAt,
  XSD_NAMESPACE,
} from '../../schema/internal.js';
import { newNode } from './message-elements.js';
import type { Warn } from './problems.js';
import { isEncodingNamespace, SOAP_ENCODING } from './standard-schemas.js';
import { DRAFT_NAMESPACES } from './syntax.js';

const BUILT_IN = [...Object.keys(xs), 'anyType', 'anySimpleType'];

/** What SOAP encoding, the drafts of XML Schema and PHP call the built-in types. */
const OTHER_NAMES = new Map([
  ['base64', 'base64Binary'],
  ['binary', 'base64Binary'],
  ['timeinstant', 'dateTime'],
  ['urireference', 'anyURI'],
  ['ur-type', 'anyType'],
  ['bool', 'boolean'],
  ...BUILT_IN.map((name) => [name.toLowerCase(), name] as const),
]);

const ANY_TYPE = { namespace: XSD_NAMESPACE, localName: 'anyType' };
const ARRAY = { namespace: SOAP_ENCODING, localName: 'Array' };

/** What `ReferenceRepair` knows of the WSDL around the schemas. */
export interface RepairContext {
  /** Its operations use SOAP encoding, where a value names its own type. */
  readonly isEncoded: boolean;
  /** The imports whose location led to no file, although another schema has their namespace. */
  readonly unmetImports: readonly Reference[];
  readonly warn: Warn;
}

/** Points each reference that leads nowhere at what it plainly means, if there is such a thing. */
export class ReferenceRepair {
  private readonly types: Index<Component>;
  private readonly elements: Index<ElementNode>;
  private readonly warned = new Set<string>();

  constructor(
    private readonly loaded: LoadedSchemas,
    private readonly context: RepairContext,
  ) {
    this.types = new Index(loaded.schemas.flatMap((schema) => schema.types));
    this.elements = new Index(loaded.schemas.flatMap((schema) => schema.elements));
  }

  apply(): void {
    for (const node of this.loaded.schemas.flatMap(({ source }) => source.nodes)) {
      if (node instanceof ElementNode) this.borrowType(node);
      const references = node as Partial<Record<'type' | 'base' | 'itemType', QName>>;
      for (const key of ['type', 'base', 'itemType'] as const) references[key] &&= this.type(references[key], node);
      if (node instanceof ElementNode) node.ref &&= this.element(node.ref, node);
    }
  }

  /** Where `type` names an element, the type of that element is meant. */
  private borrowType(node: ElementNode): void {
    if (!node.type || !this.isDangling(node.type, node, this.types) || this.types.only(node.type.localName)) return;
    const element = this.elements.get(node.type);
    if (element === undefined || element === node) return;
    this.note(node, 'type', node.type, 'The type of the element of that name');
    Object.assign(node, { type: element.type, complexType: element.complexType, simpleType: element.simpleType });
  }

  private type(name: QName, node: SchemaNode): QName {
    const { namespace, localName } = name;
    if (namespace === XSD_NAMESPACE && BUILT_IN.includes(localName)) return name;
    const builtInName = OTHER_NAMES.get(localName.toLowerCase());
    const builtIn = builtInName === undefined ? undefined : { namespace: XSD_NAMESPACE, localName: builtInName };
    if (builtIn && (isEncodingNamespace(namespace) || DRAFT_NAMESPACES.includes(namespace))) return builtIn;
    if (!this.isDangling(name, node, this.types)) return name;
    const meant = this.elsewhere(name, this.types) ?? builtIn ?? this.untyped(name, node);
    return meant ? this.substitute(node, 'type', name, meant) : name;
  }

  private element(name: QName, node: ElementNode): QName {
    if (name.namespace === XSD_NAMESPACE || !this.isDangling(name, node, this.elements)) return name;
    const meant = this.elsewhere(name, this.elements);
    if (meant) return this.substitute(node, 'element', name, meant);
    const type = this.types.get(name);
    if (type === undefined) return name;
    this.note(node, 'element', name, 'One with the type of that name');
    const declared = newNode(ElementNode, type.source, type, { name: name.localName, type: name });
    (this.loaded.schemas.find(({ source }) => source === type.source) as SchemaDocument).elements.push(declared);
    this.elements.add(declared);
    return name;
  }

  /** Whether a name is defined nowhere. If a file that may define it is missing, nothing is guessed. */
  private isDangling(name: QName, node: SchemaNode, index: Index<Component>): boolean {
    const isFor = ({ namespace }: Reference): boolean => namespace === name.namespace;
    if (name.namespace === XSD_NAMESPACE) return !BUILT_IN.includes(name.localName);
    if (index.get(referredName(name, node)) || this.loaded.missingImports.some(isFor)) return false;
    const unmet = this.context.unmetImports.filter(isFor);
    if (unmet.length > 0 && !this.types.get(name) && !this.elements.get(name)) refuseMissingFile(unmet[0], unmet);
    return true;
  }

  /** A namespace that has no schema at all needs a file, and a component in another namespace is no substitute. */
  private elsewhere({ namespace, localName }: QName, index: Index<Component>): QName | undefined {
    const only = index.only(localName);
    return only?.namespace === '' || this.hasSchema(namespace) ? only : undefined;
  }

  /** PHP makes up built-in types, and Axis names classes of Java, such as `HashMap` in `http://util.java`. */
  private untyped({ namespace, localName }: QName, node: SchemaNode): QName | undefined {
    const isMadeUp = namespace === XSD_NAMESPACE || /^http:\/\/[\w.]+\.javax?$/.test(namespace);
    const isExcused = isMadeUp || (this.context.isEncoded && this.hasSchema(namespace));
    if (!isExcused || !(node instanceof ElementNode)) return undefined;
    return /^array$|\[\]$/i.test(localName) && this.types.get(ARRAY) ? ARRAY : ANY_TYPE;
  }

  private hasSchema(namespace: string): boolean {
    const isOwn = ({ source }: SchemaDocument): boolean => source.namespace === namespace;
    return namespace === '' || namespace === XSD_NAMESPACE || this.loaded.schemas.some(isOwn);
  }

  private substitute(node: SchemaNode, kind: string, name: QName, meant: QName): QName {
    this.note(node, kind, name, `"${meant.localName}" in ${namespaceText(meant.namespace)}`);
    return meant;
  }

  private note(node: SchemaNode, kind: string, { namespace, localName }: QName, used: string): void {
    const message = `There is no ${kind} "${localName}" in ${namespaceText(namespace)}. ${used} is used.`;
    if (!this.warned.has(message)) this.context.warn(warningAt(node, 'unresolved-reference', message));
    this.warned.add(message);
  }
}

class Index<Node extends Component> {
  private readonly nodes = new Map<string, Node>();

  constructor(nodes: readonly Node[]) {
    for (const node of nodes) this.add(node);
  }

  add(node: Node): void {
    this.nodes.set(nameKey({ namespace: node.source.namespace, localName: node.name ?? '' }), node);
  }

  get(name: QName): Node | undefined {
    return this.nodes.get(nameKey(name));
  }

  /** The name of the one component that has a local name. */
  only(localName: string): QName | undefined {
    const found = [...this.nodes.values()].filter(({ name }) => name === localName);
    return found.length === 1 ? { namespace: found[0].source.namespace, localName } : undefined;
  }
}
