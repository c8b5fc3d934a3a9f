import type { Bindable, Cases, FieldDecorator, XmlTagOptions } from '../binding/index.js';
import type { FieldValue, OneOrList } from '../binding/internal.js';
import { fieldDecorator } from './field-decorator.js';

/**
 * Binds a field to an object that is made from an element. The function lets classes refer to each other.
 *
 * ```ts
 * @XmlTag('author', () => Author) author!: Author;
 * @XmlTag('entry', () => [Entry]) entries: Entry[] = [];
 * @XmlTag('shapes/*', () => [{ circle: Circle, square: Square }]) shapes: (Circle | Square)[] = [];
 * ```
 */
export function XmlTag<
  const Type extends OneOrList<Bindable | Cases>,
  const Options extends XmlTagOptions = Record<never, never>,
>(path: string, type: () => Type, options?: Options): FieldDecorator<FieldValue<Type, Options>>;
/** Binds a field to the element that has the field's name: `@XmlTag(() => Author) author!: Author`. */
export function XmlTag<
  const Type extends OneOrList<Bindable>,
  const Options extends XmlTagOptions = Record<never, never>,
>(type: () => Type, options?: Options): FieldDecorator<FieldValue<Type, Options>>;
export function XmlTag(...parameters: unknown[]): FieldDecorator<never> {
  return fieldDecorator('XmlTag', parameters);
}
