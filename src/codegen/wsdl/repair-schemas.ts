// The schemas in WSDLs were mostly written by toolkits that never validated them. These passes turn their idioms and
// their common slips into plain XML Schema, so that the rest of the generator needs to know of none.
import { type QName, XmlError, xs } from '../../index.js';
import { nameKey, namespaceText } from '../../schema/names.js';
import type { LoadedSchemas } from '../../schema/read/load-schemas.js';
import { refuseUnknown } from '../../schema/read/refuse-unknown.js';
import { warningAt } from '../../schema/read/schema-error.js';
import {
  AttributeNode,
  type Component,
  ElementNode,
  type SchemaDocument,
  type SchemaNode,
  XSD_NAMESPACE,
} from '../../schema/read/syntax.js';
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

/** Drops documentation that is out of place, and with a warning the attributes that XML Schema does not have. */
export function dropStrays({ source }: SchemaDocument, warn: Warn): void {
  for (const node of source.nodes) {
    node.otherElements = node.otherElements.filter(({ localName }) => localName !== 'documentation');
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
}

/** Points each reference that leads nowhere at what it plainly means, if there is such a thing. */
export function repairReferences({ schemas, missingImports }: LoadedSchemas, warn: Warn): void {
  const types = new Index(schemas.flatMap((schema) => schema.types));
  const elements = new Index(schemas.flatMap((schema) => schema.elements));
  const warned = new Set<string>();

  function repaired(name: QName, node: SchemaNode, index: Index): QName {
    const { namespace, localName } = name;
    const isType = index === types;
    const isChameleon = namespace === '' && node.source.isChameleon;
    if (index.has(isChameleon ? { namespace: node.source.namespace, localName } : name)) return name;
    if (namespace === XSD_NAMESPACE && (isType ? BUILT_IN.includes(localName) : localName === 'schema')) return name;
    if (missingImports.some((each) => each.namespace === namespace)) return name;
    const builtInName = isType ? OTHER_NAMES.get(localName.toLowerCase()) : undefined;
    const builtIn = builtInName === undefined ? undefined : { namespace: XSD_NAMESPACE, localName: builtInName };
    if (builtIn && (isEncodingNamespace(namespace) || DRAFT_NAMESPACES.includes(namespace))) return builtIn;
    // A namespace that has no schema at all needs a file, and a type of the same name elsewhere is no substitute.
    const isKnown =
      namespace === '' || namespace === XSD_NAMESPACE || schemas.some((it) => it.source.namespace === namespace);
    const meant = (isKnown ? index.only(localName) : undefined) ?? builtIn ?? (isType ? untyped(name) : undefined);
    if (meant === undefined) return name;
    const kind = isType ? 'type' : 'element';
    const message = `There is no ${kind} "${localName}" in ${namespaceText(namespace)}. "${meant.localName}" in ${namespaceText(meant.namespace)} is used.`;
    if (!warned.has(message)) warn(warningAt(node, 'unresolved-reference', message));
    warned.add(message);
    return meant;
  }

  function untyped({ namespace, localName }: QName): QName | undefined {
    if (namespace !== XSD_NAMESPACE && !isEncodingNamespace(namespace)) return undefined;
    const array = { namespace: SOAP_ENCODING, localName: 'Array' };
    if (/^array$/i.test(localName) && types.has(array)) return array;
    return /^(array|struct|mixed|object|any|void)$/i.test(localName)
      ? { namespace: XSD_NAMESPACE, localName: 'anyType' }
      : undefined;
  }

  for (const node of schemas.flatMap(({ source }) => source.nodes)) {
    const references = node as Partial<Record<'type' | 'base' | 'itemType', QName>>;
    for (const key of ['type', 'base', 'itemType'] as const) references[key] &&= repaired(references[key], node, types);
    if (node instanceof ElementNode) node.ref &&= repaired(node.ref, node, elements);
  }
}

class Index {
  private readonly names: Map<string, QName>;

  constructor(components: readonly Component[]) {
    const names = components.map(({ name = '', source }) => ({ namespace: source.namespace, localName: name }));
    this.names = new Map(names.map((name) => [nameKey(name), name]));
  }

  has(name: QName): boolean {
    return this.names.has(nameKey(name));
  }

  /** The one component that has a local name. */
  only(localName: string): QName | undefined {
    const found = [...this.names.values()].filter((name) => name.localName === localName);
    return found.length === 1 ? found[0] : undefined;
  }
}
