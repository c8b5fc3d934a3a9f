import type { FieldDecorator, FieldValue, OneOrList, UntypedValue } from '../binding/model/field-types.js';
import type { XmlPathOptions } from '../binding/model/options.js';
import type { ValueType } from '../binding/types/built-in.js';
import { fieldDecorator } from './field-decorator.js';

/**
 * Binds a field to the text of an element. The path is relative to the class's element, which is `.` itself.
 *
 * ```ts
 * @XmlPath('published', Date) published!: Date;
 * @XmlPath('author/uri', String, { optional: true }) uri?: string;
 * @XmlPath('category', [String]) categories: string[] = [];
 * ```
 */
export function XmlPath<
  const Type extends OneOrList<ValueType> | undefined = undefined,
  const Options extends XmlPathOptions = Record<never, never>,
>(
  path: string,
  type?: Type,
  options?: Options,
): FieldDecorator<Type extends undefined ? UntypedValue<Options> : FieldValue<Type, Options>> {
  return fieldDecorator('XmlPath', path, type, options);
}
