import { decoratorFor, optionsFor } from '../field-options.js';
import type { ClassModel, FieldModel } from '../model.js';
import { isChoice, isList, isOptional } from '../model-queries.js';
import { itemCode, itemTypeOf } from './cases.js';
import { typeTag } from './dialect.js';
import { initialValueCode } from './initial-value.js';
import { array, type Code, call, fits, flat, INDENT, layOut, object, wrap } from './layout.js';
import { docComment, property, quoted } from './literals.js';
import type { ModuleScope } from './module-scope.js';
import { arrayOf } from './simple-types.js';

/** A field with its comment and its decorator, on one line if they fit. No lines if it would only repeat its base's. */
export function emitField(field: FieldModel, owner: ClassModel, scope: ModuleScope): string[] {
  const { hasTypes, hasDecorators } = scope.dialect;
  if (!hasOwnDecorator(field) && !(hasTypes && saysMore(field, owner, scope))) return [];
  const initial = isList(field) ? '[]' : initialValueCode(field, scope);
  const withValue = (head: string): string[] =>
    initial === undefined ? [`${INDENT}${head};`] : assignment(head, initial);
  const type = typeOf(field, owner, scope);
  if (!hasTypes) {
    const tag = typeTag('type', isOptional(field) ? `${type} | undefined` : type);
    return [
      ...docComment(field.docs, INDENT, field.overrides ? `${tag} @override` : tag),
      ...withValue(field.key as string),
    ];
  }
  const modifier = !field.overrides ? '' : initial === undefined ? 'declare ' : 'override ';
  const mark = isOptional(field) ? '?' : initial === undefined && !field.overrides ? '!' : '';
  const declaration = withValue(`${modifier}${field.key}${mark}: ${type}`);
  const comment = docComment(field.docs, INDENT);
  if (!hasDecorators || !hasOwnDecorator(field)) return [...comment, ...declaration];
  const decorator = bindingOf(field, owner, scope, '@');
  const line = `${INDENT}${flat(decorator)} ${declaration[0].trimStart()}`;
  return [
    ...comment,
    ...(declaration.length === 1 && fits(line) ? [line] : [...layOut(decorator, INDENT), ...declaration]),
  ];
}

/** A subclass can declare a field again only with an initial value, or with `declare`, which takes no decorator. */
export function hasOwnDecorator(field: FieldModel): boolean {
  return !field.overrides || isList(field) || field.initial !== undefined;
}

/** Whether a narrowed field has another type or comment than the one that it inherits. */
function saysMore(field: FieldModel, owner: ClassModel, scope: ModuleScope): boolean {
  const aside = scope.aside();
  const describe = (each: FieldModel): string =>
    `${isOptional(each)} ${itemTypeOf(each, owner, aside).map(flat)} ${each.docs}`;
  return describe(field) !== describe(field.overrides as FieldModel);
}

function assignment(head: string, value: Code): string[] {
  const lines = layOut(value, INDENT, `${head} = `, ';');
  const isLongString = typeof value === 'string' && /^['"]/.test(value) && !fits(lines[0]);
  return isLongString ? [`${INDENT}${head} =`, `${INDENT}${INDENT}${value};`] : lines;
}

/** The call that binds a field. With the sign `@`, it is a decorator. */
export function bindingOf(field: FieldModel, owner: ClassModel, scope: ModuleScope, sign = ''): Code {
  const { choice } = field;
  const name = decoratorFor(field);
  const item = choice ? `${scope.declared(choice, 'value', choice.casesIdentifier)}()` : itemCode(field, owner, scope);
  const isTag = name === 'XmlTag';
  const isObject = typeof item !== 'string' && item.kind === 'object';
  const type = isList(field) ? array([item]) : isObject ? wrap('(', item, ')') : item;
  const options = optionsOf(field);
  return call(sign + scope.library(name), [
    quoted(pathOf(field, owner, scope)),
    isTag ? wrap('() => ', type) : type,
    ...(options.length > 0 ? [object(options)] : []),
  ]);
}

function pathOf(field: FieldModel, owner: ClassModel, scope: ModuleScope): string {
  const { name } = field.cases[0];
  if (name === undefined) return '.';
  if (field.kind === 'attribute') return scope.attributeStep(name);
  return isChoice(field) ? '*' : scope.elementStep(name, owner) + (field.takesFirst ? '[1]' : '');
}

function optionsOf(field: FieldModel): Code[] {
  const codeOf = (value: unknown): Code =>
    Array.isArray(value) ? array(value.map(quoted)) : typeof value === 'string' ? quoted(value) : String(value);
  return Object.entries(optionsFor(field)).map(([name, value]) => property(name, codeOf(value)));
}

function typeOf(field: FieldModel, owner: ClassModel, scope: ModuleScope): string {
  const { choice } = field;
  const types = choice ? [scope.declared(choice, 'type')] : itemTypeOf(field, owner, scope).map(flat);
  if (isList(field)) return arrayOf(field.mixed ? ['string', ...types] : types);
  // emitDecoratorMetadata names a field's class when its owner is defined, which may be too soon.
  const { type } = field.cases[0];
  const isNamedEarly = scope.dialect.hasDecorators && hasOwnDecorator(field) && !isChoice(field);
  if (isNamedEarly && type.kind === 'class' && !scope.modules.isReady(type, owner)) {
    types[0] = `${scope.library('Related', 'type')}<${types[0]}>`;
  }
  return types.join(' | ');
}
