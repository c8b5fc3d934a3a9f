import { XmlError } from '../../engine/index.js';
import {
  addDefinedBinding,
  type Bindable,
  Binding,
  bindingOf,
  type Class,
  declarationFor,
  type FieldDeclaration,
} from './binding.js';
import type { FieldBinding, FieldDecorator } from './field-types.js';
import type { XmlRootOptions } from './options.js';

/** What `defineBinding` takes: the class options, and what decorators would say of the root and the fields. */
export interface BindingDefinition<T> extends XmlRootOptions<T> {
  /** The name of the document element, as in `@XmlRoot`. */
  readonly root?: string;
  /** The binding of a base class. Its fields come first. */
  readonly extends?: Bindable;
  /** For each field, the result of `XmlPath`, `XmlAttr` or `XmlTag`. They are written in this order. */
  readonly fields: { readonly [Key in keyof T]?: FieldBinding<T[Key]> };
}

/**
 * Binds a class without decorators. The result goes wherever a class can, and a class may have several.
 *
 * ```ts
 * const point = defineBinding(Point, { root: 'p', fields: { x: XmlAttr('x', Number), y: XmlAttr('y', Number) } });
 * unmarshal(point, '<p x="1" y="2"/>');
 * ```
 */
export function defineBinding<T extends object>(type: Class<T>, definition: BindingDefinition<NoInfer<T>>): Binding<T> {
  if (typeof type !== 'function' || typeof definition?.fields !== 'object' || definition.fields === null) {
    throw new XmlError('invalid-argument', 'defineBinding takes a class, and an object that has `fields`.');
  }
  const { root, extends: base, fields: given, ...options } = definition;
  const fields = declarationsOf(given, type.name);
  const declared = { fields, options: options as XmlRootOptions<object>, root };
  const binding = new Binding(type, declared, base && bindingOf(base));
  binding.register();
  addDefinedBinding(binding);
  return binding;
}

/** What the results of `XmlPath`, `XmlAttr` and `XmlTag` declare, by the keys of their fields. */
export function declarationsOf(given: object, className: string): Map<string, FieldDeclaration> {
  const fields = new Map<string, FieldDeclaration>();
  for (const [key, decorator] of Object.entries(given)) {
    const declaration = (decorator as FieldDecorator<unknown> | undefined)?.declaration;
    if (declaration === undefined) {
      const reason = "Expected the result of XmlPath, XmlAttr or XmlTag, such as XmlPath('title', String).";
      throw new XmlError('invalid-model', reason, { field: `${className}.${key}` });
    }
    fields.set(key, declarationFor(key, declaration));
  }
  return fields;
}
