import type { FieldModel } from './model.js';
import { isChoice, isList, isNamed, isOptional, isSimple, isWildcard } from './model-queries.js';

/** The name of the decorator that binds a field. */
export function decoratorFor(field: FieldModel): 'XmlAttr' | 'XmlPath' | 'XmlTag' {
  if (field.kind === 'attribute') return 'XmlAttr';
  return field.kind === 'element' && (isChoice(field) || !isSimple(field.cases[0].type)) ? 'XmlTag' : 'XmlPath';
}

/** The options of that decorator, in the order in which they are written. */
export function optionsFor(field: FieldModel): Record<string, true | number | string | string[]> {
  const { min, max, cases } = field;
  const options: ReturnType<typeof optionsFor> = {};
  if (isOptional(field)) options.optional = true;
  else if (startsFilled(field) && (field.default === undefined || field.kind === 'element')) options.required = true;
  // The items of mixed content include its text, so their number says nothing.
  const isCounted = isList(field) && !field.mixed;
  if (isCounted && min > 0) options.min = min;
  if ((isCounted && Number.isSafeInteger(max)) || max === 0) options.max = max;
  if (field.default !== undefined) options.default = field.default;
  if (field.trim) options.trim = true;
  if (field.nillable) options.nillable = true;
  if (isNamed(field)) options.named = true;
  if (field.mixed) options.mixed = true;
  if (field.positional) options.positional = true;
  const except = cases.flatMap(({ name }) => (isWildcard(name) && 'except' in name ? name.except : []));
  if (except.length > 0) options.except = except;
  return options;
}

/** An initial value would otherwise stand in for what a document must have. */
function startsFilled({ initial, overrides }: FieldModel): boolean {
  return initial !== undefined || (overrides !== undefined && startsFilled(overrides));
}
