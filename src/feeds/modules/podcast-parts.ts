import { XmlAttr, XmlPath, XmlTag, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { demandFields } from '../requirements.js';
import { atomDate, count, decimal, rssDate, text, trueOrFalse, yesOrNo } from '../values/converters.js';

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
  /** `subject`, which is the default, or `creator`. */
  @XmlAttr('rel', text, optional) rel?: string;
  /** A code of ISO 3166-1, such as `NO`. */
  @XmlAttr('country', text, optional) country?: string;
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

/** A `podcast:source`: one way to fetch an alternate enclosure. */
export class PodcastSource {
  @XmlAttr('uri', text, optional) uri?: string;
  @XmlAttr('contentType', text, optional) contentType?: string;
}

/** A `podcast:alternateEnclosure`: the episode in another format or quality, or a file that goes with it. */
@XmlType({ prefixes })
export class PodcastAlternateEnclosure {
  @XmlAttr('type', text, optional) type?: string;
  /** In bytes. */
  @XmlAttr('length', count, optional) length?: number;
  /** In bits a second. */
  @XmlAttr('bitrate', decimal, optional) bitrate?: number;
  @XmlAttr('height', count, optional) height?: number;
  @XmlAttr('lang', text, optional) lang?: string;
  @XmlAttr('title', text, optional) title?: string;
  /** Names a group of files that have the same content. None, or `default`, is the group of the item's enclosure. */
  @XmlAttr('rel', text, optional) rel?: string;
  @XmlAttr('codecs', text, optional) codecs?: string;
  @XmlAttr('default', trueOrFalse, optional) isDefault?: boolean;
  @XmlTag('podcast:source', () => [PodcastSource]) sources: PodcastSource[] = [];
  /** `sri` or `pgp-signature`. */
  @XmlAttr('podcast:integrity/@type', text, optional) integrityType?: string;
  @XmlAttr('podcast:integrity/@value', text, optional) integrity?: string;
}

/** A `podcast:image`. */
export class PodcastImage {
  @XmlAttr('href', text, optional) href?: string;
  @XmlAttr('alt', text, optional) alt?: string;
  /** Such as `16/9`. */
  @XmlAttr('aspect-ratio', text, optional) aspectRatio?: string;
  @XmlAttr('width', count, optional) width?: number;
  @XmlAttr('height', count, optional) height?: number;
  @XmlAttr('type', text, optional) type?: string;
  /** Words with spaces between them, such as `artwork social`. */
  @XmlAttr('purpose', text, optional) purpose?: string;
}

/** A `podcast:socialInteract`: the post under which an episode is discussed. */
export class PodcastSocialInteract {
  @XmlAttr('uri', text, optional) uri?: string;
  @XmlAttr('protocol', text, optional) protocol?: string;
  @XmlAttr('accountId', text, optional) accountId?: string;
  @XmlAttr('accountUrl', text, optional) accountUrl?: string;
  @XmlAttr('priority', count, optional) priority?: number;
}

/** A `podcast:chat`. */
export class PodcastChat {
  @XmlAttr('server', text, optional) server?: string;
  @XmlAttr('protocol', text, optional) protocol?: string;
  @XmlAttr('accountId', text, optional) accountId?: string;
  @XmlAttr('space', text, optional) space?: string;
  @XmlAttr('embedUrl', text, optional) embedUrl?: string;
}

/** A `podcast:contentLink`: where else the content can be had. */
export class PodcastContentLink {
  @XmlAttr('href', text, optional) href?: string;
  @XmlPath('.', text, optional) text?: string;
}

/** A `podcast:block`. */
export class PodcastBlock {
  /** The platform that it is meant for. None means all. */
  @XmlAttr('id', text, optional) id?: string;
  @XmlPath('.', yesOrNo, optional) isBlocked?: boolean;
}

/** A `podcast:txt`. */
export class PodcastTxt {
  @XmlAttr('purpose', text, optional) purpose?: string;
  @XmlPath('.', text, optional) text?: string;
}

/** A `podcast:updateFrequency`. */
export class PodcastUpdateFrequency {
  @XmlPath('.', text, optional) text?: string;
  @XmlAttr('complete', trueOrFalse, optional) complete?: boolean;
  @XmlAttr('dtstart', atomDate, optional) dtstart?: Date;
  /** A recurrence rule of RFC 5545. */
  @XmlAttr('rrule', text, optional) rrule?: string;
}
