import type { ClassModel, Presence } from '../model.js';
import { emitField } from './fields.js';
import { array, type Code, call, layOut, object } from './layout.js';
import { docComment, property, quoted } from './literals.js';
import type { ModuleScope } from './module-scope.js';

export function emitClass(type: ClassModel, scope: ModuleScope): string[] {
  const { identifier, base, abstract, docs } = type;
  const heritage = base ? ` extends ${scope.declared(base, 'value')}` : '';
  const head = `export ${abstract ? 'abstract ' : ''}class ${identifier}${heritage} {`;
  const fields = type.fields.map((field) => emitField(field, type, scope));
  // A field of several lines stands apart from its neighbours.
  const body = fields.flatMap((lines, index) =>
    index > 0 && lines.length + fields[index - 1].length > 2 ? ['', ...lines] : lines,
  );
  return [
    ...docComment(docs),
    ...layOut(decoratorOf(type, scope)),
    ...(body.length > 0 ? [head, ...body, '}'] : [`${head}}`]),
  ];
}

function decoratorOf(type: ClassModel, scope: ModuleScope): Code {
  const { root, typeName, abstract, allowsRepeats, choices = [] } = type;
  const own: Code[] = [];
  if (typeName) own.push(property('name', quoted(scope.elementStep(typeName, type))));
  if (abstract) own.push('abstract: true');
  if (allowsRepeats) own.push("repeated: 'ignore'");
  if (choices.length > 0) own.push(property('choices', array(choices.map((choice) => quoted(presenceText(choice))))));
  const shared = scope.sharedOptions(type);
  const options = own.length > 0 ? object([`...${shared}`, ...own]) : shared;
  if (!root) return call(`@${scope.library('XmlType')}`, [options]);
  return call(`@${scope.library('XmlRoot')}`, [quoted(scope.elementStep(root, type)), options]);
}

function presenceText(presence: Presence, isNested = false): string {
  const mark = presence.optional ? '?' : '';
  if (presence.kind === 'field') return presence.field.key + mark;
  const text = presence.parts.map((part) => presenceText(part, true)).join(presence.kind === 'choice' ? ' | ' : ', ');
  return isNested || presence.optional ? `(${text})${mark}` : text;
}
