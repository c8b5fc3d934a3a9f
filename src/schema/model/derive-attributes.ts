import type { AttributesDefinition, ComplexDefinition, Wildcard } from '../definition.js';
import { NameMap } from '../names.js';
import { intersect, unite } from '../wildcards.js';
import type { ComponentSource } from './component-source.js';
import type { Attributes, AttributeUse } from './declarations.js';

/** The attributes of a complex type: its own, those of its groups, and those of its base (Structures §3.4.2). */
export function deriveAttributes(source: ComponentSource, definition: ComplexDefinition, base: Attributes): Attributes {
  const holders = withGroups(source, definition, new Set());
  const own = [...holders].flatMap(({ attributes = [] }) => attributes.filter((each) => typeof each !== 'string'));
  const uses = new NameMap<AttributeUse>();
  for (const use of base.uses.values()) uses.set(use);
  // In an attribute group, or in an extension, a prohibition means nothing.
  for (const each of definition.extends ? [] : (definition.attributes ?? [])) {
    if (typeof each !== 'string' && each.use === 'prohibited') uses.delete(source.attribute(each));
  }
  for (const each of own) if (each.use !== 'prohibited') uses.set(source.attribute(each));

  let wildcard: Wildcard | undefined;
  for (const { anyAttribute } of holders) if (anyAttribute) wildcard = joined(wildcard, anyAttribute, intersect);
  if (definition.extends && base.wildcard) wildcard = joined(wildcard, base.wildcard, unite);
  const all = uses.values();
  const required = all.filter(({ isRequired }) => isRequired);
  const defaulted = all.filter(({ isRequired, constraint }) => constraint && !isRequired);
  const isOptional = required.length === 0 && !defaulted.some(({ type }) => type.hasRole);
  return { uses, required, defaulted, wildcard, isOptional };
}

function withGroups(source: ComponentSource, holder: AttributesDefinition, holders: Set<AttributesDefinition>) {
  if (holders.has(holder)) return holders;
  holders.add(holder);
  for (const each of holder.attributes ?? []) {
    if (typeof each === 'string') withGroups(source, source.definition.attributeGroups[each], holders);
  }
  return holders;
}

/** The first wildcard says how the attributes are processed. */
function joined(first: Wildcard | undefined, second: Wildcard, join: typeof unite): Wildcard {
  return first ? { namespaces: join(first.namespaces, second.namespaces), process: first.process } : second;
}
