import type { XmlRootOptions } from '../binding/model/options.js';
import { classDecorator, type InheritedFields, type XmlClassDecorator } from './class-decorator.js';

/**
 * Names the document element that a class is read from and written as.
 *
 * ```ts
 * @XmlRoot('feed', { xmlns: 'http://www.w3.org/2005/Atom' })
 * class Feed {}
 * ```
 */
export function XmlRoot<T = never>(
  name: string,
  options: XmlRootOptions<T> & InheritedFields = {},
): XmlClassDecorator<T> {
  return classDecorator(options, name ?? '');
}
