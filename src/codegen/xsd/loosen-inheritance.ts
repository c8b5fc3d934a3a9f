import type { TypeModel } from '../model.js';
import {
  ancestorsOf,
  type ComplexType,
  type Element,
  elementNamesOf,
  type Particle,
  sequenceOf,
  wholeContent,
} from './content.js';

/**
 * A subclass can only add fields after its base's, or narrow them. A derivation that does something else gets a class
 * that stands alone, unless `xsi:type` could put it in the place of a base type.
 */
export function loosenInheritance(types: readonly ComplexType[], elements: readonly Element[]): void {
  const declared = new Set<TypeModel>(elements.filter(({ abstract }) => !abstract).map(({ type }) => type));
  const loose = types.filter(
    (type) => (type.restricts || rivalOf(type)) && !ancestorsOf(type).some(({ model }) => declared.has(model)),
  );
  for (const type of loose) Object.assign(type, { own: wholeContent(type), base: undefined, restricts: false });
  for (let type = types.find(rivalOf); type; type = types.find(rivalOf)) hoist(type, rivalOf(type) as ComplexType);
}

/** The furthest ancestor whose fields an extension's elements must join: it has their names, or holds mixed content. */
function rivalOf(type: ComplexType): ComplexType | undefined {
  if (!type.base || type.restricts || !type.own.particle) return undefined;
  const names = elementNamesOf(type.own.particle);
  return ancestorsOf(type).findLast((ancestor) => {
    const { particle } = ancestor.own;
    return particle && (holdsMixedList(ancestor) || [...elementNamesOf(particle)].some((name) => names.has(name)));
  });
}

/** Whether a type is the first of its lineage to be mixed. Its class then holds the text. */
export function holdsMixedList(type: ComplexType): boolean {
  return type.own.mixed && !ancestorsOf(type).some(({ own }) => own.mixed);
}

/** Moves an extension's elements up to an ancestor, where they are optional, with all that come between. */
function hoist(type: ComplexType, holder: ComplexType): void {
  let carried = type.own.particle as Particle;
  type.own = { ...type.own, particle: undefined };
  for (const ancestor of ancestorsOf(type)) {
    const optional: Particle = { kind: 'sequence', min: 0, max: 1, parts: [carried] };
    const particle = sequenceOf(ancestor.own.particle, optional) as Particle;
    const keeps = ancestor === holder || ancestor.restricts;
    if (!keeps && ancestor.own.particle) carried = particle;
    ancestor.own = { ...ancestor.own, particle: keeps ? particle : undefined };
    if (ancestor === holder) return;
  }
}
