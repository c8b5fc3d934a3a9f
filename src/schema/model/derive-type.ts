import type { ComplexDefinition, FacetsDefinition, ParticleDefinition, TypeDefinition } from '../definition.js';
import { ANY_TYPE, builtInType, makeType } from './built-in-types.js';
import type { ComponentSource } from './component-source.js';
import { blockedBy, Content, Method, type Particle, type SchemaType } from './declarations.js';
import { deriveAttributes } from './derive-attributes.js';
import { invalidSchema } from './invalid-schema.js';
import { TextType } from './text-type.js';

/** Builds a type from its definition and its base (Structures §3.4.2 and §3.14.2). */
export function deriveType(source: ComponentSource, definition: TypeDefinition, localName?: string): SchemaType {
  const simple = { localName, isSimple: true, base: builtInType('anySimpleType') };
  switch (definition.kind) {
    case 'list':
      return makeType({ ...simple, text: TextType.list(source.simpleType(definition.item).text) });
    case 'union': {
      const members = definition.members.map((member) => source.simpleType(member));
      return makeType({ ...simple, members, text: TextType.union(members.map(({ text }) => text)) });
    }
    case 'restriction': {
      const base = source.simpleType(definition.base);
      return makeType({ ...simple, base, members: base.members, text: restricted(source, base.text, definition) });
    }
  }
  const base = definition.base ? source.type(definition.base) : ANY_TYPE;
  return makeType({
    localName,
    base,
    method: definition.extends ? Method.Extension : Method.Restriction,
    isAbstract: definition.abstract,
    blocked: blockedBy(definition.block) & ~Method.Substitution,
    attributes: deriveAttributes(source, definition, base.attributes),
    ...(definition.kind === 'simpleContent' ? simpleContent : complexContent)(source, definition, base),
  });
}

function restricted(source: ComponentSource, base: TextType, facets: FacetsDefinition): TextType {
  return base.restricted(
    facets,
    facets.enumeration?.map((value) => source.literal(value)),
  );
}

function simpleContent(source: ComponentSource, definition: ComplexDefinition, base: SchemaType): Partial<SchemaType> {
  const text = definition.simpleType ? source.simpleType(definition.simpleType).text : base.text;
  if (text) return { text: restricted(source, text, definition) };
  if (base.content !== Content.Mixed) invalidSchema(`Expected the base "${base.localName}" to have simple content.`);
  return { text: restricted(source, builtInType('anySimpleType')?.text as TextType, definition) };
}

function complexContent(source: ComponentSource, definition: ComplexDefinition, base: SchemaType): Partial<SchemaType> {
  const { particle: written, mixed } = definition;
  const own = written && !isEmpty(written) ? particleOf(source, written) : undefined;
  if (definition.extends && !own && (!mixed || base.content === Content.Simple)) {
    return { content: base.content, text: base.text, particle: base.particle };
  }
  const inherited = definition.extends ? base.particle : undefined;
  const particle: Particle | undefined =
    inherited && own ? { min: 1, max: 1, kind: 'sequence', parts: () => [inherited, own] } : (inherited ?? own);
  return { content: mixed ? Content.Mixed : particle ? Content.Elements : Content.Empty, particle };
}

/** A choice of nothing that must be made is not empty content: nothing at all satisfies it. */
function isEmpty(particle: ParticleDefinition): boolean {
  if (particle.max === 0) return true;
  return 'parts' in particle && particle.parts.length === 0 && (particle.kind !== 'choice' || particle.min === 0);
}

/** The parts are put off, since an element in them may have the very type that is being built. */
function particleOf(source: ComponentSource, definition: ParticleDefinition): Particle {
  const { min = 1, max: most = 1 } = definition;
  const max = most === 'unbounded' ? Infinity : most;
  if ('any' in definition) return { min, max, wildcard: definition.any };
  if ('element' in definition) {
    const { element } = definition;
    return { min, max, elements: () => (element.ref ? source.substitutesOf(element.ref) : [source.element(element)]) };
  }
  if ('group' in definition) {
    const group = particleOf(source, source.definition.groups[definition.group]);
    return { ...group, min: group.min * min, max };
  }
  const parts = () => definition.parts.filter((part) => part.max !== 0).map((part) => particleOf(source, part));
  // A choice whose every part may not occur is met by no element at all, as in Xerces and libxml2.
  const isHollow = definition.parts.length > 0 && definition.parts.every((part) => part.max === 0);
  return { min: isHollow ? 0 : min, max, kind: definition.kind, parts };
}
