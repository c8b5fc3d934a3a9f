import { XmlPath, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { text } from '../values/converters.js';

/** YouTube's IDs (`yt:`) of a feed or an entry. */
@XmlType({ prefixes })
export class YouTube {
  @XmlPath('yt:videoId', text, optional) videoId?: string;
  @XmlPath('yt:channelId', text, optional) channelId?: string;
  @XmlPath('yt:playlistId', text, optional) playlistId?: string;
}
