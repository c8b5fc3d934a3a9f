import { XmlAttr, XmlPath, XmlTag, XmlType } from '../../decorators/index.js';
import { html, optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { demandFields } from '../requirements.js';
import { appleYesOrNo, commaList, count, duration, text, trueOrFalse } from '../values/converters.js';

/** One of Apple's categories. */
@XmlType({ prefixes, beforeWrite: demandFields('An itunes:category', 'text') })
export class ItunesCategory {
  @XmlAttr('text', text, optional) text?: string;
  @XmlTag('itunes:category', () => [ItunesCategory]) subcategories: ItunesCategory[] = [];
}

/** Apple's tags (`itunes:`) for a show or an episode. */
@XmlType({ prefixes })
export class Itunes {
  @XmlPath('itunes:title', text, html) title?: string;
  @XmlPath('itunes:subtitle', text, html) subtitle?: string;
  @XmlPath('itunes:summary', text, html) summary?: string;
  @XmlPath('itunes:author', text, optional) author?: string;
  @XmlPath('itunes:owner/itunes:name', text, optional) ownerName?: string;
  @XmlPath('itunes:owner/itunes:email', text, optional) ownerEmail?: string;
  /** The URL of the artwork. */
  @XmlPath(
    'itunes:image/@href|itunes:image/@url|itunes:image/*:url|itunes:image|itunes:link[@rel="image"]/@href',
    text,
    optional,
  )
  image?: string;
  @XmlTag('itunes:category', () => [ItunesCategory]) categories: ItunesCategory[] = [];
  @XmlPath('itunes:keywords', commaList, optional) keywords?: string[];
  @XmlPath('itunes:explicit', trueOrFalse, optional) explicit?: boolean;
  @XmlPath('itunes:block', appleYesOrNo, optional) block?: boolean;
  @XmlPath('itunes:complete', appleYesOrNo, optional) complete?: boolean;
  /** Of a show: `episodic` or `serial`. */
  @XmlPath('itunes:type', text, optional) type?: string;
  @XmlPath('itunes:new-feed-url', text, optional) newFeedUrl?: string;
  /** The code with which an owner claims the show. */
  @XmlPath('itunes:applepodcastsverify', text, optional) verification?: string;
  /** In seconds. */
  @XmlPath('itunes:duration', duration, optional) duration?: number;
  @XmlPath('itunes:season', count, optional) season?: number;
  @XmlPath('itunes:episode', count, optional) episode?: number;
  /** `full`, `trailer` or `bonus`. */
  @XmlPath('itunes:episodeType', text, optional) episodeType?: string;
}
