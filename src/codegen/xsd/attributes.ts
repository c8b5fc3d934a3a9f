import { XSI_NAMESPACE } from '../../engine/internal.js';
import {
  type AttributeGroupNode,
  AttributeNode,
  type Components,
  type DeclarationNode,
  globalName,
  intersect,
  namespaceSetOf,
} from '../../schema/internal.js';
import type { ClassModel, FieldModel, SimpleType, XmlName } from '../model.js';
import { nameKey } from '../model-queries.js';
import type { Content } from './content.js';
import { docsOf } from './documentation.js';
import { ANY_SIMPLE_TYPE, constrained, type SimpleTypes, type ValueConstraint } from './simple-types.js';

type AttributeContent = Pick<Content, 'attributes' | 'anyAttribute'>;

export function constraintOf(node: DeclarationNode): ValueConstraint | undefined {
  const literal = node.fixed ?? node.default;
  return literal && { node, literal, isFixed: node.fixed !== undefined };
}

/** The name of a local element or attribute, which is in the target namespace only if it is qualified. */
export function localName(node: DeclarationNode, isQualifiedByDefault: boolean): XmlName {
  const isQualified = node.form ? node.form === 'qualified' : isQualifiedByDefault;
  return { ...globalName(node), ...(isQualified ? {} : { namespace: '' }) };
}

/** Translates attributes and their groups. */
export class Attributes {
  private readonly types = new Map<AttributeNode, SimpleType>();

  constructor(
    private readonly components: Components,
    private readonly simpleTypes: SimpleTypes,
  ) {}

  /** The attributes of a node, with those of its groups. */
  of(holder: AttributeGroupNode, owner: ClassModel): AttributeContent {
    const content: AttributeContent = { attributes: new Map() };
    this.collect(holder, owner, content, new Set());
    return content;
  }

  private collect(holder: AttributeGroupNode, owner: ClassModel, into: AttributeContent, seen: Set<object>): void {
    if (seen.has(holder)) return;
    seen.add(holder);
    if (holder.ref) this.collect(this.components.attributeGroups.find(holder.ref, holder), owner, into, seen);
    for (const node of holder.attributes) {
      if (!(node instanceof AttributeNode)) this.collect(node, owner, into, seen);
      // The binding itself reads and writes xsi:type and xsi:nil.
      else if (node.ref?.namespace !== XSI_NAMESPACE) into.attributes.set(...this.fieldOf(node, owner));
    }
    if (!holder.anyAttribute) return;
    const wildcard = namespaceSetOf(holder.anyAttribute);
    into.anyAttribute = into.anyAttribute ? intersect(into.anyAttribute, wildcard) : wildcard;
  }

  private fieldOf(use: AttributeNode, owner: ClassModel): [key: string, field: FieldModel] {
    const node = use.ref ? this.components.attributes.find(use.ref, use) : use;
    const name = use.ref ? globalName(node) : localName(node, node.source.qualifiesAttributes);
    const value = constrained(this.typeOf(node, use.ref ? undefined : owner), constraintOf(use) ?? constraintOf(node));
    const field: FieldModel = {
      kind: 'attribute',
      cases: [{ name, type: value.type }],
      min: use.use === 'required' ? 1 : 0,
      max: use.use === 'prohibited' ? 0 : 1,
      default: use.use === 'optional' ? value.default : undefined,
      docs: docsOf(use, node),
    };
    return [nameKey(name), field];
  }

  private typeOf(node: AttributeNode, owner: ClassModel | undefined): SimpleType {
    const { type: reference, simpleType, source } = node;
    if (!reference && !simpleType) return ANY_SIMPLE_TYPE;
    const declared = { hint: node.name as string, owner, namespace: source.namespace, docs: docsOf(simpleType) };
    const type =
      this.types.get(node) ??
      this.simpleTypes.nameIfNew(this.simpleTypes.required(reference, simpleType, node), declared);
    this.types.set(node, type);
    return type;
  }
}
