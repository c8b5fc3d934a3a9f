import { XmlPath, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { count, text } from '../values/converters.js';

/** The Slash module (`slash:`) of an item. */
@XmlType({ prefixes })
export class Slash {
  @XmlPath('slash:section', text, optional) section?: string;
  @XmlPath('slash:department', text, optional) department?: string;
  /** How many comments the item has. */
  @XmlPath('slash:comments', count, optional) comments?: number;
  @XmlPath('slash:hit_parade', text, optional) hitParade?: string;
}
