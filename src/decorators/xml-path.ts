import type { Class, FieldDecorator, ValueType, XmlPathOptions } from '../binding/index.js';
import type { OneOrList, TextDecorator } from '../binding/internal.js';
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
  const Type extends OneOrList<ValueType | Class> | undefined = undefined,
  const Options extends XmlPathOptions = Record<never, never>,
>(path: string, type?: Type, options?: Options): TextDecorator<Type, Options>;
/** Binds a field to the element that has the field's name: `@XmlPath() title!: string`, `@XmlPath(Number) count = 0`. */
export function XmlPath<
  const Type extends OneOrList<ValueType | Class> | undefined = undefined,
  const Options extends XmlPathOptions = Record<never, never>,
>(type?: Type, options?: Options): TextDecorator<Type, Options>;
export function XmlPath(...parameters: unknown[]): FieldDecorator<never> {
  return fieldDecorator('XmlPath', parameters);
}
