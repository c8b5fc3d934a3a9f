import { componentByNode, componentsOf, groupBy } from '../graph.js';
import type { Declaration } from '../model.js';
import { needsOf, usesOf } from '../model-queries.js';
import { kebabCase, NamePool } from './identifiers.js';
import type { Namespaces } from './name-namespaces.js';
import { RESERVED_FILES } from './reserved-names.js';

export interface Module {
  /** The file's name without its extension. */
  readonly name: string;
  /** In the order in which they are evaluated. */
  readonly declarations: Declaration[];
}

/** Where each declaration goes. */
export interface Modules {
  readonly all: readonly Module[];
  moduleOf(declaration: Declaration): Module;
  /** Whether `used` has been evaluated when `user` is, whichever module was imported first. */
  isReady(used: Declaration, user: Declaration): boolean;
}

type Homes = Map<Declaration, Module>;

/** About how many lines a module may have before it is split. */
const MODULE_LINES = 500;

/** Puts the declarations of each namespace in modules of a readable size, which can be loaded in any order. */
export function assignModules(declarations: readonly Declaration[], namespaces: Namespaces): Modules {
  const uses = new Map(declarations.map((declaration) => [declaration, [...new Set(usesOf(declaration))]]));
  const usedBy = (declaration: Declaration): Declaration[] => uses.get(declaration) ?? [];
  const simpleFirst = declarations.toSorted((a, b) => Number(a.kind !== 'simple') - Number(b.kind !== 'simple'));
  // What is used comes before its users. Within a cycle, only what is needed can.
  const roughOrder = componentsOf(simpleFirst, usedBy).flatMap((cycle) => cycle.reverse());
  const ordered = componentsOf(roughOrder, needsOf).flat();

  const homes = split(ordered, usedBy, namespaces);
  const cycles = untangle(homes, usedBy);
  const moduleOf = (declaration: Declaration): Module => homes.get(declaration) as Module;
  const places = new Map(ordered.map((each) => [each, moduleOf(each).declarations.push(each)]));
  return {
    all: [...new Set(homes.values())],
    moduleOf,
    isReady: (used, user) =>
      moduleOf(used) === moduleOf(user)
        ? (places.get(used) as number) < (places.get(user) as number)
        : cycles.get(moduleOf(used)) !== cycles.get(moduleOf(user)),
  };
}

function split(ordered: Declaration[], usedBy: typeof usesOf, { prefixes }: Namespaces): Homes {
  const homes: Homes = new Map();
  const files = new NamePool(RESERVED_FILES);
  const byNamespace = groupBy(ordered, ({ namespace }) => namespace);
  const cycles = componentByNode(byNamespace.keys(), (uri) =>
    (byNamespace.get(uri) ?? []).flatMap(usedBy).map(({ namespace }) => namespace),
  );
  for (const [namespace, members] of byNamespace) {
    const prefix = kebabCase(prefixes.get(namespace) ?? 'model');
    const fitsOne = linesOf(members) <= MODULE_LINES && cycles.get(namespace)?.length === 1;
    // Simple types use no class, so in modules of their own they stay out of the classes' cycles.
    const parts = fitsOne ? [members] : [...groupBy(members, ({ kind }) => kind === 'simple').values()];
    for (const part of parts) {
      const chunks = chunk(part);
      for (const each of chunks) {
        const largest = each.reduce((a, b) => (b.kind !== 'choice' && linesOf([b]) > linesOf([a]) ? b : a));
        const plain = parts.length > 1 && largest.kind === 'simple' ? `${prefix}-values` : prefix;
        const topic = kebabCase(largest.identifier as string);
        const name = chunks.length > 1 && topic !== prefix ? `${prefix}-${topic}` : plain;
        const module = { name: files.take([name, `${name}-types`], '-'), declarations: [] };
        for (const declaration of each) homes.set(declaration, module);
      }
    }
  }
  return homes;
}

function chunk(declarations: Declaration[]): Declaration[][] {
  const total = linesOf(declarations);
  const size = total / Math.ceil(total / MODULE_LINES);
  let lines = 0;
  const chunks = groupBy(declarations, (declaration) => {
    const own = linesOf([declaration]);
    lines += own;
    return Math.floor((lines - own / 2) / size);
  });
  return [...chunks.values()];
}

/**
 * In a cycle of imports, any module may be the first to be evaluated. So a declaration that needs another of its
 * cycle, as a class needs its base, moves to that one's module. Returns the cycles that remain, which are harmless.
 */
function untangle(homes: Homes, usedBy: typeof usesOf): Map<Module, Module[]> {
  // Those that have been brought together move together, so this ends.
  const companies = new Map([...homes.keys()].map((declaration) => [declaration, [declaration]]));
  const homeOf = (declaration: Declaration): Module => homes.get(declaration) as Module;
  for (;;) {
    const residents = groupBy(homes.keys(), homeOf);
    const cycles = componentByNode(
      residents.keys(),
      (module) => residents.get(module)?.flatMap(usedBy).map(homeOf) ?? [],
    );
    let hasMoved = false;
    for (const [declaration] of homes) {
      for (const need of needsOf(declaration)) {
        const [from, to] = [homeOf(declaration), homeOf(need)];
        if (from === to || cycles.get(from) !== cycles.get(to)) continue;
        const company = companies.get(need) as Declaration[];
        for (const member of companies.get(declaration) as Declaration[]) {
          homes.set(member, to);
          companies.set(member, company);
          company.push(member);
        }
        hasMoved = true;
      }
    }
    if (!hasMoved) return cycles;
  }
}

function linesOf(declarations: readonly Declaration[]): number {
  const docLines = ({ docs }: { docs?: string }): number => (docs ? 2 + docs.length / 90 : 0);
  let lines = 0;
  for (const declaration of declarations) {
    lines += 3 + docLines(declaration);
    if (declaration.kind === 'choice') lines += 2 * declaration.field.cases.length;
    else if (declaration.kind === 'class') for (const field of declaration.fields) lines += 1.5 + docLines(field);
    else if (declaration.definition.kind === 'restriction') {
      for (const value of declaration.definition.facets.enumeration ?? []) lines += 1 + docLines(value) / 2;
    }
  }
  return lines;
}
