import { XmlAttr } from '../../decorators/xml-attr.js';
import { XmlPath } from '../../decorators/xml-path.js';
import { XmlTag } from '../../decorators/xml-tag.js';
import { XmlType } from '../../decorators/xml-type.js';
import { AtomLink, AtomPerson } from '../atom/parts.js';
import { html, optional, readOnly } from '../field-options.js';
import { DublinCore } from '../modules/dublin-core.js';
import { GeoRss } from '../modules/geo-rss.js';
import { Itunes } from '../modules/itunes.js';
import { Media } from '../modules/media.js';
import { Podcast } from '../modules/podcast.js';
import { prefixes } from '../namespaces.js';
import { atomDate, rssDate, text } from '../values/converters.js';
import { RssCategory } from './parts.js';

/** What channels and items both have. */
@XmlType({ xmlns: '', prefixes })
export class RssMetadata {
  /** As it is written, which may be with HTML. */
  @XmlPath('title', text, html) title?: string;
  // DSpace puts links and dates into a stray namespace, and Drupal wraps them in HTML.
  @XmlPath('link|link/a/@href|*:link', text, optional) link?: string;
  /** HTML, not sanitised. */
  @XmlPath('description', text, html) description?: string;
  @XmlPath('pubDate|pubDate/time/@datetime|*:pubDate', rssDate, optional) pubDate?: Date;
  @XmlTag('category', () => [RssCategory]) categories: RssCategory[] = [];
  @XmlTag('atom:link|*:link[@href]', () => [AtomLink]) atomLinks: AtomLink[] = [];
  @XmlTag('atom:author', () => [AtomPerson]) atomAuthors: AtomPerson[] = [];
  @XmlPath('atom:updated|updated', atomDate, optional) atomUpdated?: Date;
  /** RSS 1.0's `rdf:about`. */
  @XmlAttr('@rdf:about|@about', text, readOnly) about?: string;
  /** `xml:base`: what relative links inside it are relative to. */
  @XmlAttr('xml:base', text, optional) base?: string;
  /** The `xml:base` of the link itself. */
  @XmlAttr('link/@xml:base', text, readOnly) linkBase?: string;
  @XmlTag('.', () => DublinCore, optional) dc?: DublinCore;
  @XmlTag('.', () => Media, optional) media?: Media;
  @XmlTag('.', () => Itunes, optional) itunes?: Itunes;
  @XmlTag('.', () => Podcast, optional) podcast?: Podcast;
  @XmlTag('.', () => GeoRss, optional) geo?: GeoRss;
}
