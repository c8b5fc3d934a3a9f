import { XmlPath, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { text } from '../values/converters.js';

/** The Well-Formed Web's links (`wfw:`) of an item. */
@XmlType({ prefixes })
export class Wfw {
  /** The URL to post a comment to. */
  @XmlPath('wfw:comment', text, optional) comment?: string;
  /** The URL of a feed of the item's comments. */
  @XmlPath('wfw:commentRss', text, optional) commentRss?: string;
}
