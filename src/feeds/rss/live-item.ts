import { XmlAttr } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { atomDate, text } from '../values/converters.js';
import { RssItemContent } from './item.js';

/** A `podcast:liveItem`: a live broadcast, which has all that an item has. */
export class PodcastLiveItem extends RssItemContent {
  /** `pending`, `live` or `ended`. */
  @XmlAttr('status', text, optional) status?: string;
  @XmlAttr('start', atomDate, optional) start?: Date;
  @XmlAttr('end', atomDate, optional) end?: Date;
}
