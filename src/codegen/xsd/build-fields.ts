import { XSI_NAMESPACE } from '../../engine/internal.js';
import { admits, admitsNothing, subtract } from '../../schema/internal.js';
import { ANY, type CaseModel, type ClassModel, type FieldModel, type Presence, type TypeModel } from '../model.js';
import { allFieldsOf, isChoice, isName, isWildcard, lineageOf } from '../model-queries.js';
import { ancestorsOf, type ComplexType, type Content, type Element, leavesOf, wholeContent } from './content.js';
import { elementFields } from './element-fields.js';
import { holdsMixedList } from './loosen-inheritance.js';
import { allowedAgain, narrowFields } from './narrow-fields.js';
import { STRING } from './simple-types.js';

/** A nil element keeps its attributes, such as a reason or a context. So its object stays, and its text is `null`. */
export function keepNilAttributes(types: ReadonlyMap<TypeModel, ComplexType>, elements: readonly Element[]): void {
  for (const element of elements) {
    const type = element.nillable ? types.get(element.type) : undefined;
    if (!type || !wholeContent(type).text) continue;
    for (const each of [type, ...ancestorsOf(type)]) each.hasNilText = true;
    element.nillable = false;
  }
}

/** Gives each class its base and its fields. */
export function buildFields(types: readonly ComplexType[]): void {
  for (const { model, base } of types) model.base = base?.model;
  for (const type of new Set(types.flatMap((each) => [...ancestorsOf(each).reverse(), each]))) {
    const { model, base } = type;
    if (base && type.restricts) {
      const { fields } = fieldsOf({ ...wholeContent(type), mixed: false }, type);
      model.fields = narrowFields(allFieldsOf(base.model), fields);
    } else {
      Object.assign(model, fieldsOf(base ? additionOf(type, base) : type.own, type));
      if (base) model.fields = model.fields.map((field) => allowedAgain(allFieldsOf(base.model), field));
    }
    markPositional(model);
    yieldToWildcards(wholeContent(type), model);
  }
}

/** What an extension has that its base's fields do not already hold. */
function additionOf(type: ComplexType, base: ComplexType): Content {
  const { own } = type;
  const inherited = wholeContent(base);
  return {
    particle: own.particle,
    attributes: new Map([...own.attributes].filter(([key]) => !inherited.attributes.get(key)?.max)),
    anyAttribute:
      own.anyAttribute && inherited.anyAttribute
        ? subtract(own.anyAttribute, inherited.anyAttribute)
        : own.anyAttribute,
    mixed: holdsMixedList(type) && !inherited.text,
  };
}

function fieldsOf(content: Content, type: ComplexType): { fields: FieldModel[]; choices: Presence[] } {
  const { particle, attributes, anyAttribute, text, mixed } = content;
  const { fields, choices } = particle ? elementFields(particle, mixed) : { fields: [], choices: [] };
  if (text) {
    const nillable = [type, ...ancestorsOf(type)].some(({ hasNilText }) => hasNilText);
    fields.unshift({ kind: 'text', cases: [{ type: text.type }], min: 1, max: 1, default: text.default, nillable });
  } else if (mixed && !particle) {
    fields.unshift({ kind: 'text', cases: [{ type: STRING }], min: 0, max: 1 });
  }
  const named = [...attributes.values()].filter(({ max }) => max > 0).map((field) => ({ ...field }));
  if (anyAttribute && !admitsNothing(anyAttribute)) {
    named.push({ kind: 'attribute', cases: [{ name: anyAttribute, type: ANY }], min: 0, max: Infinity });
  }
  return { fields: [...named, ...fields], choices };
}

/**
 * Marks each wildcard that admits the name of a later field. Something required must lie from the wildcard up to that
 * field, since nothing else could show which of the two an element belongs to (Structures §3.8.6).
 */
function markPositional(model: ClassModel): void {
  const fields = allFieldsOf(model).filter(({ kind, mixed }) => kind === 'element' && !mixed);
  fields.forEach((field, at) => {
    const wildcard = field.cases.map(({ name }) => name).find(isWildcard);
    const required = fields.findIndex(({ min }, index) => index >= at && min > 0);
    if (!wildcard || required < 0 || field.positional) return;
    const later = fields.slice(required + 1).flatMap(({ cases }) => cases);
    if (!later.some(({ name }) => isName(name) && admits(wildcard, name.namespace))) return;
    if (model.fields.includes(field)) field.positional = true;
    else model.fields.push({ ...field, positional: true, overrides: field });
  });
}

/** Where a wildcard admits the name of a single field, a second element of that name is the wildcard's. */
function yieldToWildcards({ particle }: Content, model: ClassModel): void {
  const wildcards = leavesOf(particle).flatMap((leaf) => (leaf.kind === 'wildcard' ? leaf.wildcard : []));
  const isAdmitted = ({ name }: CaseModel): boolean =>
    isName(name) && wildcards.some((each) => admits(each, name.namespace));
  for (const field of wildcards.length > 0 ? allFieldsOf(model) : []) {
    // From here on, an element's position decides.
    if (field.positional) return;
    if (field.kind !== 'element' || field.max !== 1 || field.mixed || !field.cases.some(isAdmitted)) continue;
    model.allowsRepeats = true;
    if (isChoice(field) || field.takesFirst) continue;
    if (model.fields.includes(field)) field.takesFirst = true;
    else model.fields.push({ ...field, takesFirst: true, overrides: field });
  }
}

/** A root cannot be `null`, so a nillable one with elements gets a field that says whether it is nil. */
export function addNilFields(roots: readonly ClassModel[]): void {
  const name = { namespace: XSI_NAMESPACE, localName: 'nil' };
  const [hint, docs] = ['xsi nil', 'Whether the document element is nil. It then has no child elements.'];
  for (const root of roots.toSorted((a, b) => lineageOf(a).length - lineageOf(b).length)) {
    if (allFieldsOf(root).some((field) => field.kind === 'text' || field.hint === hint)) continue;
    const cases: CaseModel[] = [{ name, type: { kind: 'built-in', name: 'boolean' } }];
    root.fields.push({ kind: 'attribute', cases, min: 0, max: 1, hint, docs });
  }
}
