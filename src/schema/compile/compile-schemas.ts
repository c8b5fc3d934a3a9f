import { XML_NAMESPACE } from '../../engine/internal.js';
import type { Key, SchemaDefinition } from '../definition.js';
import { builtInType } from '../model/built-in-types.js';
import { SchemaModel } from '../model/schema-model.js';
import { XSD_NAMESPACE } from '../names.js';
import { Components, globalName, type SymbolTable } from '../read/components.js';
import { type LoadedSchemas, namesUsedBy } from '../read/load-schemas.js';
import { AttributeGroupNode, ComplexTypeNode, type Component, GroupNode, SimpleTypeNode } from '../read/syntax.js';
import { checkModel } from './check-model.js';
import { Definer } from './definer.js';
import { Keys } from './keys.js';

/** Compiles schemas for validation. Whatever would keep a document from being validated is refused here, with its line. */
export function compileSchemas(loaded: LoadedSchemas): SchemaModel {
  const components = new Components(loaded);
  const used = loaded.schemas
    .flatMap(({ source }) => (source.namespace === XML_NAMESPACE ? [] : source.nodes))
    .flatMap(namesUsedBy);
  const keys = new Keys(used.some(({ localName }) => localName === 'QName' || localName === 'NOTATION'));
  const definer = new Definer(components, keys);
  // Under a lax wildcard, xml:lang and its like are checked only if the schema knows them.
  const knowsXml =
    used.some(({ namespace }) => namespace === XML_NAMESPACE) ||
    loaded.schemas.some(({ references }) => references.some(({ value }) => value.namespace === XML_NAMESPACE));

  function defineAll<Node extends Component, T>(table: SymbolTable<Node>, define: (node: Node) => T): Record<Key, T> {
    const nodes = table.all.filter((node) => {
      const { namespace, localName } = globalName(node);
      if (namespace === XML_NAMESPACE) return knowsXml;
      return !(namespace === XSD_NAMESPACE && isType(node) && builtInType(localName));
    });
    return Object.fromEntries(nodes.map((node) => [keys.of(globalName(node)), define(node)]));
  }
  const definition = {
    format: 1,
    namespaces: keys.namespaces,
    elements: defineAll(components.elements, (node) => definer.element(node, true)),
    attributes: defineAll(components.attributes, (node) => definer.attribute(node, true)),
    types: defineAll(components.types, (node) => definer.type(node)),
    groups: defineAll(components.groups, (node) => definer.group(node)),
    attributeGroups: defineAll(components.attributeGroups, (node) => definer.attributes(node)),
  } satisfies SchemaDefinition;
  for (const [node, key] of definer.originals) {
    if (isType(node)) definition.types[key] = definer.type(node);
    else if (node instanceof GroupNode) definition.groups[key] = definer.group(node);
    else if (node instanceof AttributeGroupNode) definition.attributeGroups[key] = definer.attributes(node);
  }
  const model = new SchemaModel(definition);
  checkModel(model, definer);
  return model;
}

function isType(node: Component): node is SimpleTypeNode | ComplexTypeNode {
  return node instanceof SimpleTypeNode || node instanceof ComplexTypeNode;
}
