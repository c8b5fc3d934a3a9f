import { type AnyAttribute, xs } from '../../index.js';
import { type SchemaWarning, warningAt } from './schema-error.js';
import { FACETS, type SchemaDocument, SchemaNode } from './syntax.js';

const VERSIONING_NAMESPACE = 'http://www.w3.org/2007/XMLSchema-versioning';

/** Whether an element's `vc:` attributes tell a processor of XSD 1.0 to leave it out (XSD 1.1 Structures §4.2.2). */
export function isExcluded(attributes: readonly AnyAttribute[]): boolean {
  return attributes.some(({ namespace, localName, value }) => {
    if (namespace !== VERSIONING_NAMESPACE) return false;
    if (localName === 'minVersion') return Number(value) > 1;
    if (localName === 'maxVersion') return Number(value) <= 1;
    const [, kind, absence] = /^(type|facet)(?:Available|(Unavailable))$/.exec(localName) ?? [];
    const known = kind === 'type' ? { ...xs, anyType: true } : FACETS;
    const names = value.match(/[^\s:]+(?=\s|$)/g) ?? [];
    return kind !== undefined && names.every((name) => Object.hasOwn(known, name)) === (absence !== undefined);
  });
}

/**
 * Takes out of a schema what its `vc:` attributes keep for other versions. The root's own attributes take nothing
 * out: editors put `vc:minVersion="1.1"` on any schema that has one assertion.
 */
export function applyVersioning(schema: SchemaDocument, warn: (warning: SchemaWarning) => void): void {
  const { source } = schema;
  if (isExcluded(schema.otherAttributes)) {
    const message = 'The schema asks for XSD 1.1 (vc:minVersion). It is read as XSD 1.0, and only that is checked.';
    warn(warningAt(schema, 'unsupported-schema', message));
  }
  if (!source.nodes.some((node) => node !== schema && isExcluded(node.otherAttributes))) return;
  source.nodes.length = 0;
  const keeps = (part: unknown): boolean => {
    const node = part instanceof SchemaNode ? part : (part as { value?: unknown } | undefined)?.value;
    if (!(node instanceof SchemaNode)) return true;
    if (!isExcluded(node.otherAttributes)) return visit(node);
    const name = 'name' in node && node.name ? `"${node.name}"` : 'This part of the schema';
    warn(warningAt(node, 'unsupported-schema', `${name} is left out: its vc: attributes keep it from XSD 1.0.`));
    return false;
  };
  const visit = (node: SchemaNode): true => {
    for (const [key, part] of Object.entries(node)) {
      Object.assign(node, { [key]: Array.isArray(part) ? part.filter(keeps) : keeps(part) ? part : undefined });
    }
    source.nodes.push(node);
    return true;
  };
  visit(schema);
}
