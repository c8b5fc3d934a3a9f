import type { AnyAttribute, QName } from '../../index.js';
import {
  AttributeNode,
  ComplexTypeNode,
  type Derivation,
  ElementNode,
  GroupNode,
  type SchemaDocument,
  XSD_NAMESPACE,
} from '../../schema/internal.js';
import { newNode } from './message-elements.js';
import { isEncodingNamespace } from './standard-schemas.js';

/** Makes a plain type of each that is derived from SOAP encoding's `Array` or `Struct`. An array is a list, `item`. */
export function flattenEncodedTypes(schemas: readonly SchemaDocument[]): void {
  for (const node of schemas.flatMap(({ source }) => source.nodes)) {
    if (!(node instanceof ComplexTypeNode)) continue;
    const derivation = node.complexContent?.derivation.value;
    if (!derivation?.base) continue;
    // An array may restrict another array.
    const isArray = itemTypeOf(derivation) !== undefined;
    if (!isArray && !isEncodingNamespace(derivation.base.namespace)) continue;
    node.complexContent = undefined;
    node.attributes = derivation.attributes.filter(
      ({ name, ref }) => name !== 'arrayType' && !isEncodingNamespace(ref?.namespace),
    );
    node.particle = isArray || derivation.base.localName === 'Array' ? itemsOf(derivation) : derivation.particle;
  }
}

/** SOAP 1.1 §5.5: a member that may be null may be left out. */
export function allowOmittedMembers(schemas: readonly SchemaDocument[]): void {
  for (const node of schemas.flatMap(({ source }) => source.nodes)) {
    if (node instanceof ElementNode && node.nillable) node.minOccurs = 0;
  }
}

/** An untyped value is an `AnyElement` and never `null`, so an encoded part that may be null is optional instead. */
export function allowOmittedUntypedParts(schemas: readonly SchemaDocument[]): void {
  for (const node of schemas.flatMap(({ source }) => source.nodes)) {
    if (!(node instanceof ElementNode) || !node.nillable) continue;
    if (node.type?.namespace === XSD_NAMESPACE && node.type.localName === 'anyType') node.minOccurs = 0;
  }
}

function itemTypeOf({ attributes }: Derivation): AnyAttribute | undefined {
  return attributes
    .flatMap((each) => (each instanceof AttributeNode ? each.otherAttributes : []))
    .find(({ localName }) => localName === 'arrayType' || localName === 'itemType');
}

/** WSDL 1.1 §2.2: the type of the items is in `wsdl:arrayType`, such as `xsd:int[]`, or is that of the one element. */
function itemsOf(array: Derivation): ComplexTypeNode['particle'] {
  const { source } = array;
  const declared = array.particle?.value.particles.map(({ value }) => value).find((it) => it instanceof ElementNode);
  const said = itemTypeOf(array);
  const [name, ...ranks] = (said?.value ?? '').trim().split('[');
  const [localName, prefix] = name.split(':').reverse();
  const namespace = said?.namespaces?.[prefix] ?? source.namespace;
  const type: QName = localName ? { namespace, localName, prefix } : { namespace: XSD_NAMESPACE, localName: 'anyType' };

  const listOf = (item: ElementNode) => {
    const value = Object.assign(item, { minOccurs: 0, maxOccurs: Number.POSITIVE_INFINITY, nillable: true });
    return {
      name: 'sequence',
      value: newNode(GroupNode, source, array, { particles: [{ name: 'element', value }] }),
    } as const;
  };
  const item = (fields: Partial<ElementNode>) =>
    newNode(ElementNode, source, array, { name: 'item', form: 'unqualified', ...fields });
  let items = listOf(declared?.type || declared?.ref || declared?.complexType ? declared : item({ type }));
  // `xsd:int[][]` is an array of arrays.
  for (let rank = declared ? ranks.length : 1; rank < ranks.length; rank++) {
    items = listOf(item({ complexType: newNode(ComplexTypeNode, source, array, { particle: items }) }));
  }
  return items;
}
