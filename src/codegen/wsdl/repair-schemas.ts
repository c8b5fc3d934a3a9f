// The schemas in WSDLs were mostly written by toolkits that never validated them. These passes turn their idioms and
// their common mistakes into plain XML Schema, so that the rest of the generator needs to know of none.
import type { Converter } from '../../binding/index.js';
import { parseRaw } from '../../binding/internal.js';
import { XmlError, xs } from '../../index.js';
import {
  AttributeNode,
  ComplexTypeNode,
  type Component,
  DeclarationNode,
  isSameDefinition,
  Reference,
  refuseUnknown,
  type SchemaDocument,
  type SchemaNode,
  warningAt,
  XSD_NAMESPACE,
} from '../../schema/internal.js';
import { newNode } from './message-elements.js';
import type { Warn } from './problems.js';
import { SOAP_ENCODING } from './standard-schemas.js';
import { WSDL_NAMESPACE } from './syntax.js';

/** Mends what can be told from one schema alone. */
export function repairSchema(schema: SchemaDocument, warn: Warn): void {
  adoptWsdlImports(schema);
  for (const node of schema.source.nodes) {
    dropStrayElements(node, warn);
    dropStrayAttributes(node, warn);
    if (node instanceof DeclarationNode) dropBadDefault(node, warn);
    if (node instanceof ComplexTypeNode) giveSimpleContent(node);
  }
}

/** Toolkits that write a schema for each operation repeat what the operations share. The first definition counts. */
export function dropRepeatedDefinitions(schemas: readonly SchemaDocument[], warn: Warn): void {
  const known = new Map<string, Component>();
  const isFirst = (kind: string) => (node: Component) => {
    const key = `${kind} ${node.name} ${node.source.namespace}`;
    const first = known.get(key);
    if (first === undefined) known.set(key, node);
    else if (!isSameDefinition(first, node)) {
      const message = `The ${kind} "${node.name}" is already defined, differently. The first definition is used.`;
      warn(warningAt(node, 'invalid-schema', message));
    }
    return first === undefined;
  };
  for (const schema of schemas) {
    schema.types = schema.types.filter(isFirst('type'));
    schema.elements = schema.elements.filter(isFirst('element'));
  }
}

/** An `import` that was written without a prefix falls into WSDL's namespace. */
function adoptWsdlImports(schema: SchemaDocument): void {
  const imports = schema.otherElements.filter(({ localName }) => localName === 'import');
  schema.otherElements = schema.otherElements.filter((each) => !imports.includes(each));
  for (const each of imports) {
    const schemaLocation = each.attribute('schemaLocation') ?? each.attribute('location');
    const fields = { namespace: each.attribute('namespace') ?? '', schemaLocation };
    schema.references.push({ name: 'import', value: newNode(Reference, schema.source, each, fields) });
  }
}

/** Drops misplaced documentation, and with a warning a toolkit's own elements. Any other stray may hold fields. */
function dropStrayElements(node: SchemaNode, warn: Warn): void {
  node.otherElements = node.otherElements.filter((element) => {
    const { localName, namespace } = element;
    if (localName === 'documentation') return false;
    if (namespace === XSD_NAMESPACE || namespace === '' || namespace === WSDL_NAMESPACE) return true;
    warn(warningAt(node, 'invalid-schema', `<${localName}> is not part of XML Schema. It is ignored.`, element));
    return false;
  });
}

function dropStrayAttributes(node: SchemaNode, warn: Warn): void {
  if (node instanceof AttributeNode) {
    for (const each of node.otherAttributes) if (each.localName === 'arrayType') each.namespace ||= SOAP_ENCODING;
  }
  node.otherAttributes = node.otherAttributes.filter((attribute) => {
    try {
      refuseUnknown({ ...node, otherElements: [], otherAttributes: [attribute] }, () => {});
      return true;
    } catch (error) {
      if (!(error instanceof XmlError) || error.code !== 'invalid-schema') return true;
      const message = `XML Schema has no attribute "${attribute.localName}" in this place. It is ignored.`;
      warn(warningAt(node, 'invalid-schema', message));
      return false;
    }
  });
}

/** Such as `default=""` on a number, or `default="False"`. */
function dropBadDefault(node: DeclarationNode, warn: Warn): void {
  const { type, default: literal } = node;
  if (!literal || type?.namespace !== XSD_NAMESPACE || !Object.hasOwn(xs, type.localName)) return;
  const converter: Converter<unknown> = xs[type.localName as keyof typeof xs];
  try {
    parseRaw(converter, literal.text, { user: undefined, namespaceOf: (prefix) => literal.namespaces[prefix] ?? '' });
  } catch {
    warn(warningAt(node, 'invalid-schema', `The default "${literal.text}" is no ${type.localName}. It is ignored.`));
    node.default = undefined;
  }
}

/** `complexContent` that extends a built-in simple type can only mean `simpleContent`. */
function giveSimpleContent(node: ComplexTypeNode): void {
  const { base, particle } = node.complexContent?.derivation.value ?? {};
  if (base?.namespace !== XSD_NAMESPACE || !Object.hasOwn(xs, base.localName) || particle) return;
  node.simpleContent = node.complexContent;
  node.complexContent = undefined;
}
