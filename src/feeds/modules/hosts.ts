import { XmlAttr, XmlPath, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { text } from '../values/converters.js';

/** Acast's IDs (`acast:`) for a show or an episode. Its other tags are among the `extensions`. */
@XmlType({ prefixes })
export class Acast {
  @XmlPath('acast:showId', text, optional) showId?: string;
  /** The show's name in Acast's URLs. */
  @XmlPath('acast:showUrl', text, optional) showUrl?: string;
  @XmlPath('acast:episodeId', text, optional) episodeId?: string;
  /** The episode's name in Acast's URLs. */
  @XmlPath('acast:episodeUrl', text, optional) episodeUrl?: string;
}

/** The tags that Blubrry and its PowerPress plugin write (`rawvoice:`). The others are among the `extensions`. */
@XmlType({ prefixes })
export class RawVoice {
  /** Where the show is made. */
  @XmlPath('rawvoice:location', text, optional) location?: string;
  /** How often it comes out, in words. */
  @XmlPath('rawvoice:frequency', text, optional) frequency?: string;
  @XmlAttr('rawvoice:donate/@href', text, optional) donateUrl?: string;
  @XmlPath('rawvoice:donate', text, optional) donateText?: string;
  /** The URL of the picture that stands for a video until it plays. */
  @XmlAttr('rawvoice:poster/@url', text, optional) poster?: string;
}
