import { quote } from '../../engine/internal.js';
import type { Config } from '../config.js';
import type { ClassModel, Declaration, FieldModel } from '../model.js';
import { allFieldsOf } from '../model-queries.js';
import { chooseConverters } from './choose-converters.js';
import { ConfigKeys } from './config-keys.js';
import { camelCase, type NamePool } from './identifiers.js';
import type { Namespaces } from './name-namespaces.js';
import { RESERVED_KEYS } from './reserved-names.js';

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Gives the user's names and converters to a model that has its default names. Every other name stays as it is. */
export function applyConfig(
  config: Config,
  declarations: readonly Declaration[],
  namespaces: Namespaces,
  identifiers: NamePool,
): void {
  const keys = new ConfigKeys(declarations, namespaces, config);
  const renamed = [...config.names].map(([key, name]) => {
    if (!IDENTIFIER.test(name)) config.refuse(`${quote(name)}, the new name of ${quote(key)}, is not an identifier.`);
    return { target: keys.find(key), name };
  });
  // All old names are freed first, so that two declarations can swap theirs.
  for (const { target } of renamed) if (!('cases' in target)) identifiers.free(target.identifier as string);
  for (const { target, name } of renamed) {
    if ('cases' in target) inheritedFrom(target).key = name;
    else if (identifiers.has(name))
      config.refuse(`The name ${name} is taken. Choose another, or rename its holder too.`);
    else rename(target, name, identifiers);
  }
  const classes = declarations.filter((each) => each.kind === 'class');
  for (const field of classes.flatMap(({ fields }) => fields)) field.key = inheritedFrom(field).key;
  for (const type of classes) checkKeys(type, config);
  chooseConverters(config, classes, keys, identifiers);
}

function rename(declaration: Declaration, name: string, identifiers: NamePool): void {
  declaration.identifier = identifiers.take([name]);
  if (declaration.kind !== 'choice') return;
  identifiers.free(declaration.casesIdentifier as string);
  declaration.casesIdentifier = identifiers.take([`${camelCase(name)}Cases`]);
}

function inheritedFrom(field: FieldModel): FieldModel {
  return field.overrides ? inheritedFrom(field.overrides) : field;
}

function checkKeys(type: ClassModel, config: Config): void {
  const taken = new Set([...RESERVED_KEYS, '__proto__']);
  for (const { key = '' } of allFieldsOf(type)) {
    if (taken.has(key)) config.refuse(`The class ${type.identifier} has a member ${key} already. Choose another name.`);
    taken.add(key);
  }
}
