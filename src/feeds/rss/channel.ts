import { XmlPath, XmlTag, XmlType } from '../../decorators/index.js';
import { html, optional, readOnly } from '../field-options.js';
import { Spotify } from '../modules/directories.js';
import { OpenSearch } from '../modules/open-search.js';
import { Syndication } from '../modules/syndication.js';
import { demand, demandFields } from '../requirements.js';
import { count, rssDate, text } from '../values/converters.js';
import { PodcastLiveItem } from './live-item.js';
import { RssMetadata } from './metadata.js';
import { RssCloud, RssImage, RssTextInput } from './parts.js';

/** What any version of RSS says of a feed as a whole. The items are beside it, in the feed. */
@XmlType({ beforeWrite: checkChannel })
export class RssChannel extends RssMetadata {
  /** HTML, not sanitised. */
  @XmlPath('description', text, { content: 'html' }) override description = '';
  @XmlPath('atom:subtitle|subtitle|tagline|summary', text, html) atomSubtitle?: string;
  @XmlPath('language|@xml:lang', text, optional) language?: string;
  @XmlPath('copyright', text, html) copyright?: string;
  @XmlPath('managingEditor', text, html) managingEditor?: string;
  /** No version gives a channel an author, but many feeds do. */
  @XmlPath('author', text, { ...html, ...readOnly }) author?: string;
  @XmlPath('webMaster', text, html) webMaster?: string;
  @XmlPath('lastBuildDate', rssDate, optional) lastBuildDate?: Date;
  @XmlPath('generator', text, optional) generator?: string;
  @XmlPath('docs', text, optional) docs?: string;
  @XmlTag('cloud', () => RssCloud, optional) cloud?: RssCloud;
  /** For how many minutes the feed may be cached. */
  @XmlPath('ttl', count, optional) ttl?: number;
  @XmlTag('image', () => RssImage, optional) image?: RssImage;
  @XmlPath('rating', text, optional) rating?: string;
  @XmlTag('textInput', () => RssTextInput, optional) textInput?: RssTextInput;
  @XmlPath('skipHours/hour', [count]) skipHours: number[] = [];
  @XmlPath('skipDays/day', [text]) skipDays: string[] = [];
  @XmlTag('.', () => Syndication, optional) syndication?: Syndication;
  @XmlTag('.', () => OpenSearch, optional) openSearch?: OpenSearch;
  @XmlTag('.', () => Spotify, optional) spotify?: Spotify;
  /** `webfeeds:icon`, or Atom's: the URL of a small square picture. */
  @XmlPath('webfeeds:icon|atom:icon', text, optional) icon?: string;
  @XmlTag('podcast:liveItem', () => [PodcastLiveItem]) liveItems?: PodcastLiveItem[];
}

function checkChannel(channel: RssChannel): void {
  demandFields('An RSS channel', 'title', 'link')(channel);
  demand(channel.description !== undefined, 'An RSS channel', 'its description');
}
