import type { ClassModel, FieldModel } from '../model.js';
import { isChoice, isList, isNamed, isSimple, isWildcard } from '../model-queries.js';
import { itemCode, itemTypeOf } from './cases.js';
import { array, type Code, call, fits, flat, INDENT, layOut, object, wrap } from './layout.js';
import { docComment, property, quoted } from './literals.js';
import type { ModuleScope } from './module-scope.js';
import { arrayOf } from './simple-types.js';

/** A field with its comment and its decorator, on one line if they fit. */
export function emitField(field: FieldModel, owner: ClassModel, scope: ModuleScope): string[] {
  const decorator = decoratorOf(field, owner, scope);
  const declaration = declarationOf(field, owner, scope);
  const line = `${INDENT}${flat(decorator)} ${declaration}`;
  const code = fits(line) ? [line] : [...layOut(decorator, INDENT), INDENT + declaration];
  return [...docComment(field.docs, INDENT), ...code];
}

function decoratorOf(field: FieldModel, owner: ClassModel, scope: ModuleScope): Code {
  const { kind, choice, cases } = field;
  const item = choice ? `${scope.declared(choice, 'value', choice.casesIdentifier)}()` : itemCode(field, owner, scope);
  const isTag = kind === 'element' && (isChoice(field) || !isSimple(cases[0].type));
  const isObject = typeof item !== 'string' && item.kind === 'object';
  const type = isList(field) ? array([item]) : isObject ? wrap('(', item, ')') : item;
  const options = optionsOf(field);
  return call(`@${scope.library(isTag ? 'XmlTag' : kind === 'attribute' ? 'XmlAttr' : 'XmlPath')}`, [
    quoted(pathOf(field, owner, scope)),
    isTag ? wrap('() => ', type) : type,
    ...(options.length > 0 ? [object(options)] : []),
  ]);
}

function pathOf(field: FieldModel, owner: ClassModel, scope: ModuleScope): string {
  const { name } = field.cases[0];
  if (name === undefined) return '.';
  if (field.kind === 'attribute') return scope.attributeStep(name);
  return isChoice(field) ? '*' : scope.elementStep(name, owner);
}

/** An attribute with a default always has a value. An element's default stands only for an empty element. */
function isOptional(field: FieldModel): boolean {
  return field.min === 0 && !isList(field) && !(field.kind === 'attribute' && field.default !== undefined);
}

function optionsOf(field: FieldModel): Code[] {
  const { min, max, cases } = field;
  const options: Code[] = [];
  if (isOptional(field)) options.push('optional: true');
  // The items of mixed content include its text, so their number says nothing.
  const isCounted = isList(field) && !field.mixed;
  if (isCounted && min > 0) options.push(`min: ${min}`);
  if ((isCounted && Number.isSafeInteger(max)) || max === 0) options.push(`max: ${max}`);
  if (field.default !== undefined) options.push(property('default', quoted(field.default)));
  if (field.trim) options.push('trim: true');
  if (field.nillable) options.push('nillable: true');
  if (isNamed(field)) options.push('named: true');
  if (field.mixed) options.push('mixed: true');
  const except = cases.flatMap(({ name }) => (isWildcard(name) && 'except' in name ? name.except : []));
  if (except.length > 0) options.push(property('except', array(except.map(quoted))));
  return options;
}

function declarationOf(field: FieldModel, owner: ClassModel, scope: ModuleScope): string {
  const { key, choice, overrides } = field;
  const types = choice ? [scope.declared(choice, 'type')] : itemTypeOf(field, owner, scope).map(flat);
  const name = overrides ? `override ${key}` : key;
  if (isList(field)) return `${name}: ${arrayOf(field.mixed ? ['string', ...types] : types)} = [];`;
  // emitDecoratorMetadata names a field's class when its owner is defined, which may be too soon.
  const { type } = field.cases[0];
  if (!isChoice(field) && type.kind === 'class' && !scope.modules.isReady(type, owner)) {
    types[0] = `${scope.library('Related', 'type')}<${types[0]}>`;
  }
  // The compiler lets a subclass declare a field again only with an initial value.
  if (overrides) return `${name}${isOptional(field) ? '?' : ''}: ${types.join(' | ')} = undefined as never;`;
  return `${name}${isOptional(field) ? '?' : '!'}: ${types.join(' | ')};`;
}
