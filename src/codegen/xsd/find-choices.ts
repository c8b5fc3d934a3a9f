import type { FieldModel, Presence } from '../model.js';
import { isGroup, type Leaf, leavesOf, type Particle } from './content.js';

type Owners = ReadonlyMap<Leaf, FieldModel>;

/** What a content model says of its fields beyond their own occurrences: which exclude or need each other. */
export function findChoices(particle: Particle, owners: Owners): Presence[] {
  // Which of several wildcards takes an element is decided by their order, and not by the branch that it is in.
  const open = new Set([...owners].flatMap(([{ kind }, field]) => (kind === 'wildcard' ? field : [])));
  const vague = new Set([...vagueFields(particle, owners), ...(open.size > 1 ? open : [])]);
  const whole = presenceOf(particle, new Map([...owners].filter(([, field]) => !vague.has(field))));
  if (!whole) return [];
  const steps = whole.kind === 'sequence' && !whole.optional ? whole.parts : [whole];
  return steps.filter((step) => step.kind !== 'field');
}

/** The fields that several steps of a sequence fill. That such a one is present does not tell which steps were taken. */
function vagueFields(particle: Particle, owners: Owners): FieldModel[] {
  if (!isGroup(particle)) return [];
  const inner = particle.parts.flatMap((part) => vagueFields(part, owners));
  if (particle.kind === 'choice') return inner;
  const steps = particle.parts.map((part) => new Set(leavesOf(part).map((leaf) => owners.get(leaf) as FieldModel)));
  const wide = steps.filter(({ size }) => size > 1);
  const shared = wide.flatMap((step) =>
    [...step].filter((field) => steps.some((other) => other !== step && other.has(field))),
  );
  return [...inner, ...shared];
}

/** Gives `undefined` for a particle that has none of the fields. */
function presenceOf(particle: Particle, owners: Owners): Presence | undefined {
  if (!isGroup(particle)) {
    const field = owners.get(particle);
    return field && { kind: 'field', field, optional: particle.min === 0 };
  }
  const { kind } = particle;
  const inner = particle.parts.flatMap((part) => presenceOf(part, owners) ?? []);
  const optional = particle.min === 0 || (kind === 'choice' && inner.length < particle.parts.length);
  const flattened = inner.flatMap((part) => (part.kind === kind && !part.optional ? part.parts : [part]));
  const parts = merged(kind, flattened);
  if (parts.length <= 1) return parts[0] && { ...parts[0], optional: optional || parts[0].optional };
  if (kind === 'sequence') return { kind, parts, optional: optional && !parts.every((part) => part.optional) };
  // `a? | b` reads better as `(a | b)?`.
  const branches = parts.map((part) => ({ ...part, optional: false }));
  return { kind, parts: branches, optional: optional || parts.some((part) => part.optional) };
}

/** Makes one part of those that are the same field. */
function merged(kind: 'sequence' | 'choice', parts: readonly Presence[]): Presence[] {
  const result = new Map<object, Presence>();
  for (const part of parts) {
    const key = part.kind === 'field' ? part.field : part;
    const earlier = result.get(key)?.optional ?? part.optional;
    result.set(key, { ...part, optional: kind === 'choice' ? earlier || part.optional : earlier && part.optional });
  }
  return [...result.values()];
}
