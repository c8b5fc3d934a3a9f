import { componentByNode, componentsOf, groupBy } from '../graph.js';
import type { Declaration } from '../model.js';
import { lineageOf, usesOf } from '../model-queries.js';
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

/** About how many lines a namespace may have before it is split by initial letter. */
const MODULE_LINES = 1000;

/**
 * Puts the declarations in modules that can be loaded in any order. A declaration's module and position follow from
 * its name and its base class, never from its size or its users, so a small change to a schema moves nothing.
 */
export function assignModules(declarations: readonly Declaration[], { prefixes }: Namespaces): Modules {
  const cycles = namespaceCycles(declarations);
  const simpleCycles = namespaceCycles(declarations.filter(({ kind }) => kind === 'simple'));
  const byNamespace = groupBy(declarations, ({ namespace }) => namespace);
  const large = new Set([...byNamespace].flatMap(([uri, members]) => (linesOf(members) > MODULE_LINES ? [uri] : [])));
  const sharesCycle = (a: Declaration, b: Declaration): boolean => cycles.get(a.namespace) === cycles.get(b.namespace);

  function addressOf(declaration: Declaration): [namespace: string, suffix: string] {
    // In a cycle of imports any module may be evaluated first, so a subclass stays with its base.
    const lineage = declaration.kind === 'class' ? lineageOf(declaration) : [declaration];
    const { kind, namespace, identifier = '' } = lineage.find((each) => sharesCycle(each, declaration)) ?? declaration;
    if (kind !== 'simple') return [namespace, large.has(namespace) ? `-${kebabCase(identifier)[0]}` : ''];
    // Simple types use no class, so in a module of their own they stay out of the classes' cycles.
    const staysApart = large.has(namespace) || cycles.get(namespace)?.length !== 1;
    return staysApart ? [(simpleCycles.get(namespace) as string[]).toSorted()[0], '-values'] : [namespace, ''];
  }

  const files = new NamePool(RESERVED_FILES);
  const homes = new Map<Declaration, { module: Module; position: number }>();
  const all = [...groupBy(inOrder(declarations), (each) => addressOf(each).join(' ')).values()].map((members) => {
    const [namespace, suffix] = addressOf(members[0]);
    const name = kebabCase(prefixes.get(namespace) ?? 'model') + suffix;
    const module = { name: files.take([name, `${name}-types`], '-'), declarations: members };
    for (const [position, member] of members.entries()) homes.set(member, { module, position });
    return module;
  });
  const homeOf = (each: Declaration) => homes.get(each) as { module: Module; position: number };
  return {
    all,
    moduleOf: (declaration) => homeOf(declaration).module,
    isReady: (used, user) =>
      homeOf(used).module === homeOf(user).module
        ? homeOf(used).position < homeOf(user).position
        : !sharesCycle(used, user),
  };
}

/** For each namespace, those with which it lies on a cycle of uses, itself included. */
function namespaceCycles(declarations: readonly Declaration[]): Map<string, string[]> {
  const byNamespace = groupBy(declarations, ({ namespace }) => namespace);
  return componentByNode(byNamespace.keys(), (uri) =>
    (byNamespace.get(uri) ?? []).flatMap(usesOf).map(({ namespace }) => namespace),
  );
}

/** Simple types, each after its parts; then the rest by name, with each class followed by its subclasses. */
function inOrder(declarations: readonly Declaration[]): Declaration[] {
  const keyOf = (each: Declaration): string =>
    (each.kind === 'class' ? lineageOf(each) : [each]).map(({ identifier }) => identifier).join(' ');
  const keys = new Map(declarations.map((each) => [keyOf(each), each]));
  const sorted = [...keys.keys()].sort().map((key) => keys.get(key) as Declaration);
  const simple = sorted.filter(({ kind }) => kind === 'simple');
  return [...componentsOf(simple, usesOf).flat(), ...sorted.filter(({ kind }) => kind !== 'simple')];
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
