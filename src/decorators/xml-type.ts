import type { XmlTypeOptions } from '../binding/index.js';
import { XmlError } from '../engine/index.js';
import { classDecorator, type InheritedFields, type XmlClassDecorator } from './class-decorator.js';
import { refuseBareUse } from './dialects.js';

/**
 * Gives a class its own namespaces, its name in `xsi:type`, a factory or hooks. Without it, a class takes the
 * namespaces of the place that uses it.
 *
 * ```ts
 * @XmlType({ name: 'UkAddress', xmlns: 'urn:example:addresses' })
 * class UkAddress extends Address {}
 * ```
 */
export function XmlType<T = never>(options: XmlTypeOptions<T> & InheritedFields = {}): XmlClassDecorator<T> {
  refuseBareUse('XmlType', options, undefined);
  if (typeof options === 'string') {
    throw new XmlError('invalid-model', `@XmlType takes only options. Write @XmlType({ name: '${options}' }).`);
  }
  return classDecorator(options);
}
