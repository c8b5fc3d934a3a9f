import { Binding, type FieldDeclaration } from '../model/binding.js';
import { NAME_KEY } from './field.js';

/** One item of a map, while it is read or written. */
export class MapEntry {
  key: unknown;
  value: unknown;
}

const entryBindings = new WeakMap<FieldDeclaration, Binding>();

/** A map is bound as a list of entries. This makes their binding from the map's own declaration. */
export function entryBinding(declaration: FieldDeclaration, label: string): Binding {
  let binding = entryBindings.get(declaration);
  if (binding !== undefined) return binding;
  const { decorator, type } = declaration;
  const { key = NAME_KEY, value = '.', optional, min, max, readOnly, ...options } = declaration.options;
  const itemType = decorator === 'XmlTag' ? () => (type as () => unknown[])()[0] : (type as unknown[])[0];
  const fields = new Map<string, FieldDeclaration>();
  if (key !== NAME_KEY)
    fields.set('key', { decorator: 'XmlPath', path: key, type: String, options: { trim: options.trim } });
  fields.set('value', { decorator, path: value, type: itemType, options });
  binding = new Binding(MapEntry, { fields, options: {} }, undefined, label);
  entryBindings.set(declaration, binding);
  return binding;
}
