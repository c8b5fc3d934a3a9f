import type { Wildcard } from '../definition.js';
import type { ElementDeclaration, Particle } from '../model/declarations.js';
import { invalidSchema } from '../model/invalid-schema.js';
import type { CountChange, Counter } from './counts.js';

/** Groups that each use the next one twice double in size with every step. No real content model comes near this. */
const MOST_PARTICLES = 100_000;

/** A step from one position to another. */
export interface Link extends CountChange {
  readonly to: Position;
}

/** A particle where it stands in one content model, with groups put in place of their references. */
export class Position {
  readonly kind: 'sequence' | 'choice' | 'all' | 'term';
  readonly min: number;
  readonly max: number;
  readonly elements: readonly ElementDeclaration[];
  readonly wildcard: Wildcard | undefined;
  readonly children: readonly Position[];
  /** Whether no element at all satisfies it. */
  readonly isOptional: boolean;
  private knownCounters: readonly Counter[] | undefined;

  constructor(
    particle: Particle,
    readonly parent?: Position,
    budget = { left: MOST_PARTICLES },
  ) {
    if (--budget.left < 0) invalidSchema(`The groups of this type expand to over ${MOST_PARTICLES} particles.`);
    this.kind = 'kind' in particle ? particle.kind : 'term';
    this.elements = 'elements' in particle ? particle.elements() : [];
    this.wildcard = 'wildcard' in particle ? particle.wildcard : undefined;
    this.children = 'parts' in particle ? particle.parts().map((part) => new Position(part, this, budget)) : [];
    const optional = this.children.filter(({ isOptional }) => isOptional).length;
    const mayBeEmpty =
      this.kind === 'choice' ? optional > 0 : this.kind !== 'term' && optional === this.children.length;
    // Empty repeats make up any minimum.
    this.min = mayBeEmpty ? 0 : particle.min;
    this.max = particle.max;
    this.isOptional = this.min === 0;
  }

  /** `?`, `*` and `+` need no counting. */
  get isCounted(): boolean {
    return this.min > 1 || (this.max > 1 && this.max !== Infinity);
  }

  /** The counted particles from the outermost down to this one. */
  get counters(): readonly Counter[] {
    const outer = this.parent?.counters ?? [];
    this.knownCounters ??= this.isCounted ? [...outer, this] : outer;
    return this.knownCounters;
  }

  /** Every element and wildcard in it. */
  terms(): Position[] {
    return this.kind === 'term' ? [this] : this.children.flatMap((child) => child.terms());
  }

  /** The steps into it from outside, for which `kept` counters go on. */
  entries(kept: number, repeats = false): Link[] {
    if (this.kind === 'term') return [{ to: this, kept, repeats }];
    const parts = this.kind === 'sequence' ? upToRequired(this.children) : this.children;
    return parts.flatMap((part) => part.entries(kept, repeats));
  }

  /** The steps from its end, and whether the whole model can end there too. */
  exits(): { readonly links: Link[]; readonly isLast: boolean } {
    const links: Link[] = [];
    for (let inner: Position | undefined = this; inner !== undefined; inner = inner.parent) {
      if (inner.max > 1) for (const link of inner.entries(inner.counters.length, inner.isCounted)) links.push(link);
      if (inner.parent?.kind !== 'sequence') continue;
      const { children, counters } = inner.parent;
      const following = upToRequired(children.slice(children.indexOf(inner) + 1));
      for (const part of following) for (const link of part.entries(counters.length)) links.push(link);
      if (following.at(-1)?.isOptional === false) return { links, isLast: false };
    }
    return { links, isLast: true };
  }
}

function upToRequired(parts: readonly Position[]): readonly Position[] {
  const required = parts.findIndex(({ isOptional }) => !isOptional);
  return required < 0 ? parts : parts.slice(0, required + 1);
}
