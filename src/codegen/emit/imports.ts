import { layOut, object } from './layout.js';

/** Collects what a module imports while its code is made, so that it imports nothing else. */
export class Imports {
  /** For each source, its names and whether each is used as a value. */
  private readonly sources = new Map<string, Map<string, boolean>>();

  /** Notes a use of a name, and returns the name. */
  add(source: string, name: string, use: 'value' | 'type'): string {
    const names = this.sources.get(source) ?? new Map<string, boolean>();
    this.sources.set(source, names.set(name, use === 'value' || names.get(name) === true));
    return name;
  }

  lines(): string[] {
    const isRelative = (source: string): number => Number(source.startsWith('.'));
    const sources = [...this.sources].sort(([a], [b]) => isRelative(a) - isRelative(b) || compareNaturally(a, b));
    return sources.flatMap(([source, uses]) => {
      const hasValue = [...uses.values()].includes(true);
      const names = [...uses.keys()].sort(compareNaturally);
      const items = names.map((name) => (hasValue && !uses.get(name) ? `type ${name}` : name));
      const clause = items.length === 1 ? `{ ${items[0]} }` : object(items);
      return layOut(clause, '', hasValue ? 'import ' : 'import type ', ` from '${source}';`);
    });
  }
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
