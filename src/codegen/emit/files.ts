import { GENERATED_MARK } from '../generated-mark.js';
import type { Declaration, Model } from '../model.js';
import type { Module, Modules } from '../passes/assign-modules.js';
import { type Namespaces, PREDECLARED } from '../passes/name-namespaces.js';
import { emitChoice } from './cases.js';
import { emitClass } from './classes.js';
import type { Dialect } from './dialect.js';
import { compareNaturally } from './imports.js';
import { array, layOut, object } from './layout.js';
import { property, quoted } from './literals.js';
import { ModuleScope } from './module-scope.js';
import { emitSimpleType } from './simple-types.js';

/** A module that has no classes of its own, such as the ports of a WSDL. */
export interface ExtraModule {
  readonly name: string;
  /** Whether the index exports all that it does. */
  readonly isInIndex: boolean;
  /** Its lines, after the imports of what they name. */
  emit(scope: ModuleScope): string[];
}

/** The text of every file, by its name. */
export function emitFiles(
  model: Model,
  modules: Modules,
  namespaces: Namespaces,
  dialect: Dialect,
  extras: readonly ExtraModule[],
): Map<string, string> {
  const scopeOf = (module?: Module): ModuleScope => new ModuleScope(module, modules, namespaces, dialect);
  const files = new Map([[dialect.fileName('index'), indexFile(model, scopeOf(), extras)]]);
  if (namespaces.options.size > 0)
    files.set(dialect.fileName('namespaces'), namespacesFile(model, namespaces, dialect));
  for (const module of modules.all) {
    const scope = scopeOf(module);
    const blocks = module.declarations.map((declaration) => emitDeclaration(declaration, scope));
    files.set(dialect.fileName(module.name), fileOf([scope.imports.lines(), ...blocks]));
  }
  for (const extra of extras) {
    const scope = scopeOf();
    const lines = extra.emit(scope);
    files.set(dialect.fileName(extra.name), fileOf([scope.imports.lines(), lines]));
  }
  return files;
}

function emitDeclaration(declaration: Declaration, scope: ModuleScope): string[] {
  if (declaration.kind === 'class') return emitClass(declaration, scope);
  return declaration.kind === 'simple' ? emitSimpleType(declaration, scope) : emitChoice(declaration, scope);
}

function indexFile({ classes }: Model, scope: ModuleScope, extras: readonly ExtraModule[]): string {
  const roots = array(classes.filter(({ root }) => root).map((type) => scope.declared(type, 'value')));
  const sources = [...scope.modules.all, ...extras.filter(({ isInIndex }) => isInIndex)]
    .map(({ name }) => scope.dialect.specifier(name))
    .sort(compareNaturally);
  return fileOf([
    scope.imports.lines(),
    sources.map((source) => `export * from '${source}';`),
    ['/** The classes of the document elements. */', ...scope.dialect.constant('roots', roots)],
  ]);
}

function namespacesFile(
  { refusesRepeats, preserves = true }: Model,
  { prefixes, options }: Namespaces,
  dialect: Dialect,
): string {
  const declared = [...prefixes].filter(([uri]) => !PREDECLARED.has(uri));
  const table = object(declared.map(([uri, prefix]) => property(prefix, quoted(uri))));
  const shared = [
    'prefixes',
    ...(preserves ? ['preserve: true'] : []),
    ...(refusesRepeats ? ["repeated: 'error'"] : []),
  ];
  return fileOf([
    layOut(table, '', 'const prefixes = ', ';'),
    ...[...options.values()].map(({ identifier, xmlns }) =>
      dialect.constant(identifier, object([property('xmlns', quoted(xmlns)), ...shared])),
    ),
  ]);
}

function fileOf(blocks: string[][]): string {
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${[`${GENERATED_MARK} Do not edit: the next run replaces this file.`, ...texts].join('\n\n')}\n`;
}
