import { XmlAttr, XmlRoot, XmlTag } from '../../decorators/index.js';
import { XmlError } from '../../engine/index.js';
import { optional, readOnly } from '../field-options.js';
import { prefixes, RSS_ALIASES } from '../namespaces.js';
import { demandFields } from '../requirements.js';
import { baseUrl, text } from '../values/converters.js';
import { RssChannel } from './channel.js';
import { RssItem } from './item.js';
import { RssImage, RssTextInput } from './parts.js';

const ROOT = { xmlns: '', prefixes, matching: 'loose', aliases: RSS_ALIASES } as const;

/** Where items belong, then where feeds also put them: in a wrapper, or in an element whose end tag is missing. */
const ITEMS = [
  'channel/item',
  'item',
  'items/item',
  'rss/channel/item',
  ...'items channel image textInput cloud link category atom:link itunes:category itunes:image itunes:owner'
    .split(' ')
    .map((name) => `channel/${name}//item`),
].join('|');

/** An RSS feed. It reads versions 0.91 to 0.94 and 2.0, and writes 2.0. */
@XmlRoot('rss[@version="2.0"]|rss', { ...ROOT, beforeWrite: demandFields('An RSS feed', 'channel') })
export class RssFeed {
  /** The version that was read. */
  @XmlAttr('version', text, readOnly) version?: string;
  /** `xml:base`: what relative links are relative to. */
  @XmlAttr('xml:base', baseUrl, optional) base?: string;
  /** `xml:lang`. */
  @XmlAttr('xml:lang', text, optional) lang?: string;
  @XmlTag('channel|rss/channel', () => RssChannel) channel: RssChannel = new RssChannel();
  /** The items of the channel, and any that the feed has put elsewhere. */
  @XmlTag(ITEMS, () => [RssItem]) items: RssItem[] = [];
}

/** A feed in RSS 1.0 or 0.90, whose root is `rdf:RDF`. It is only read. */
@XmlRoot('rdf:RDF|*:RDF', { ...ROOT, beforeWrite: refuseRdf })
export class RdfFeed {
  /** `xml:base`: what relative links are relative to. */
  @XmlAttr('xml:base', baseUrl, optional) base?: string;
  /** `xml:lang`. */
  @XmlAttr('xml:lang', text, optional) lang?: string;
  @XmlTag('channel', () => RssChannel) channel!: RssChannel;
  @XmlTag('image', () => RssImage, optional) image?: RssImage;
  @XmlTag('textinput', () => RssTextInput, optional) textInput?: RssTextInput;
  @XmlTag(ITEMS, () => [RssItem]) items: RssItem[] = [];
}

function refuseRdf(): never {
  throw new XmlError('invalid-write', 'RSS 1.0 is not written. Put its channel and items into an RssFeed.');
}
