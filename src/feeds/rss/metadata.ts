import { AnyElement } from '../../binding/index.js';
import { XmlAttr, XmlPath, XmlTag, XmlType } from '../../decorators/index.js';
import { AtomCategory, AtomLink, AtomPerson } from '../atom/parts.js';
import { html, optional, readOnly } from '../field-options.js';
import { GooglePlay } from '../modules/directories.js';
import { DublinCore } from '../modules/dublin-core.js';
import { GeoRss } from '../modules/geo-rss.js';
import { Acast, RawVoice } from '../modules/hosts.js';
import { Itunes } from '../modules/itunes.js';
import { Media } from '../modules/media.js';
import { Podcast } from '../modules/podcast.js';
import { Scripting } from '../modules/publishing.js';
import { Prism } from '../modules/scholarly.js';
import { prefixes } from '../namespaces.js';
import { atomDate, baseUrl, rssDate, text } from '../values/converters.js';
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
  @XmlTag('atom:category', () => [AtomCategory]) atomCategories?: AtomCategory[];
  @XmlPath('atom:id|id', text, optional) atomId?: string;
  @XmlTag('atom:author', () => [AtomPerson]) atomAuthors: AtomPerson[] = [];
  @XmlPath('atom:published|published|issued', atomDate, optional) atomPublished?: Date;
  @XmlPath('atom:updated|updated|modified', atomDate, optional) atomUpdated?: Date;
  /** RSS 1.0's `rdf:about`. */
  @XmlAttr('@rdf:about|@about', text, readOnly) about?: string;
  /** `xml:base`: what relative links inside it are relative to. */
  @XmlAttr('xml:base', baseUrl, optional) base?: string;
  /** The `xml:base` of the link itself. */
  @XmlAttr('link/@xml:base', baseUrl, readOnly) linkBase?: string;
  @XmlTag('.', () => DublinCore, optional) dc?: DublinCore;
  @XmlTag('.', () => Media, optional) media?: Media;
  @XmlTag('.', () => Itunes, optional) itunes?: Itunes;
  @XmlTag('.', () => Podcast, optional) podcast?: Podcast;
  @XmlTag('.', () => GeoRss, optional) geo?: GeoRss;
  @XmlTag('.', () => Prism, optional) prism?: Prism;
  /** The URLs of Creative Commons licences. */
  @XmlPath('creativeCommons:license|cc:license/@rdf:resource|cc:license', [text]) licenses?: string[];
  @XmlTag('.', () => GooglePlay, optional) googlePlay?: GooglePlay;
  @XmlTag('.', () => Acast, optional) acast?: Acast;
  @XmlTag('.', () => RawVoice, optional) rawVoice?: RawVoice;
  @XmlTag('.', () => Scripting, optional) scripting?: Scripting;
  /** The elements of other namespaces that no field binds. They are written again. */
  @XmlTag('*', () => [AnyElement], { except: [''] }) extensions?: AnyElement[];
}
