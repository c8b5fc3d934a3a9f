import type {
  CaseModel,
  ClassModel,
  Declaration,
  FieldModel,
  SimpleType,
  TypeModel,
  Wildcard,
  XmlName,
} from './model.js';

export { nameKey } from '../schema/internal.js';

export function isName(name: CaseModel['name']): name is XmlName {
  return name !== undefined && 'localName' in name;
}

export function isWildcard(name: CaseModel['name']): name is Wildcard {
  return name !== undefined && !('localName' in name);
}

export function isSimple(type: TypeModel): type is SimpleType {
  return type.kind !== 'class' && type.kind !== 'any';
}

export function isList(field: FieldModel): boolean {
  return field.overrides ? isList(field.overrides) : field.max > 1 || field.mixed === true;
}

/** An attribute with a default always has a value. An element's default stands only for an empty element. */
export function isOptional(field: FieldModel): boolean {
  return field.min === 0 && !isList(field) && !(field.kind === 'attribute' && field.default !== undefined);
}

/** Whether a field is bound with an object of cases. */
export function isChoice({ cases, mixed }: FieldModel): boolean {
  return cases.length > 1 || (mixed === true && isName(cases[0].name));
}

/** Whether the values of a choice carry their element's name, which a simple value, `null` or a shared class would not tell. */
export function isNamed(field: FieldModel): boolean {
  const types = field.cases.map(({ type }) => type);
  const isAmbiguous = field.named || field.nillable || types.some(isSimple) || new Set(types).size < types.length;
  return isChoice(field) && isAmbiguous;
}

/** A class and those that it extends, the furthest first. */
export function lineageOf(type: ClassModel): ClassModel[] {
  return type.base ? [...lineageOf(type.base), type] : [type];
}

/** The fields of a class with those that it inherits, in the order in which they are written. */
export function allFieldsOf({ base, fields }: ClassModel): FieldModel[] {
  const inherited = base ? allFieldsOf(base) : [];
  return [
    ...inherited.map((field) => fields.find(({ overrides }) => overrides === field) ?? field),
    ...fields.filter(({ overrides }) => !overrides),
  ];
}

/** The simple types that one is made of. */
export function partsOf(type: SimpleType): readonly SimpleType[] {
  if (type.kind === 'simple') return [type.definition];
  if (type.kind === 'restriction') return [type.base];
  if (type.kind === 'list') return [type.item];
  if (type.kind === 'converted') return [type.base, type.by];
  return type.kind === 'union' ? type.members : [];
}

function declarationsIn(type: TypeModel): Declaration[] {
  if (type.kind === 'class' || type.kind === 'simple') return [type];
  return type.kind === 'any' ? [] : partsOf(type).flatMap(declarationsIn);
}

function declarationsOfCases({ cases }: FieldModel): Declaration[] {
  return cases.flatMap(({ type }) => declarationsIn(type));
}

/** Every declaration that the code of this one names. */
export function usesOf(declaration: Declaration): Declaration[] {
  if (declaration.kind === 'simple') return declarationsIn(declaration.definition);
  if (declaration.kind === 'choice') return declarationsOfCases(declaration.field);
  const { base, fields } = declaration;
  return [...(base ? [base] : []), ...fields.flatMap((field) => field.choice ?? declarationsOfCases(field))];
}
