import type { AnyAttribute } from '../binding/any-content.js';
import type { FieldDecorator, FieldValue, OneOrList, UntypedValue } from '../binding/model/field-types.js';
import type { XmlAttrOptions } from '../binding/model/options.js';
import type { ValueType } from '../binding/types/built-in.js';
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
  const Type extends OneOrList<ValueType> | readonly [typeof AnyAttribute] | undefined = undefined,
  const Options extends XmlAttrOptions = Record<never, never>,
>(
  path: string,
  type?: Type,
  options?: Options,
): FieldDecorator<Type extends undefined ? UntypedValue<Options> : FieldValue<Type, Options>> {
  return fieldDecorator('XmlAttr', path, type, options);
}
