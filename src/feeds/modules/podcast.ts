import { XmlAttr, XmlPath, XmlTag, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { count, decimal, text, trueOrFalse, yesOrNo } from '../values/converters.js';
import {
  PodcastAlternateEnclosure,
  PodcastBlock,
  PodcastChat,
  PodcastContentLink,
  PodcastFile,
  PodcastImage,
  PodcastLink,
  PodcastLocation,
  PodcastPerson,
  PodcastSocialInteract,
  PodcastSoundbite,
  PodcastTrailer,
  PodcastTxt,
  PodcastUpdateFrequency,
} from './podcast-parts.js';
import { PodcastRemoteItem, PodcastValue } from './podcast-value.js';

/** The tags of Podcasting 2.0 (`podcast:`) for a show or an episode. A channel has its `liveItems` itself. */
@XmlType({ prefixes })
export class Podcast {
  @XmlPath('podcast:guid', text, optional) guid?: string;
  @XmlPath('podcast:medium', text, optional) medium?: string;
  @XmlPath('podcast:locked', yesOrNo, optional) locked?: boolean;
  @XmlAttr('podcast:locked/@owner', text, optional) lockOwner?: string;
  @XmlTag('podcast:funding', () => [PodcastLink]) funding: PodcastLink[] = [];
  @XmlTag('podcast:license', () => PodcastLink, optional) license?: PodcastLink;
  @XmlTag('podcast:person', () => [PodcastPerson]) people: PodcastPerson[] = [];
  /** The first. Any others are among the `extensions` of the channel or the item. */
  @XmlTag('podcast:location[1]', () => PodcastLocation, optional) location?: PodcastLocation;
  @XmlTag('podcast:trailer', () => [PodcastTrailer]) trailers: PodcastTrailer[] = [];
  /** The first. Any others are among the `extensions` of the channel or the item. */
  @XmlTag('podcast:value[1]', () => PodcastValue, optional) value?: PodcastValue;
  @XmlTag('podcast:transcript', () => [PodcastFile]) transcripts: PodcastFile[] = [];
  @XmlTag('podcast:chapters', () => PodcastFile, optional) chapters?: PodcastFile;
  @XmlTag('podcast:soundbite', () => [PodcastSoundbite]) soundbites: PodcastSoundbite[] = [];
  @XmlPath('podcast:season', count, optional) season?: number;
  @XmlAttr('podcast:season/@name', text, optional) seasonName?: string;
  @XmlPath('podcast:episode', decimal, optional) episode?: number;
  @XmlAttr('podcast:episode/@display', text, optional) episodeDisplay?: string;
  @XmlTag('podcast:alternateEnclosure', () => [PodcastAlternateEnclosure])
  alternateEnclosures?: PodcastAlternateEnclosure[];
  @XmlTag('podcast:image', () => [PodcastImage]) images?: PodcastImage[];
  /** Of `podcast:images`, which `podcast:image` has replaced. */
  @XmlAttr('podcast:images/@srcset', text, optional) srcset?: string;
  @XmlTag('podcast:socialInteract', () => [PodcastSocialInteract]) socialInteracts?: PodcastSocialInteract[];
  @XmlTag('podcast:chat', () => PodcastChat, optional) chat?: PodcastChat;
  @XmlTag('podcast:contentLink', () => [PodcastContentLink]) contentLinks?: PodcastContentLink[];
  @XmlTag('podcast:block', () => [PodcastBlock]) blocks?: PodcastBlock[];
  @XmlTag('podcast:txt', () => [PodcastTxt]) txts?: PodcastTxt[];
  @XmlTag('podcast:remoteItem', () => [PodcastRemoteItem]) remoteItems?: PodcastRemoteItem[];
  /** The shows that this one recommends. */
  @XmlTag('podcast:podroll/podcast:remoteItem', () => [PodcastRemoteItem]) podroll?: PodcastRemoteItem[];
  @XmlTag('podcast:publisher/podcast:remoteItem', () => PodcastRemoteItem, optional) publisher?: PodcastRemoteItem;
  @XmlTag('podcast:updateFrequency', () => PodcastUpdateFrequency, optional) updateFrequency?: PodcastUpdateFrequency;
  @XmlAttr('podcast:podping/@usesPodping', trueOrFalse, optional) usesPodping?: boolean;
}
