import { refuse, type SchemaWarning, warningAt } from './schema-error.js';
import { type SchemaNode, XSD_NAMESPACE } from './syntax.js';
import { isExcluded } from './versioning.js';

/** These bear neither on what a class holds nor on whether a document is valid. */
const IGNORED_ELEMENTS = new Set(['annotation']);
const IGNORED_ATTRIBUTES = new Set('id version final finalDefault fixed'.split(' '));

/** XSD 1.1's tests. They only narrow what a type allows, so a document still has the shape that the rest describes. */
const UNCHECKED_ELEMENTS = new Set(['assert', 'assertion', 'alternative']);
const UNCHECKED_ATTRIBUTES = new Set(['xpathDefaultNamespace', 'inheritable']);

const VERSION_1_1 = new Set(
  `defaultOpenContent explicitTimezone openContent override defaultAttributes defaultAttributesApply notNamespace
  notQName targetNamespace`.split(/\s+/),
);

/** Refuses whatever a node holds that would otherwise be passed over in silence, or warns of it. */
export function refuseUnknown(node: SchemaNode, warn: (warning: SchemaWarning) => void): void {
  for (const element of node.otherElements) {
    const { localName, namespace } = element;
    if (namespace === XSD_NAMESPACE && IGNORED_ELEMENTS.has(localName)) continue;
    if (isExcluded(element.attributes) || (namespace === XSD_NAMESPACE && UNCHECKED_ELEMENTS.has(localName))) {
      const test = element.attribute('test');
      const what = test === undefined ? `<${localName}>` : `<${localName} test=${JSON.stringify(test)}>`;
      const effect = localName === 'alternative' ? 'is not applied: the declared type is used' : 'is not checked';
      warn(warningAt(node, 'unsupported-schema', `${what} belongs to XSD 1.1, and ${effect}.`, element));
    } else refuseName(node, 'element', localName, element);
  }
  for (const { localName, namespace } of node.otherAttributes) {
    if (namespace !== '' || IGNORED_ATTRIBUTES.has(localName) || UNCHECKED_ATTRIBUTES.has(localName)) continue;
    refuseName(node, 'attribute', localName);
  }
}

function refuseName(node: SchemaNode, kind: string, name: string, part?: object): never {
  if (!VERSION_1_1.has(name)) {
    refuse(node, `XML Schema has no ${kind} "${name}" in this place. Check its spelling.`, 'invalid-schema', part);
  }
  const reason = `The ${kind} "${name}" belongs to XSD 1.1, and only 1.0 is supported.`;
  refuse(node, `${reason} Use a copy of the schema without it.`, 'unsupported-schema', part);
}
