import { XmlAttr, XmlPath, XmlType } from '../../decorators/index.js';
import { html, optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { count, text, yesOrNo } from '../values/converters.js';

/** Google's tags for a show or an episode (`googleplay:`), which mirror Apple's. */
@XmlType({ prefixes })
export class GooglePlay {
  @XmlPath('googleplay:author', text, optional) author?: string;
  @XmlPath('googleplay:description', text, html) description?: string;
  @XmlPath('googleplay:email', text, optional) email?: string;
  @XmlPath('googleplay:owner', text, optional) owner?: string;
  @XmlPath('googleplay:image/@href|googleplay:image', text, optional) image?: string;
  @XmlAttr('googleplay:category/@text', [text]) categories: string[] = [];
  @XmlPath('googleplay:explicit', yesOrNo, optional) explicit?: boolean;
  @XmlPath('googleplay:block', yesOrNo, optional) block?: boolean;
  @XmlPath('googleplay:new-feed-url', text, optional) newFeedUrl?: string;
}

/** Spotify's tags for a show (`spotify:`). */
@XmlType({ prefixes })
export class Spotify {
  /** How many episodes Spotify shows. */
  @XmlAttr('spotify:limit/@recentCount', count, optional) limit?: number;
  /** Codes of countries, with spaces between them. */
  @XmlPath('spotify:countryOfOrigin', text, optional) countryOfOrigin?: string;
}
