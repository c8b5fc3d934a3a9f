import type { ChoiceModel, FieldModel, Model, TypeModel } from '../model.js';
import { isChoice, isName, isNamed } from '../model-queries.js';

/** The most characters of names and types that still read well inside a decorator. */
const INLINE_LENGTH = 56;

/** Moves the cases of each long choice to a declaration, which all the fields with those cases share. */
export function shareChoices(model: Model): ChoiceModel[] {
  const choices = new Map<string, ChoiceModel>();
  const numbers = new Map<TypeModel, number>();

  function numberOf(type: TypeModel): number | string {
    if (type.kind === 'built-in' || type.kind === 'native') return type.name;
    if (!numbers.has(type)) numbers.set(type, numbers.size);
    return numbers.get(type) as number;
  }

  for (const owner of model.classes) {
    for (const field of owner.fields) {
      if (!isChoice(field) || lengthOf(field) <= INLINE_LENGTH) continue;
      const { namespace } = owner;
      const cases = field.cases.map(({ name, type }) => [name, numberOf(type)]);
      const signature = JSON.stringify([namespace, field.nillable === true, isNamed(field), cases]);
      const naming = field.hint === undefined ? { hint: field.key as string, owner } : { hint: field.hint };
      field.choice = choices.get(signature) ?? { kind: 'choice', namespace, field, ...naming };
      choices.set(signature, field.choice);
    }
  }
  return [...choices.values()];
}

function lengthOf({ cases }: FieldModel): number {
  const lengths = cases.map(
    ({ name, type }) => (isName(name) ? name.localName.length : 3) + ('hint' in type ? type.hint.length : 10) + 4,
  );
  return lengths.reduce((sum, length) => sum + length);
}
