import type { ClassModel, FieldModel, Presence } from '../model.js';
import { emitBuildMarks } from './build-marks.js';
import { bindingOf, emitField, hasOwnDecorator } from './fields.js';
import { array, type Code, call, layOut, object, wrap } from './layout.js';
import { docComment, property, quoted } from './literals.js';
import type { ModuleScope } from './module-scope.js';

/** A class, with its decorator before it or its call of `defineBinding` after it. */
export function emitClass(type: ClassModel, scope: ModuleScope): string[] {
  const { identifier, base, abstract, docs } = type;
  const { hasTypes, hasDecorators } = scope.dialect;
  const heritage = base ? ` extends ${scope.declared(base, 'value')}` : '';
  const head = `export ${abstract && hasTypes ? 'abstract ' : ''}class ${identifier}${heritage} {`;
  const fields = type.fields.map((field) => emitField(field, type, scope)).filter((lines) => lines.length > 0);
  const marks = hasTypes ? emitBuildMarks(type) : [];
  if (marks.length > 0) fields.push(marks);
  // A field of several lines stands apart from its neighbours.
  const body = fields.flatMap((lines, index) =>
    index > 0 && lines.length + fields[index - 1].length > 2 ? ['', ...lines] : lines,
  );
  const declaration = body.length > 0 ? [head, ...body, '}'] : [`${head}}`];
  if (hasDecorators) return [...docComment(docs), ...layOut(decoratorOf(type, scope)), ...declaration];
  return [...docComment(docs), ...declaration, ...layOut(definitionOf(type, scope), '', '', ';')];
}

function decoratorOf(type: ClassModel, scope: ModuleScope): Code {
  const rebound = type.fields.filter((field) => !hasOwnDecorator(field));
  const own = [...optionsOf(type, scope), ...(rebound.length > 0 ? [fieldsOption(rebound, type, scope)] : [])];
  const shared = scope.sharedOptions(type);
  const options = own.length > 0 ? object([`...${shared}`, ...own]) : shared;
  if (!type.root) return call(`@${scope.library('XmlType')}`, [options]);
  return call(`@${scope.library('XmlRoot')}`, [quoted(scope.elementStep(type.root, type)), options]);
}

function definitionOf(type: ClassModel, scope: ModuleScope): Code {
  const { identifier, root, base, fields } = type;
  const definition = object([
    `...${scope.sharedOptions(type)}`,
    ...(root ? [property('root', quoted(scope.elementStep(root, type)))] : []),
    ...(base ? [property('extends', scope.declared(base, 'value'))] : []),
    ...optionsOf(type, scope),
    fieldsOption(fields, type, scope),
  ]);
  return call(scope.library('defineBinding'), [identifier as string, definition]);
}

function fieldsOption(fields: readonly FieldModel[], owner: ClassModel, scope: ModuleScope): Code {
  return property('fields', object(fields.map((field) => wrap(`${field.key}: `, bindingOf(field, owner, scope)))));
}

function optionsOf(type: ClassModel, scope: ModuleScope): Code[] {
  const { typeName, abstract, allowsRepeats, choices = [] } = type;
  const own: Code[] = [];
  if (typeName) own.push(property('name', quoted(scope.elementStep(typeName, type))));
  if (abstract) own.push('abstract: true');
  if (allowsRepeats) own.push("repeated: 'ignore'");
  if (choices.length > 0) own.push(property('choices', array(choices.map((choice) => quoted(presenceText(choice))))));
  return own;
}

function presenceText(presence: Presence, isNested = false): string {
  const mark = presence.optional ? '?' : '';
  if (presence.kind === 'field') return presence.field.key + mark;
  const text = presence.parts.map((part) => presenceText(part, true)).join(presence.kind === 'choice' ? ' | ' : ', ');
  return isNested || presence.optional ? `(${text})${mark}` : text;
}
