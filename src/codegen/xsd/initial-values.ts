import type { ClassModel, FieldModel, SimpleType } from '../model.js';
import { isChoice, isList, isOptional, isSimple } from '../model-queries.js';
import { evaluate } from './converters.js';

/** A field that is typed as present, and has a default or fixed value, starts out with that value. */
export function setInitialValues(classes: readonly ClassModel[]): void {
  for (const field of classes.flatMap(({ fields }) => fields)) {
    const { type } = field.cases[0];
    if (isSimple(type) && !isList(field) && !isOptional(field) && !isChoice(field))
      field.initial = initialOf(field, type);
  }
}

function initialOf(field: FieldModel, type: SimpleType): FieldModel['initial'] {
  // Only `fixed` makes a restriction that has no name.
  const listed = type.kind === 'restriction' ? type.facets.enumeration : undefined;
  const given = field.default ?? (listed?.length === 1 ? listed[0].value : undefined);
  if (typeof given !== 'string') return given && { text: '', value: given };
  const { value, problem } = evaluate(type, { text: given, namespaces: {} });
  return problem ? undefined : { text: given, value };
}
