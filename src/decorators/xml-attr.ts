import type { Class, FieldDecorator, ValueType, XmlAttrOptions } from '../binding/index.js';
import type { OneOrList, TextDecorator } from '../binding/internal.js';
import { fieldDecorator } from './field-decorator.js';

/**
 * Binds a field to an attribute. A lone `x` is short for `@x`, an attribute of the class's own element.
 *
 * ```ts
 * @XmlAttr('width', Number) width = 100;
 * @XmlAttr('link[@rel="alternate"]/@href', URL) url!: URL;
 * ```
 */
export function XmlAttr<
  const Type extends OneOrList<ValueType | Class> | undefined = undefined,
  const Options extends XmlAttrOptions = Record<never, never>,
>(path: string, type?: Type, options?: Options): TextDecorator<Type, Options>;
/** Binds a field to the attribute that has the field's name: `@XmlAttr() title!: string`, `@XmlAttr(Number) count = 0`. */
export function XmlAttr<
  const Type extends OneOrList<ValueType | Class> | undefined = undefined,
  const Options extends XmlAttrOptions = Record<never, never>,
>(type?: Type, options?: Options): TextDecorator<Type, Options>;
export function XmlAttr(...parameters: unknown[]): FieldDecorator<never> {
  return fieldDecorator('XmlAttr', parameters);
}
