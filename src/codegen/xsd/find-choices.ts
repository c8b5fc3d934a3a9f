import type { FieldModel, Presence } from '../model.js';
import { isGroup, type Leaf, type Particle } from './content.js';

type Owners = ReadonlyMap<Leaf, FieldModel>;

/** What a content model says of its fields beyond their own occurrences: which exclude or need each other. */
export function findChoices(particle: Particle, owners: Owners): Presence[] {
  const whole = presenceOf(particle, owners);
  const steps = whole.kind === 'sequence' && !whole.optional ? whole.parts : [whole];
  return steps.filter((step) => step.kind !== 'field');
}

function presenceOf(particle: Particle, owners: Owners): Presence {
  const optional = particle.min === 0;
  if (!isGroup(particle)) return { kind: 'field', field: owners.get(particle) as FieldModel, optional };
  const { kind } = particle;
  const inner = particle.parts.map((part) => presenceOf(part, owners));
  const parts = merged(
    kind,
    inner.flatMap((part) => (part.kind === kind && !part.optional ? part.parts : [part])),
  );
  if (parts.length === 1) return { ...parts[0], optional: optional || parts[0].optional };
  if (kind === 'sequence') return { kind, parts, optional: optional && !parts.every((part) => part.optional) };
  // `a? | b` reads better as `(a | b)?`.
  const branches = parts.map((part) => ({ ...part, optional: false }));
  return { kind, parts: branches, optional: optional || parts.some((part) => part.optional) };
}

/** Makes one part of those that are the same field. In a sequence, whatever lies between two such is that field too. */
function merged(kind: 'sequence' | 'choice', parts: readonly Presence[]): Presence[] {
  const result = new Map<object, Presence>();
  for (const part of parts) {
    const key = part.kind === 'field' ? part.field : part;
    const earlier = result.get(key)?.optional ?? part.optional;
    result.set(key, { ...part, optional: kind === 'choice' ? earlier || part.optional : earlier && part.optional });
  }
  return [...result.values()];
}
