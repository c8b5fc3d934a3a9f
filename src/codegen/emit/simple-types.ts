import type { FacetsModel, ListedValue, SimpleType, SimpleTypeModel } from '../model.js';
import { type ValueMember, valueMembersOf } from '../value-types.js';
import { typeTag } from './dialect.js';
import { array, type Code, call, commented, fits, INDENT, layOut, object, wrap } from './layout.js';
import { docComment, property, quoted } from './literals.js';
import type { ModuleScope } from './module-scope.js';

/** A converter, and where its values are literals, their union under the same name. */
export function emitSimpleType(type: SimpleTypeModel, scope: ModuleScope): string[] {
  const { identifier, definition, docs } = type;
  const lines = [
    ...docComment(docs),
    ...layOut(converterCode(definition, scope), '', `export const ${identifier} = `, ';'),
  ];
  if (valueMembersOf(type)[0]?.kind !== 'alias') return lines;
  if (!scope.dialect.hasTypes) {
    return [
      ...lines,
      `/** ${typeTag('typedef', `${scope.library('ValueOf', 'type')}<typeof ${identifier}>`, identifier)} */`,
    ];
  }
  const [head, tail] = [`export type ${identifier} = ${scope.library('ValueOf', 'type')}<`, `typeof ${identifier}`];
  return fits(`${head}${tail}>;`) ? [...lines, `${head}${tail}>;`] : [...lines, head, INDENT + tail, '>;'];
}

/** The expression that gives a simple type's converter. */
export function converterCode(type: SimpleType, scope: ModuleScope): Code {
  switch (type.kind) {
    case 'native':
      return type.name;
    case 'built-in':
      return `${scope.library('xs')}.${type.name}`;
    case 'simple':
      return scope.declared(type, 'value');
    case 'imported':
      return scope.imported(type, 'value');
    case 'converted':
      return call(scope.library('readAs'), [converterCode(type.base, scope), converterCode(type.by, scope)]);
    case 'list':
      return call(scope.library('listOf'), [converterCode(type.item, scope)]);
    case 'union':
      return call(
        scope.library('unionOf'),
        type.members.map((member) => converterCode(member, scope)),
      );
    case 'restriction':
      return call(scope.library('restrict'), [converterCode(type.base, scope), facetsCode(type.facets)]);
  }
}

function facetsCode({ limits = {}, patterns = [], enumeration }: FacetsModel): Code {
  const facets = Object.entries(limits).map(([name, value]) =>
    property(name, typeof value === 'number' ? String(value) : quoted(value)),
  );
  if (patterns.length > 0) {
    facets.push(property('pattern', patterns.length > 1 ? array(patterns.map(quoted)) : quoted(patterns[0])));
  }
  const values = enumeration?.map(({ value, docs }) =>
    docComment(docs).length > 0 ? commented(valueCode(value), (indent) => docComment(docs, indent)) : valueCode(value),
  );
  return object(values ? [...facets, wrap('enumeration: ', array(values))] : facets);
}

function valueCode(value: ListedValue): Code {
  if (typeof value === 'string') return quoted(value);
  if (!('localName' in value)) return array(value.map(valueCode));
  return object([property('namespace', quoted(value.namespace)), property('localName', quoted(value.localName))]);
}

/** The members of the union that is the type of a simple type's values. */
export function valueTypeOf(type: SimpleType, scope: ModuleScope): string[] {
  return membersCode(valueMembersOf(type), scope);
}

/** The type of an array of a union. */
export function arrayOf(members: readonly string[]): string {
  return members.length > 1 ? `(${members.join(' | ')})[]` : `${members[0]}[]`;
}

function membersCode(members: readonly ValueMember[], scope: ModuleScope): string[] {
  const names = members.map((member) => {
    if (member.kind === 'literal') return quoted(member.value);
    if (member.kind === 'alias') return scope.declared(member.type, 'type');
    if (member.kind === 'imported')
      return `${scope.library('ValueOf', 'type')}<typeof ${scope.imported(member, 'type')}>`;
    if (member.kind === 'array') return arrayOf(membersCode(member.of, scope));
    return member.name === 'QName' || member.name === 'XsDateTime' ? scope.library(member.name, 'type') : member.name;
  });
  return names.length > 0 ? [...new Set(names)] : ['never'];
}
