import { XmlAttr } from '../../decorators/xml-attr.js';
import { XmlPath } from '../../decorators/xml-path.js';
import { XmlTag } from '../../decorators/xml-tag.js';
import { XmlType } from '../../decorators/xml-type.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { demandFields } from '../requirements.js';
import { count, decimal, rssDate, text, trueOrFalse, yesOrNo } from '../values/converters.js';

/** A file that goes with an episode: a `podcast:transcript` or its `podcast:chapters`. */
@XmlType({ beforeWrite: demandFields('A podcast:transcript or podcast:chapters', 'url', 'type') })
export class PodcastFile {
  @XmlAttr('url', text, optional) url?: string;
  @XmlAttr('type', text, optional) type?: string;
  @XmlAttr('language', text, optional) language?: string;
  @XmlAttr('rel', text, optional) rel?: string;
}

/** A `podcast:funding` or `podcast:license`. */
export class PodcastLink {
  @XmlAttr('url', text, optional) url?: string;
  @XmlPath('.', text, optional) text?: string;
}

/** A `podcast:person`. */
export class PodcastPerson {
  @XmlPath('.', text, optional) name?: string;
  @XmlAttr('role', text, optional) role?: string;
  @XmlAttr('group', text, optional) group?: string;
  @XmlAttr('img', text, optional) img?: string;
  @XmlAttr('href', text, optional) href?: string;
}

/** A `podcast:soundbite`. Its times are in seconds. */
export class PodcastSoundbite {
  @XmlAttr('startTime', decimal, optional) startTime?: number;
  @XmlAttr('duration', decimal, optional) duration?: number;
  @XmlPath('.', text, optional) title?: string;
}

/** A `podcast:location`. */
export class PodcastLocation {
  @XmlPath('.', text, optional) name?: string;
  @XmlAttr('geo', text, optional) geo?: string;
  @XmlAttr('osm', text, optional) osm?: string;
}

/** A `podcast:trailer`. */
export class PodcastTrailer {
  @XmlPath('.', text, optional) title?: string;
  @XmlAttr('url', text, optional) url?: string;
  @XmlAttr('pubdate', rssDate, optional) pubDate?: Date;
  @XmlAttr('length', count, optional) length?: number;
  @XmlAttr('type', text, optional) type?: string;
  @XmlAttr('season', count, optional) season?: number;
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

/** A `podcast:value`: how listeners can pay. */
@XmlType({ prefixes })
export class PodcastValue {
  @XmlAttr('type', text, optional) type?: string;
  @XmlAttr('method', text, optional) method?: string;
  @XmlAttr('suggested', text, optional) suggested?: string;
  @XmlTag('podcast:valueRecipient', () => [PodcastRecipient]) recipients: PodcastRecipient[] = [];
}

/** The common tags of Podcasting 2.0 (`podcast:`) for a show or an episode. */
@XmlType({ prefixes })
export class Podcast {
  @XmlPath('podcast:guid', text, optional) guid?: string;
  @XmlPath('podcast:medium', text, optional) medium?: string;
  @XmlPath('podcast:locked', yesOrNo, optional) locked?: boolean;
  @XmlAttr('podcast:locked/@owner', text, optional) lockOwner?: string;
  @XmlTag('podcast:funding', () => [PodcastLink]) funding: PodcastLink[] = [];
  @XmlTag('podcast:license', () => PodcastLink, optional) license?: PodcastLink;
  @XmlTag('podcast:person', () => [PodcastPerson]) people: PodcastPerson[] = [];
  @XmlTag('podcast:location', () => PodcastLocation, optional) location?: PodcastLocation;
  @XmlTag('podcast:trailer', () => [PodcastTrailer]) trailers: PodcastTrailer[] = [];
  @XmlTag('podcast:value', () => PodcastValue, optional) value?: PodcastValue;
  @XmlTag('podcast:transcript', () => [PodcastFile]) transcripts: PodcastFile[] = [];
  @XmlTag('podcast:chapters', () => PodcastFile, optional) chapters?: PodcastFile;
  @XmlTag('podcast:soundbite', () => [PodcastSoundbite]) soundbites: PodcastSoundbite[] = [];
  @XmlPath('podcast:season', count, optional) season?: number;
  @XmlAttr('podcast:season/@name', text, optional) seasonName?: string;
  @XmlPath('podcast:episode', decimal, optional) episode?: number;
  @XmlAttr('podcast:episode/@display', text, optional) episodeDisplay?: string;
}
