import type { XmlRootOptions } from '../binding/index.js';
import { XmlError } from '../engine/index.js';
import { classDecorator, type InheritedFields, type XmlClassDecorator } from './class-decorator.js';
import { refuseBareUse } from './dialects.js';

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
  refuseBareUse('XmlRoot', name, options);
  if (typeof name === 'object' && name !== null) {
    const example = `@XmlRoot('${typeof options === 'string' ? options : 'name'}', { ... })`;
    throw new XmlError('invalid-model', `@XmlRoot takes the name of the element first, and then options: ${example}.`);
  }
  return classDecorator(options, name ?? '');
}
