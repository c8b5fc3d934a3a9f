import type { ClassModel, FieldModel, Model } from '../model.js';
import { allFieldsOf, isName, lineageOf } from '../model-queries.js';
import { camelCase, NamePool, pascalCase } from './identifiers.js';
import type { Namespaces } from './name-namespaces.js';
import { RESERVED_KEYS } from './reserved-names.js';

/** Gives each field a key that no other field of its class has, inherited ones included. */
export function nameFields(model: Model, namespaces: Namespaces): void {
  for (const type of new Set(model.classes.flatMap(lineageOf))) nameFieldsOf(type, namespaces);
}

function nameFieldsOf({ base, fields, namespace }: ClassModel, { prefixes }: Namespaces): void {
  const inherited = base ? allFieldsOf(base).map(({ key }) => key as string) : [];
  const pool = new NamePool([...RESERVED_KEYS, ...inherited]);
  // A name from the schema goes before one that we made up, and an element before an attribute.
  const rank = ({ kind, cases }: FieldModel): number =>
    cases.length > 1 || !isName(cases[0].name) ? 2 : Number(kind === 'attribute');
  for (const field of fields.toSorted((a, b) => rank(a) - rank(b))) {
    const key = camelCase(hintOf(field));
    const { name } = field.cases[0];
    const prefix = isName(name) && name.namespace !== namespace ? prefixes.get(name.namespace) : undefined;
    const qualified = prefix ? [camelCase(`${prefix} ${key}`)] : [];
    const described = field.kind === 'text' ? 'text' : rank(field) === 2 ? key : key + pascalCase(field.kind);
    field.key = field.overrides?.key ?? pool.take([key, ...qualified, described]);
  }
}

function hintOf({ kind, cases, hint, mixed }: FieldModel): string {
  if (kind === 'text') return hint ?? 'value';
  if (mixed) return 'content';
  if (hint !== undefined) return hint;
  const names = cases.map(({ name }) => (isName(name) ? name.localName : 'other'));
  if (cases.length === 1) return isName(cases[0].name) ? names[0] : `other ${kind}s`;
  const joined = names.join(' or ');
  return names.length <= 3 && joined.length <= 40 ? joined : 'content';
}
