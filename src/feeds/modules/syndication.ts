import { XmlPath, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { atomDate, count, text } from '../values/converters.js';

/** The Syndication module (`sy:`): how often a feed changes. */
@XmlType({ prefixes })
export class Syndication {
  /** `hourly`, `daily`, `weekly`, `monthly` or `yearly`. */
  @XmlPath('sy:updatePeriod', text, optional) updatePeriod?: string;
  /** How many times in that period. */
  @XmlPath('sy:updateFrequency', count, optional) updateFrequency?: number;
  @XmlPath('sy:updateBase', atomDate, optional) updateBase?: Date;
}
