import type { QName } from '../../index.js';
import {
  type ComplexTypeNode,
  type Components,
  type ElementNode,
  globalName,
  refuse,
  type SchemaNode,
} from '../../schema/internal.js';
import { groupBy } from '../graph.js';
import { ANY, type ClassModel, type Declared, type TypeModel } from '../model.js';
import { isSimple } from '../model-queries.js';
import { constraintOf, localName } from './attributes.js';
import type { ComplexType, Element } from './content.js';
import { docsOf } from './documentation.js';
import { constrained, type SimpleTypes, type ValueConstraint } from './simple-types.js';

/** What translates the complex types of elements. Those contain elements in turn. */
interface ComplexTypeSource {
  named(reference: QName, from: SchemaNode): ComplexType | undefined;
  of(node: ComplexTypeNode, anonymous: Declared): ComplexType;
  constrain(model: ClassModel, constraint: ValueConstraint, declared: Declared): ClassModel;
}

/** Translates element declarations, each once. */
export class Elements {
  private readonly known = new Map<ElementNode, Element>();
  private readonly types = new Map<ElementNode, TypeModel>();
  private readonly members: Map<ElementNode | undefined, ElementNode[]>;

  constructor(
    private readonly components: Components,
    private readonly simpleTypes: SimpleTypes,
    private readonly complexTypes: ComplexTypeSource,
  ) {
    this.members = groupBy(components.elements.all, (node) => this.headOf(node));
    for (const node of components.elements.all) this.refuseCircle(node);
  }

  get all(): Element[] {
    return [...this.known.values()];
  }

  /** A global declaration, or with an owner a local one. */
  of(node: ElementNode, owner?: ClassModel): Element {
    const element = this.known.get(node) ?? this.translate(node, owner);
    this.known.set(node, element);
    return element;
  }

  /** The elements that may stand where a global one is named: itself and its substitution group, at any remove. */
  substitutesOf(head: ElementNode): Element[] {
    const members = this.members.get(head) ?? [];
    return [...(head.abstract ? [] : [this.of(head)]), ...members.flatMap((member) => this.substitutesOf(member))];
  }

  private translate(node: ElementNode, owner: ClassModel | undefined): Element {
    const { abstract, nillable, source } = node;
    const name = owner ? localName(node, source.qualifiesElements) : globalName(node);
    const element = { node, name, abstract, nillable, docs: docsOf(node) };
    const type = this.typeOf(node, owner);
    const constraint = constraintOf(node);
    if (isSimple(type)) return { ...element, ...constrained(type, constraint) };
    // An AnyElement holds xsi:nil like any other attribute.
    if (type.kind === 'any') return { ...element, type, nillable: false };
    const declared = { hint: name.localName, owner, namespace: source.namespace };
    return { ...element, type: constraint ? this.complexTypes.constrain(type, constraint, declared) : type };
  }

  private typeOf(node: ElementNode, owner?: ClassModel): TypeModel {
    const type = this.types.get(node) ?? this.translateType(node, owner);
    this.types.set(node, type);
    return type;
  }

  private translateType(node: ElementNode, owner: ClassModel | undefined): TypeModel {
    const { type, simpleType, complexType, source } = node;
    if (type) return this.simpleTypes.named(type, node) ?? this.complexTypes.named(type, node)?.model ?? ANY;
    const declared = { hint: globalName(node).localName, owner, namespace: source.namespace };
    if (complexType) return this.complexTypes.of(complexType, { ...declared, docs: docsOf(complexType, node) }).model;
    if (simpleType) {
      return this.simpleTypes.nameIfNew(this.simpleTypes.definitionOf(simpleType), {
        ...declared,
        docs: docsOf(simpleType),
      });
    }
    const head = this.headOf(node);
    return head ? this.typeOf(head) : ANY;
  }

  private headOf(node: ElementNode): ElementNode | undefined {
    return node.substitutionGroup && this.components.elements.find(node.substitutionGroup, node);
  }

  private refuseCircle(start: ElementNode): void {
    const seen = new Set<ElementNode>();
    for (let node: ElementNode | undefined = start; node; node = this.headOf(node)) {
      if (seen.has(node)) refuse(node, `The element "${node.name}" substitutes for itself. Give it another head.`);
      seen.add(node);
    }
  }
}
