import { XSI_NAMESPACE } from '../../engine/internal.js';
import { ANY, type CaseModel, type FieldModel, type SimpleType, type TypeModel } from '../model.js';
import { orderedChildren, takingTurns } from './child-order.js';
import type { ChildUse, SeenName, Shape } from './shape.js';
import { chooseKind, Kind } from './value-kind.js';

/** What a field holds for the child elements of one name. */
export interface Child {
  readonly type: TypeModel;
  readonly nillable: boolean;
}

/** Where `xsi:nil` shows: as `null` instead of the object, as `null` for its text, or as a boolean beside children. */
export type NilForm = 'none' | 'object' | 'text' | 'attribute';

const TYPES: Readonly<Record<Kind, SimpleType>> = {
  [Kind.Number]: { kind: 'native', name: 'Number' },
  [Kind.Boolean]: { kind: 'native', name: 'Boolean' },
  // Unlike a Date, these keep the offset, or its lack, and every digit.
  [Kind.Date]: { kind: 'built-in', name: 'date' },
  [Kind.DateTime]: { kind: 'built-in', name: 'dateTime' },
  [Kind.QName]: { kind: 'built-in', name: 'QName' },
};

const STRING: SimpleType = { kind: 'native', name: 'String' };
const OTHERS: CaseModel = { name: { except: [] }, type: ANY };
const MANY = { min: 0, max: Number.POSITIVE_INFINITY };

/** The type of the values of an element or an attribute. */
export function simpleTypeOf(kinds: number, { localName }: SeenName): SimpleType {
  const kind = chooseKind(kinds, localName);
  return kind === undefined ? STRING : TYPES[kind];
}

/** The first form that loses nothing of the nil elements. */
export function nilFormOf(shape: Shape, mayBeNull: boolean): NilForm {
  if (shape.nils === 0) return 'none';
  if (shape.nilHasContent) return 'attribute';
  if (!shape.nilHasAttributes && mayBeNull) return 'object';
  return shape.children.size === 0 ? 'text' : 'attribute';
}

/** The fields of a class: its attributes, its text and its children. */
export function fieldsOf(shape: Shape, name: SeenName, nil: NilForm, childOf: (key: string) => Child): FieldModel[] {
  const objects = shape.count - (nil === 'object' ? shape.nils : 0);
  const attributes = attributeFields(shape, objects, nil);
  const hasChildren = shape.children.size > 0;
  if (shape.needsMixedList) return [...attributes, mixedField(shape, childOf)];
  const type = hasChildren || nil === 'attribute' ? STRING : simpleTypeOf(shape.kinds, name);
  const text: FieldModel = {
    kind: 'text',
    cases: [{ type }],
    min: nil === 'attribute' ? 0 : 1,
    max: 1,
    nillable: nil === 'text',
    trim: hasChildren,
  };
  const texts = shape.hasText || (shape.hasBlanks && !hasChildren) || nil === 'text' ? [text] : [];
  return [...attributes, ...texts, ...childFields(shape, name, objects, childOf)];
}

function attributeFields({ attributes, moreAttributes }: Shape, objects: number, nil: NilForm): FieldModel[] {
  const fields = [...attributes.values()].map(({ name, count, kinds }): FieldModel => {
    // Where a schema lies is no part of the data, so another document may well not say.
    const isHint = name.namespace === XSI_NAMESPACE && name.localName !== 'type';
    const min = count === objects && !isHint ? 1 : 0;
    return { kind: 'attribute', cases: [{ name, type: simpleTypeOf(kinds, name) }], min, max: 1 };
  });
  if (nil === 'attribute') {
    const name = { namespace: XSI_NAMESPACE, localName: 'nil' };
    fields.push({ kind: 'attribute', cases: [{ name, type: TYPES[Kind.Boolean] }], min: 0, max: 1 });
  }
  return moreAttributes ? [...fields, { kind: 'attribute', cases: [OTHERS], ...MANY }] : fields;
}

function mixedField(shape: Shape, childOf: (key: string) => Child): FieldModel {
  const field = choiceField([...shape.children], childOf);
  return { ...field, cases: shape.moreChildren ? [...field.cases, OTHERS] : field.cases, mixed: true };
}

function choiceField(uses: readonly [string, ChildUse][], childOf: (key: string) => Child): FieldModel {
  const cases = uses.map(([key, { name }]) => ({ name, type: childOf(key).type }));
  return { kind: 'element', cases, nillable: uses.some(([key]) => childOf(key).nillable), ...MANY };
}

function childFields(shape: Shape, owner: SeenName, objects: number, childOf: (key: string) => Child): FieldModel[] {
  const turns = takingTurns(shape);
  const ordered = orderedChildren(shape);
  if (shape.isPaired && ordered.length > 2) {
    // Where values go by several names, one that no sample had must not leave its key without a value.
    const pairs = choiceField(ordered, childOf);
    return [{ ...pairs, cases: [...pairs.cases, OTHERS] }];
  }
  const choice = ordered.filter(([, use]) => turns.has(use));
  const fields = ordered.flatMap(([key, use]): FieldModel[] => {
    if (turns.has(use)) return key === choice[0][0] ? [choiceField(choice, childOf)] : [];
    const isList = use.repeats || (ordered.length === 1 && isPluralOf(owner.localName, use.name.localName));
    const occurrences = isList ? MANY : { min: use.count === objects ? 1 : 0, max: 1 };
    return [{ ...choiceField([[key, use]], childOf), ...occurrences }];
  });
  return shape.moreChildren ? [...fields, { kind: 'element', cases: [OTHERS], ...MANY }] : fields;
}

/** `<tags>` is a list of `<tag>` even where no sample has two. */
function isPluralOf(plural: string, singular: string): boolean {
  const word = singular.toLowerCase();
  return [`${word}s`, `${word}es`, word.replace(/y$/, 'ies'), `${word}list`, `arrayof${word}`].some(
    (form) => form !== word && plural.toLowerCase().replace(/[-_]/g, '') === form.replace(/[-_]/g, ''),
  );
}
