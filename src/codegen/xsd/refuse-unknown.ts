import { refuse } from './schema-error.js';
import { type SchemaNode, XSD_NAMESPACE } from './syntax.js';

/** These bear on validation alone, or on nothing that a class could hold. */
const IGNORED_ELEMENTS = new Set(['annotation', 'key', 'keyref', 'unique', 'notation']);
const IGNORED_ATTRIBUTES = new Set('id version block blockDefault final finalDefault fixed processContents'.split(' '));

const VERSION_1_1 = new Set(
  `alternative assert assertion defaultOpenContent explicitTimezone openContent override defaultAttributes
  defaultAttributesApply inheritable notNamespace notQName targetNamespace xpathDefaultNamespace`.split(/\s+/),
);

const VERSIONING_NAMESPACE = 'http://www.w3.org/2007/XMLSchema-versioning';

/** Refuses whatever a node holds that the generator would otherwise pass over in silence. */
export function refuseUnknown(node: SchemaNode): void {
  for (const element of node.otherElements) {
    const { localName, namespace } = element;
    // XSD 1.1 §4.2.2: a schema may mark what a 1.0 processor is to leave out.
    if (Number(element.attribute('minVersion', VERSIONING_NAMESPACE)) > 1) continue;
    if (namespace !== XSD_NAMESPACE || !IGNORED_ELEMENTS.has(localName))
      refuseName(node, 'element', localName, element);
  }
  for (const { localName, namespace } of node.otherAttributes) {
    if (namespace === '' && !IGNORED_ATTRIBUTES.has(localName)) refuseName(node, 'attribute', localName);
  }
}

function refuseName(node: SchemaNode, kind: string, name: string, part?: object): never {
  if (!VERSION_1_1.has(name)) {
    refuse(node, `XML Schema has no ${kind} "${name}" in this place. Check its spelling.`, 'invalid-schema', part);
  }
  const reason = `The ${kind} "${name}" belongs to XSD 1.1, and only 1.0 is supported.`;
  refuse(node, `${reason} Generate from a copy of the schema without it.`, 'unsupported-schema', part);
}
