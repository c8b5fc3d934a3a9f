import { locations } from '../../binding/internal.js';
import type { QName } from '../../index.js';
import {
  ComplexTypeNode,
  ElementNode,
  GroupNode,
  nameKey,
  SchemaDocument,
  type SchemaNode,
  type SchemaSource,
  type XmlName,
  XSD_NAMESPACE,
} from '../../schema/internal.js';
import type { PartNode, WsdlNode } from './syntax.js';

const ANY_TYPE = { namespace: XSD_NAMESPACE, localName: 'anyType' };

/** A new node of a schema, which errors place where `origin` is. */
export function newNode<Node extends SchemaNode>(
  type: new () => Node,
  source: SchemaSource,
  origin: object,
  fields: Partial<Node>,
): Node {
  const node = Object.assign(new type(), fields, { source });
  const location = locations.get(origin);
  if (location) locations.set(node, location);
  source.nodes.push(node);
  return node;
}

/**
 * The elements that messages consist of, as XML Schema would declare them: references to global elements, and new
 * ones for the wrappers of remote procedure calls and for parts that have only a type. They then become classes, and
 * are validated, as any other element is.
 */
export class MessageElements {
  /** Each is a reference or a declaration. */
  readonly all: ElementNode[] = [];
  readonly #schemas = new Map<string, SchemaDocument>();
  readonly #declared = new Map<string, ElementNode>();

  /** The schemas of the new elements. */
  get schemas(): SchemaDocument[] {
    return [...this.#schemas.values()];
  }

  /** The element that a part names, or else one of the part's type that is called `name`. */
  ofPart(part: PartNode, name: XmlName): ElementNode {
    if (part.element)
      return this.#add(newNode(ElementNode, this.#schema('', part).source, part, { ref: part.element }));
    const type = part.type ?? ANY_TYPE;
    return this.#declare(name, part, nameKey(type), () => ({ type }));
  }

  /** An element with a child for each part. In SOAP encoding, any value may be null. */
  wrapper(name: XmlName, parts: readonly PartNode[], origin: WsdlNode, isEncoded: boolean): ElementNode {
    const shape = parts.map((part) => `${part.name} ${nameKey(part.element ?? part.type ?? ANY_TYPE)}`);
    return this.#declare(name, origin, [isEncoded, ...shape].join(), (source) => {
      const particles = parts.map((part) => {
        const { name, element: ref, documentation } = part;
        const type: QName = part.type ?? ANY_TYPE;
        const fields = ref ? { ref } : { name, type, nillable: isEncoded };
        return { name: 'element', value: newNode(ElementNode, source, part, { ...fields, documentation }) } as const;
      });
      const particle = { name: 'sequence', value: newNode(GroupNode, source, origin, { particles }) } as const;
      return { complexType: newNode(ComplexTypeNode, source, origin, { particle }) };
    });
  }

  /** The bindings for SOAP 1.1 and 1.2 of one operation share its elements. */
  #declare(name: XmlName, origin: WsdlNode, shape: string, content: (source: SchemaSource) => Partial<ElementNode>) {
    const key = `${nameKey(name)} ${shape}`;
    const known = this.#declared.get(key);
    if (known) return known;
    const { source, elements } = this.#schema(name.namespace, origin);
    const node = newNode(ElementNode, source, origin, { name: name.localName, ...content(source) });
    elements.push(node);
    this.#declared.set(key, node);
    return this.#add(node);
  }

  #add(node: ElementNode): ElementNode {
    this.all.push(node);
    return node;
  }

  #schema(namespace: string, { file }: WsdlNode): SchemaDocument {
    const key = `${namespace} ${file}`;
    const traits = { isChameleon: false, qualifiesElements: false, qualifiesAttributes: false, blockDefault: '' };
    const schema =
      this.#schemas.get(key) ??
      Object.assign(new SchemaDocument(), {
        targetNamespace: namespace,
        source: { file, namespace, ...traits, nodes: [] },
      });
    this.#schemas.set(key, schema);
    return schema;
  }
}
