import { isGroup, type Leaf, type Particle } from './content.js';

/** A longer pattern would help nobody. */
const MOST_CHARACTERS = 400;

/** For a list whose elements cannot come in just any order: a sentence with their pattern, as a DTD would put it. */
export function describeOrder(whole: Particle, leaves: ReadonlySet<Leaf>): string | undefined {
  const pattern = patternOf(whole, leaves);
  return pattern.includes(', ') && pattern.length <= MOST_CHARACTERS ? `The order is \`${pattern}\`.` : undefined;
}

function patternOf(particle: Particle, leaves: ReadonlySet<Leaf>): string {
  const mark = markOf(particle);
  if (!isGroup(particle)) {
    return leaves.has(particle) ? (particle.kind === 'element' ? particle.element.name.localName : 'any') + mark : '';
  }
  const parts = particle.parts.map((part) => patternOf(part, leaves)).filter(Boolean);
  if (parts.length === 0) return '';
  if (particle.isSubstitution) return particle.hint + mark;
  if (parts.length === 1 && (mark === '' || !/[?*+}]$/.test(parts[0]))) return parts[0] + mark;
  return `(${parts.join(particle.kind === 'choice' ? ' | ' : ', ')})${mark}`;
}

function markOf({ min, max }: Particle): string {
  if (max === 1) return min === 0 ? '?' : '';
  if (max === Infinity) return min === 0 ? '*' : min === 1 ? '+' : `{${min},}`;
  return min === max ? `{${min}}` : `{${min},${max}}`;
}
