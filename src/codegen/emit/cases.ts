import type { CaseModel, ChoiceModel, Declaration, FieldModel, TypeModel, Wildcard, XmlName } from '../model.js';
import { isChoice, isNamed, lineageOf } from '../model-queries.js';
import { typeTag } from './dialect.js';
import { type Code, fits, flat, INDENT, layOut, members, object, wrap } from './layout.js';
import { property } from './literals.js';
import type { ModuleScope } from './module-scope.js';
import { converterCode, valueTypeOf } from './simple-types.js';

/** A shared choice: the union of its values, and a function that gives its cases once their classes exist. */
export function emitChoice(choice: ChoiceModel, scope: ModuleScope): string[] {
  const { identifier, casesIdentifier, field } = choice;
  const types = itemTypeOf(field, choice, scope);
  return [
    ...(scope.dialect.hasTypes
      ? unionLines(`export type ${identifier} =`, types)
      : [`/** ${typeTag('typedef', types.map(flat).join(' | '), identifier)} */`]),
    '',
    `export function ${casesIdentifier}() {`,
    ...layOut(itemCode(field, choice, scope), INDENT, 'return ', ';'),
    '}',
  ];
}

function unionLines(head: string, types: Code[]): string[] {
  if (types.length === 1) return layOut(types[0], '', `${head} `, ';');
  const union = `${types.map(flat).join(' | ')};`;
  if (fits(`${head} ${union}`)) return [`${head} ${union}`];
  if (fits(INDENT + union)) return [head, INDENT + union];
  return [head, ...types.map((type, index) => `${INDENT}| ${flat(type)}${index === types.length - 1 ? ';' : ''}`)];
}

/** What a decorator is given for one value of a field: a class, a converter or an object of cases. */
export function itemCode(field: FieldModel, user: Declaration, scope: ModuleScope): Code {
  if (!isChoice(field)) return typeCode(field.cases[0].type, field, scope);
  // A value is written under the first case that fits it, so a class goes before those that it extends.
  const cases = isNamed(field) ? field.cases : subclassesFirst(field.cases);
  return object(cases.map((each) => property(keyOf(each, user, scope), typeCode(each.type, field, scope))));
}

/** The members of the union that is the type of one value of a field, leaving out mixed content's text. */
export function itemTypeOf(field: FieldModel, user: Declaration, scope: ModuleScope): Code[] {
  const nil = field.nillable ? ['null'] : [];
  const typeOf = ({ type }: CaseModel): string[] => {
    if (type.kind === 'any') return [anyClass(field, scope)];
    return type.kind === 'class' ? [scope.declared(type, 'type')] : valueTypeOf(type, scope);
  };
  if (!isNamed(field)) return [...field.cases.flatMap(typeOf), ...nil];
  const values = field.cases.map((each) => property(keyOf(each, user, scope), [...typeOf(each), ...nil].join(' | ')));
  return [wrap(`${scope.library('Named', 'type')}<`, members(values), '>')];
}

function typeCode(type: TypeModel, field: FieldModel, scope: ModuleScope): Code {
  if (type.kind === 'any') return anyClass(field, scope);
  return type.kind === 'class' ? scope.declared(type, 'value') : converterCode(type, scope);
}

function anyClass({ kind }: FieldModel, scope: ModuleScope): string {
  return scope.library(kind === 'attribute' ? 'AnyAttribute' : 'AnyElement');
}

function keyOf({ name }: CaseModel, user: Declaration, scope: ModuleScope): string {
  return scope.elementStep(name as XmlName | Wildcard, user);
}

function subclassesFirst(cases: readonly CaseModel[]): CaseModel[] {
  const sorted: CaseModel[] = [];
  for (const each of cases) {
    const lineage: TypeModel[] = each.type.kind === 'class' ? lineageOf(each.type) : [];
    const firstBase = sorted.findIndex(({ type }) => lineage.includes(type));
    sorted.splice(firstBase < 0 ? sorted.length : firstBase, 0, each);
  }
  return sorted;
}
