import type { QName } from '../../index.js';
import { nameKey, namespaceText, type XmlName } from '../names.js';
import { type LoadedSchemas, refuseMissingFile } from './load-schemas.js';
import { refuse } from './schema-error.js';
import {
  AttributeGroupNode,
  type AttributeNode,
  ComplexTypeNode,
  type Component,
  type Definitions,
  type ElementNode,
  GroupNode,
  type SchemaNode,
  SimpleTypeNode,
} from './syntax.js';

/** The name that a reference means. In a chameleon, no namespace stands for that of the including schema. */
export function referredName({ namespace, localName }: QName, { source }: SchemaNode): XmlName {
  return { namespace: namespace === '' && source.isChameleon ? source.namespace : namespace, localName };
}

export function globalName(node: Component): XmlName {
  return { namespace: node.source.namespace, localName: node.name ?? refuse(node, 'Expected a name here. Add one.') };
}

/** The global components of one kind. */
export class SymbolTable<Node extends Component> {
  private readonly nodes = new Map<string, Node>();
  /** Inside a redefinition, its own name means what it redefines. */
  private readonly originals = new Map<QName, Node>();
  private readonly redefined = new Set<Node>();

  constructor(
    private readonly kind: string,
    private readonly loaded: LoadedSchemas,
    private readonly prefixes: Map<string, string>,
    nodesOf: (definitions: Definitions) => readonly Node[],
  ) {
    for (const node of loaded.schemas.flatMap(nodesOf)) this.define(node);
    for (const node of loaded.redefinitions.flatMap(nodesOf)) this.redefine(node);
  }

  get all(): Node[] {
    return [...this.nodes.values()];
  }

  isRedefined(node: Node): boolean {
    return this.redefined.has(node);
  }

  /** The component that `from` refers to. */
  find(reference: QName, from: SchemaNode): Node {
    const name = referredName(reference, from);
    if (reference.prefix && !this.prefixes.has(name.namespace)) this.prefixes.set(name.namespace, reference.prefix);
    return this.originals.get(reference) ?? this.nodes.get(nameKey(name)) ?? this.refuseMissing(name, from);
  }

  private define(node: Node): void {
    const key = nameKey(globalName(node));
    const first = this.nodes.get(key);
    if (!first) this.nodes.set(key, node);
    else if (!this.loaded.latecomers.has(node.source) && !isSameDefinition(first, node)) {
      const reason = `The ${this.kind} "${node.name}" is already defined, differently, in ${first.source.file}.`;
      refuse(node, `${reason} Rename one, or generate the two schemas into separate folders.`);
    }
  }

  private redefine(node: Node): void {
    const name = globalName(node);
    const original = this.nodes.get(nameKey(name)) ?? this.refuseMissing(name, node);
    for (const reference of referencesOf(node)) {
      if (reference && nameKey(referredName(reference, node)) === nameKey(name))
        this.originals.set(reference, original);
    }
    this.redefined.add(original);
    this.nodes.set(nameKey(name), node);
  }

  private refuseMissing({ namespace, localName }: XmlName, from: SchemaNode): never {
    const { missingImports, missingIncludes } = this.loaded;
    const missing =
      missingImports.find((reference) => reference.namespace === namespace) ??
      missingIncludes.find(({ source }) => source.namespace === namespace);
    if (missing) refuseMissingFile(missing, [...missingImports, ...missingIncludes]);
    const similar = this.all.find(({ name }) => name?.toLowerCase() === localName.toLowerCase());
    let advice = 'Check its spelling and its prefix, or include the schema that defines it.';
    if (similar) advice = `There is "${similar.name}" in ${namespaceText(similar.source.namespace)}. Is that meant?`;
    else if (!this.loaded.schemas.some(({ source }) => source.namespace === namespace)) {
      advice =
        'No schema was read for it. Import it with a schemaLocation, map the namespace in a catalog (--catalog), ' +
        'or name its file beside this one in the command.';
    }
    const reason = `There is no ${this.kind} "${localName}" in ${namespaceText(namespace)}.`;
    refuse(from, `${reason} ${advice}`, 'unresolved-reference');
  }
}

/** What the schemas define, by name. */
export class Components {
  /** The prefix that references first used for each namespace. */
  readonly prefixes = new Map<string, string>();
  readonly types: SymbolTable<SimpleTypeNode | ComplexTypeNode>;
  readonly groups: SymbolTable<GroupNode>;
  readonly attributeGroups: SymbolTable<AttributeGroupNode>;
  readonly elements: SymbolTable<ElementNode>;
  readonly attributes: SymbolTable<AttributeNode>;

  constructor(loaded: LoadedSchemas) {
    const table = <Node extends Component>(
      kind: string,
      nodesOf: (holder: Definitions & Globals) => Node[] | undefined,
    ) => new SymbolTable(kind, loaded, this.prefixes, (holder) => nodesOf(holder) ?? []);
    this.types = table('type', ({ types }) => types);
    this.groups = table('group', ({ groups }) => groups);
    this.attributeGroups = table('attribute group', ({ attributeGroups }) => attributeGroups);
    this.elements = table('element', ({ elements }) => elements);
    this.attributes = table('attribute', ({ globalAttributes }) => globalAttributes);
  }
}

/** What a schema has and a redefinition does not. */
type Globals = { elements?: ElementNode[]; globalAttributes?: AttributeNode[] };

/** The references by which a redefinition may build on its original. */
function referencesOf(node: SchemaNode): (QName | undefined)[] {
  if (node instanceof SimpleTypeNode) return [node.restriction?.base];
  if (node instanceof ComplexTypeNode) return [(node.complexContent ?? node.simpleContent)?.derivation.value.base];
  if (node instanceof GroupNode) return [node.ref, ...node.particles.flatMap(({ value }) => referencesOf(value))];
  return node instanceof AttributeGroupNode ? [node.ref, ...node.attributes.flatMap(referencesOf)] : [];
}

/** Whether two definitions differ in nothing but their documentation and their prefixes. */
export function isSameDefinition(a: SchemaNode, b: SchemaNode): boolean {
  return textOf(a) === textOf(b);
}

function textOf(node: SchemaNode): string {
  return JSON.stringify(node, (key, value) =>
    ['source', 'documentation', 'prefix', 'identities'].includes(key) || (key === 'namespaces' && !Array.isArray(value))
      ? undefined
      : value,
  );
}
