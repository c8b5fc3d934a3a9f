import { admits } from '../../schema/internal.js';
import type { CaseModel, FieldModel, TypeModel } from '../model.js';
import { isChoice, isName, isSimple, isWildcard, lineageOf, nameKey } from '../model-queries.js';
import { isAssignable, valueMembersOf } from '../value-types.js';

/**
 * The fields of a subclass that restricts its base. `wanted` are those that it would have if it stood alone. It keeps
 * the base's fields and their order, and declares again those that it can narrow or must prohibit.
 */
export function narrowFields(inherited: readonly FieldModel[], wanted: readonly FieldModel[]): FieldModel[] {
  const added = wanted.filter((field, index) => isAddable(field, wanted.slice(index + 1), inherited));
  const overrides = inherited.flatMap((field) => {
    const users = wanted.filter((each) => !added.includes(each) && overlaps(field, each));
    if (users.length === 0) return prohibited(field) ?? [];
    return (users.length === 1 && isPlain(field) && isPlain(users[0]) && narrowed(field, users[0])) || [];
  });
  return [...overrides, ...added];
}

/** A field of an extension. An attribute that its base prohibits takes the inherited field back. */
export function allowedAgain(inherited: readonly FieldModel[], wanted: FieldModel): FieldModel {
  const field = inherited.find((each) => each.kind === 'attribute' && sharesName(each, wanted));
  if (!field) return wanted;
  const isNarrower = isSubtype(wanted.cases[0].type, field.cases[0].type);
  return { ...wanted, cases: isNarrower ? wanted.cases : field.cases, overrides: field };
}

/** What the base leaves to a wildcard gets a field, provided that it can be written after the base's fields. */
function isAddable(field: FieldModel, later: readonly FieldModel[], inherited: readonly FieldModel[]): boolean {
  const holders = inherited.filter((each) => overlaps(each, field));
  if (holders.length === 0) return field.kind !== 'text' || !inherited.some(({ mixed }) => mixed);
  const isLeftToWildcard = (each: FieldModel): boolean =>
    each.cases.every(({ name }) => isName(name)) && !inherited.some((other) => sharesName(other, each));
  if (!isLeftToWildcard(field) || holders.some(({ min, mixed }) => min > 0 || mixed)) return false;
  return field.kind === 'attribute' || later.every(isLeftToWildcard);
}

function isPlain(field: FieldModel): boolean {
  return !isChoice(field) && !isWildcard(field.cases[0].name);
}

function keysOf({ cases }: FieldModel): string[] {
  return cases.flatMap(({ name }) => (isName(name) ? nameKey(name) : []));
}

function sharesName(a: FieldModel, b: FieldModel): boolean {
  const keys = new Set(keysOf(a));
  return a.kind === b.kind && keysOf(b).some((key) => keys.has(key));
}

/** Whether an inherited field could take any of what a wanted one stands for. */
function overlaps(inherited: FieldModel, wanted: FieldModel): boolean {
  if (inherited.kind !== wanted.kind) return false;
  const wildcard = inherited.cases.map(({ name }) => name).find(isWildcard);
  const isAdmitted = ({ name }: CaseModel): boolean =>
    !!wildcard && (!isName(name) || admits(wildcard, name.namespace));
  return inherited.kind === 'text' || sharesName(inherited, wanted) || wanted.cases.some(isAdmitted);
}

function prohibited(field: FieldModel): FieldModel | undefined {
  const { kind, min, max, mixed } = field;
  if (kind === 'text' || min > 0 || max === 0 || mixed || !isPlain(field) || field.default !== undefined)
    return undefined;
  return { ...field, max: 0, overrides: field, docs: 'Not allowed in this type.' };
}

function narrowed(field: FieldModel, wanted: FieldModel): FieldModel | undefined {
  const [{ name, type }] = field.cases;
  const override: FieldModel = {
    ...field,
    cases: [{ name, type: isSubtype(wanted.cases[0].type, type) ? wanted.cases[0].type : type }],
    min: Math.max(field.min, wanted.min),
    max: Math.min(field.max, wanted.max),
    nillable: field.nillable && wanted.nillable,
    default: wanted.default ?? (wanted.min === 0 ? field.default : undefined),
    docs: wanted.docs ?? field.docs,
    overrides: field,
  };
  const isSame =
    override.cases[0].type === type &&
    (['min', 'max', 'default', 'nillable'] as const).every((key) => override[key] === field[key]);
  return isSame ? undefined : override;
}

/** Whether the compiler lets a field of the type `wide` be declared again as `narrow`. */
function isSubtype(narrow: TypeModel, wide: TypeModel): boolean {
  if (narrow.kind === 'class') return wide.kind === 'class' && lineageOf(narrow).includes(wide);
  return isSimple(narrow) && isSimple(wide) && isAssignable(valueMembersOf(narrow), valueMembersOf(wide));
}
