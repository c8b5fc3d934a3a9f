import type { Config } from './config.js';
import { Dialect, type DialectOptions } from './emit/dialect.js';
import { type ExtraModule, emitFiles } from './emit/files.js';
import type { Model } from './model.js';
import { applyConfig } from './passes/apply-config.js';
import { assignModules } from './passes/assign-modules.js';
import { NamePool } from './passes/identifiers.js';
import { nameDeclarations } from './passes/name-declarations.js';
import { nameFields } from './passes/name-fields.js';
import { nameNamespaces } from './passes/name-namespaces.js';
import { RESERVED_IDENTIFIERS } from './passes/reserved-names.js';
import { shareChoices } from './passes/share-choices.js';

/** Turns a model into the text of its files, by their names. It fills in the model's identifiers and keys. */
export function render(
  model: Model,
  options: DialectOptions = {},
  config?: Config,
  extras: readonly ExtraModule[] = [],
): Map<string, string> {
  const identifiers = new NamePool(RESERVED_IDENTIFIERS);
  const namespaces = nameNamespaces(model, identifiers);
  nameFields(model, namespaces);
  const declarations = [...model.classes, ...model.simpleTypes, ...shareChoices(model)];
  nameDeclarations(declarations, namespaces, identifiers);
  if (config) applyConfig(config, declarations, namespaces, identifiers);
  const modules = assignModules(declarations, namespaces);
  return emitFiles(model, modules, namespaces, new Dialect(options), extras);
}
