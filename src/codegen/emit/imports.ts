import type { Dialect } from './dialect.js';
import { layOut, object } from './layout.js';
import { quoted } from './literals.js';

/** Collects what a module imports while its code is made, so that it imports nothing else. */
export class Imports {
  /** For each source, its names and whether each is used as a value. */
  private readonly sources = new Map<string, Map<string, boolean>>();

  constructor(private readonly dialect: Dialect) {}

  /** Notes a use of a name, and returns the name. */
  add(source: string, name: string, use: 'value' | 'type'): string {
    const names = this.sources.get(source) ?? new Map<string, boolean>();
    this.sources.set(source, names.set(name, use === 'value' || names.get(name) === true));
    return name;
  }

  lines(): string[] {
    const distance = (source: string): number => (source.startsWith('./') ? 2 : Number(source.startsWith('../')));
    const sources = [...this.sources].sort(([a], [b]) => distance(a) - distance(b) || compareNaturally(a, b));
    const statements: string[] = [];
    const comments: string[] = [];
    for (const [source, uses] of sources) {
      const names = [...uses.keys()].sort(compareNaturally);
      const values = names.filter((name) => uses.get(name));
      const types = names.filter((name) => !uses.get(name));
      if (!this.dialect.hasTypes) {
        if (values.length > 0) statements.push(...statement('import', values, source));
        const from = quoted(source).replaceAll('*/', '*\\/');
        if (types.length > 0) comments.push(`/** @import { ${types.join(', ')} } from ${from} */`);
      } else if (values.length === 0) statements.push(...statement('import type', names, source));
      else
        statements.push(
          ...statement(
            'import',
            names.map((name) => (uses.get(name) ? name : `type ${name}`)),
            source,
          ),
        );
    }
    return [...statements, ...(statements.length > 0 && comments.length > 0 ? [''] : []), ...comments];
  }
}

function statement(keyword: string, items: string[], source: string): string[] {
  return layOut(items.length === 1 ? `{ ${items[0]} }` : object(items), '', `${keyword} `, ` from ${quoted(source)};`);
}

const ORDER = '._-/0AaBbCcDdEeFfGgHhIiJjKkLlMmNnOoPpQqRrSsTtUuVvWwXxYyZz';

/** The order in which Biome sorts imports: `A`, `a`, `B`, with numbers by their value. It depends on no locale. */
export function compareNaturally(a: string, b: string): number {
  const [left, right] = [a, b].map((text) => text.match(/\d+|\D/g) ?? []);
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const [x, y] = [left[index], right[index]];
    if (x !== y) return rankOf(x) - rankOf(y) || x.length - y.length || Number(x) - Number(y);
  }
  return left.length - right.length;
}

function rankOf(token: string): number {
  const rank = ORDER.indexOf(/\d/.test(token) ? '0' : token);
  return rank < 0 ? ORDER.length + token.charCodeAt(0) : rank;
}
