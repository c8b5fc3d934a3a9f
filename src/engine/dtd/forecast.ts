import type { Entity, MarkupEntity } from './entity.js';

// Each captures the name in a reference, and passes over the places where the same characters are no reference.
export const GENERAL_REFERENCES = /&([^\s#&;<]+);|<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|<!\[CDATA\[.*?(?:]]>|$)/gs;
export const PARAMETER_REFERENCES = /%([^\s%;<"']+);|<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|"[^"]*"?|'[^']*'?/gs;

interface OpenEntity {
  readonly entity: MarkupEntity;
  readonly references: Iterator<RegExpMatchArray, undefined>;
  size: number;
}

/**
 * Works out the least that expanding an entity will be charged, reading each entity only once. A billion laughs is so
 * refused at its first reference, where expanding it up to the allowance took half a second.
 */
export class Forecast {
  private readonly sizes = new Map<Entity, number>();

  constructor(
    private readonly pattern: RegExp,
    private readonly resolve: (name: string) => Entity | undefined,
  ) {}

  of(entity: MarkupEntity): number {
    return this.sizes.get(entity) ?? this.measure(entity);
  }

  private measure(root: MarkupEntity): number {
    const outer: OpenEntity[] = [];
    let open = this.start(root);
    for (;;) {
      const match = open.references.next().value;
      if (match === undefined) {
        this.sizes.set(open.entity, open.size);
        const parent = outer.pop();
        if (parent === undefined) return open.size;
        parent.size += open.size;
        open = parent;
        continue;
      }
      const entity = match[1] === undefined ? undefined : this.resolve(match[1]);
      if (entity?.kind === 'text') open.size += entity.size ?? 0;
      if (entity?.kind !== 'markup') continue;
      const known = this.sizes.get(entity);
      if (known !== undefined) open.size += known;
      else {
        outer.push(open);
        open = this.start(entity);
      }
    }
  }

  private start(entity: MarkupEntity): OpenEntity {
    // A reference back to an unfinished entity adds nothing. Expansion refuses the recursion, with a better message.
    this.sizes.set(entity, 0);
    return { entity, references: entity.text.matchAll(this.pattern), size: entity.size ?? 0 };
  }
}
