import { refuse, unite } from '../../schema/internal.js';
import { groupBy } from '../graph.js';
import { ANY, type CaseModel, type FieldModel, type Presence, type SimpleType, type TypeModel } from '../model.js';
import { isSimple, lineageOf, nameKey } from '../model-queries.js';
import { type Element, isGroup, type Leaf, leavesOf, type Particle } from './content.js';
import { describeOrder } from './describe-order.js';
import { findChoices } from './find-choices.js';
import { orderElements } from './order-elements.js';
import { orEmpty } from './simple-types.js';

/** The fields for a content model, and what must hold between them. Mixed content is one list. */
export function elementFields(particle: Particle, mixed: boolean): { fields: FieldModel[]; choices: Presence[] } {
  const owners = new Map<Leaf, FieldModel>();
  const fields = (mixed ? [leavesOf(particle)] : orderElements(particle)).map((leaves) => {
    const field = fieldOf(leaves, particle, mixed);
    for (const leaf of leaves) owners.set(leaf, field);
    return field;
  });
  return { fields, choices: findChoices(particle, owners) };
}

function fieldOf(leaves: readonly Leaf[], whole: Particle, mixed: boolean): FieldModel {
  const elements = leaves.flatMap((leaf) => (leaf.kind === 'element' ? leaf.element : []));
  const wildcards = leaves.flatMap((leaf) => (leaf.kind === 'wildcard' ? leaf.wildcard : []));
  const sameName = [...groupBy(elements, ({ name }) => nameKey(name)).values()];
  const isAlone = !mixed && sameName.length + Math.min(wildcards.length, 1) === 1;
  const sharesDefault = isAlone && new Set(elements.map((each) => each.default)).size === 1;
  const cases: CaseModel[] = sameName.map((each) => ({ name: each[0].name, type: typeOf(each, sharesDefault) }));
  if (wildcards.length > 0) cases.push({ name: wildcards.reduce(unite), type: ANY });

  const own = new Set(leaves);
  const [min, max] = countOf(whole, own);
  const around = isAlone ? leaves : groupsOf(whole, own);
  return {
    kind: 'element',
    cases,
    min,
    max,
    mixed,
    named: needsNames(elements),
    hint: around.find(({ hint }) => hint)?.hint,
    docs: [around.find(({ docs }) => docs)?.docs, isAlone ? undefined : describeOrder(whole, own)]
      .filter(Boolean)
      .join('\n\n'),
    nillable: elements.some(({ nillable }) => nillable),
    default: sharesDefault ? elements[0].default : undefined,
  };
}

/**
 * Whether `xsi:type` could give one element the class of another. In a substitution group the two then mean the same,
 * but elsewhere the name would be lost.
 */
function needsNames(elements: readonly Element[]): boolean {
  const types = new Set(elements.map(({ type }) => type));
  return elements.some(({ type, node }) => {
    if (type.kind !== 'class' || !type.typeName || !type.base || node.substitutionGroup) return false;
    return lineageOf(type.base).some((ancestor) => types.has(ancestor));
  });
}

/** The type of the elements of one name. Structures §3.8.6 gives them one, though their fixed values may differ. */
function typeOf(sameName: readonly Element[], sharesDefault: boolean): TypeModel {
  // A case has no default of its own, so there an empty element is read as it is.
  const types = sameName.map(({ type, default: text }) =>
    !sharesDefault && text !== undefined && isSimple(type) ? orEmpty(type) : type,
  );
  const distinct = [...new Set(types)];
  if (distinct.length === 1) return distinct[0];
  if (distinct.every(isSimple)) return { kind: 'union', members: distinct as SimpleType[] };
  const { node, name } = sameName[types.indexOf(distinct[1])];
  refuse(node, `The content model has two elements "${name.localName}" of different types. Give both one named type.`);
}

/** How few and how many of the leaves a particle gives. */
function countOf(particle: Particle, leaves: ReadonlySet<Leaf>): [min: number, max: number] {
  if (!isGroup(particle)) return leaves.has(particle) ? [particle.min, particle.max] : [0, 0];
  const isChoice = particle.kind === 'choice';
  const [min, max] = particle.parts
    .map((part) => countOf(part, leaves))
    .reduce((a, b) => (isChoice ? [Math.min(a[0], b[0]), Math.max(a[1], b[1])] : [a[0] + b[0], a[1] + b[1]]));
  return [min * particle.min, max && max * particle.max];
}

/** The groups that hold the leaves and nothing else, from the outside in. They may name and document the field. */
function groupsOf(particle: Particle, leaves: ReadonlySet<Leaf>): Particle[] {
  if (!isGroup(particle)) return [];
  const inside = leavesOf(particle);
  const own = inside.filter((leaf) => leaves.has(leaf)).length;
  if (own < leaves.size) return [];
  return [...(own === inside.length ? [particle] : []), ...particle.parts.flatMap((part) => groupsOf(part, leaves))];
}
