import { type Path, parsePath } from '../../engine/internal.js';
import { AnyElement } from '../any-content.js';
import { type AllFieldOptions, Binding, type FieldDeclaration } from '../model/binding.js';
import { converterOf } from '../types/built-in.js';
import type { Converter } from '../types/converter.js';
import { type Case, type Content, KEY_CASE, NAME_KEY, SIBLING_KEY } from './field.js';
import { checkedPath, parentPath } from './field-paths.js';
import { refuse } from './model-error.js';
import type { Scope } from './scope.js';

/** One item of a map, while it is read or written. */
export class MapEntry {
  key: unknown;
  value: unknown;
  /** While it is written: its case, if the values are `named`. */
  declare name: unknown;
}

const entryBindings = new WeakMap<FieldDeclaration, Map<string | undefined, Binding>>();

/**
 * A map is bound as a list of entries, and this gives the cases of that list. `values` are the cases that the field
 * would have as a list of its values.
 */
export function entryCases(
  declaration: FieldDeclaration,
  label: string,
  path: Path,
  values: readonly Case[],
  scope: Scope,
): Case[] {
  const { key = NAME_KEY } = declaration.options;
  const entries =
    choosesByName(declaration.options) && values[0].name !== undefined
      ? values.map(
          (each): Case => ({
            kind: 'object',
            binding: entryBinding(declaration, label, each),
            name: each.name,
            path: each.path,
          }),
        )
      : [{ kind: 'object', binding: entryBinding(declaration, label), name: undefined, path } as const];
  if (!key.startsWith(SIBLING_KEY)) return entries;
  if (entries.some(({ path }) => path.branches.some(({ steps }) => (steps.at(-1)?.name.localName ?? '*') === '*'))) {
    refuse("Where keys and values alternate, the values' elements need names: a path such as 'value', or a choice.");
  }
  const step = key.slice(SIBLING_KEY.length);
  if (
    checkedPath(step, scope).branches.some(({ steps, attribute }) => steps.length !== 1 || attribute) ||
    step.includes('|')
  ) {
    refuse(`The name of one element follows ${SIBLING_KEY}, and '${step}' is not one.`);
  }
  const parents = new Set(path.branches.map((branch) => parentPath(branch, path)));
  const keyPath = parsePath([...parents].map((parent) => (parent === '.' ? step : `${parent}/${step}`)).join('|'));
  const converter = converterOf(String) as Converter<unknown>;
  return [
    ...entries.map((each) => ({ ...each, name: each.name ?? each.path.text })),
    { kind: 'value', converter, name: KEY_CASE, path: keyPath },
  ];
}

/** If a field is a choice, whether the name of an item's own element says which case it is. */
export function choosesByName({ by, value = '.' }: AllFieldOptions): boolean {
  return by === undefined && value === '.';
}

/** The binding of a map's entries, or of those of one case. It is made from the map's own declaration. */
function entryBinding(declaration: FieldDeclaration, label: string, choice?: Case): Binding {
  const known = entryBindings.get(declaration) ?? new Map();
  let binding = known.get(choice?.name);
  if (binding !== undefined) return binding;
  const { decorator, type } = declaration;
  const {
    key = NAME_KEY,
    value = '.',
    optional,
    min,
    max,
    readOnly,
    repeatedKey,
    emptyWrapper,
    ...options
  } = declaration.options;
  const itemType = decorator === 'XmlTag' ? () => (type as () => unknown[])()[0] : (type as unknown[])[0];
  const fields = new Map<string, FieldDeclaration>();
  if (key !== NAME_KEY && !key.startsWith(SIBLING_KEY))
    fields.set('key', { decorator: 'XmlPath', path: key, type: String, options: { trim: options.trim } });
  fields.set(
    'value',
    choice ? declarationOf(choice, options.nillable) : { decorator, path: value, type: itemType, options },
  );
  binding = new Binding(MapEntry, { fields, options: {} }, undefined, label);
  entryBindings.set(declaration, known.set(choice?.name, binding));
  return binding;
}

function declarationOf(content: Content, nillable: boolean | undefined): FieldDeclaration {
  if (content.kind === 'value')
    return { decorator: 'XmlPath', path: '.', type: content.converter, options: { nillable } };
  const type = content.kind === 'object' ? content.binding : AnyElement;
  return { decorator: 'XmlTag', path: '.', type: () => type, options: { nillable } };
}
