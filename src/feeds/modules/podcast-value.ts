import { XmlAttr, XmlTag, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { decimal, text, trueOrFalse } from '../values/converters.js';

/** A `podcast:remoteItem`: another feed, or an item of one. */
export class PodcastRemoteItem {
  @XmlAttr('feedGuid', text, optional) feedGuid?: string;
  @XmlAttr('feedUrl', text, optional) feedUrl?: string;
  @XmlAttr('itemGuid', text, optional) itemGuid?: string;
  @XmlAttr('medium', text, optional) medium?: string;
  @XmlAttr('title', text, optional) title?: string;
}

/** A `podcast:valueRecipient`. */
export class PodcastRecipient {
  @XmlAttr('name', text, optional) name?: string;
  @XmlAttr('type', text, optional) type?: string;
  @XmlAttr('address', text, optional) address?: string;
  @XmlAttr('split', decimal, optional) split?: number;
  @XmlAttr('customKey', text, optional) customKey?: string;
  @XmlAttr('customValue', text, optional) customValue?: string;
  @XmlAttr('fee', trueOrFalse, optional) fee?: boolean;
}

/** A `podcast:valueTimeSplit`: who is paid during one part of an episode. Its times are in seconds. */
@XmlType({ prefixes })
export class PodcastTimeSplit {
  @XmlAttr('startTime', decimal, optional) startTime?: number;
  @XmlAttr('duration', decimal, optional) duration?: number;
  @XmlAttr('remoteStartTime', decimal, optional) remoteStartTime?: number;
  @XmlAttr('remotePercentage', decimal, optional) remotePercentage?: number;
  @XmlTag('podcast:remoteItem', () => PodcastRemoteItem, optional) remoteItem?: PodcastRemoteItem;
  @XmlTag('podcast:valueRecipient', () => [PodcastRecipient]) recipients: PodcastRecipient[] = [];
}

/** A `podcast:value`: how listeners can pay. */
@XmlType({ prefixes })
export class PodcastValue {
  @XmlAttr('type', text, optional) type?: string;
  @XmlAttr('method', text, optional) method?: string;
  @XmlAttr('suggested', text, optional) suggested?: string;
  @XmlTag('podcast:valueRecipient', () => [PodcastRecipient]) recipients: PodcastRecipient[] = [];
  @XmlTag('podcast:valueTimeSplit', () => [PodcastTimeSplit]) timeSplits?: PodcastTimeSplit[];
}
