import { AnyElement } from '../../binding/index.js';
import { XmlAttr, XmlPath, XmlTag, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { DublinCore } from '../modules/dublin-core.js';
import { GeoRss } from '../modules/geo-rss.js';
import { Itunes } from '../modules/itunes.js';
import { Media } from '../modules/media.js';
import { Podcast } from '../modules/podcast.js';
import { Prism } from '../modules/scholarly.js';
import { YouTube } from '../modules/youtube.js';
import { ATOM, prefixes } from '../namespaces.js';
import { atomDate, baseUrl, text } from '../values/converters.js';
import { AtomCategory, AtomGenerator, AtomLink, AtomPerson } from './parts.js';
import { AtomElement, type AtomText, byType, TEXT_CASES } from './text.js';

/** What feeds and entries both have. The second name in a path is Atom 0.3's. */
@XmlType({ xmlns: ATOM, prefixes })
export class AtomMetadata extends AtomElement {
  @XmlPath('id', text, optional) id?: string;
  @XmlTag('title', () => TEXT_CASES, byType) title?: AtomText;
  @XmlPath('updated|modified', atomDate, optional) updated?: Date;
  @XmlTag('link', () => [AtomLink]) links: AtomLink[] = [];
  @XmlTag('author', () => [AtomPerson]) authors: AtomPerson[] = [];
  @XmlTag('contributor', () => [AtomPerson]) contributors: AtomPerson[] = [];
  @XmlTag('category', () => [AtomCategory]) categories: AtomCategory[] = [];
  @XmlTag('rights|copyright', () => TEXT_CASES, byType) rights?: AtomText;
  @XmlTag('.', () => DublinCore, optional) dc?: DublinCore;
  @XmlTag('.', () => Media, optional) media?: Media;
  @XmlTag('.', () => Itunes, optional) itunes?: Itunes;
  @XmlTag('.', () => Podcast, optional) podcast?: Podcast;
  @XmlTag('.', () => GeoRss, optional) geo?: GeoRss;
  @XmlTag('.', () => Prism, optional) prism?: Prism;
  /** The URLs of Creative Commons licences. */
  @XmlPath('creativeCommons:license|cc:license/@rdf:resource|cc:license', [text]) licenses?: string[];
  @XmlTag('.', () => YouTube, optional) youtube?: YouTube;
  /** The elements of other namespaces that no field binds. They are written again. */
  @XmlTag('*', () => [AnyElement], { except: [ATOM] }) extensions?: AnyElement[];
}

/** A feed without its entries, as an entry that was copied from it remembers it (RFC 4287 §4.2.11). */
export class AtomSource extends AtomMetadata {
  @XmlTag('subtitle|tagline', () => TEXT_CASES, byType) subtitle?: AtomText;
  @XmlTag('generator', () => AtomGenerator, optional) generator?: AtomGenerator;
  @XmlPath('icon|webfeeds:icon', text, optional) icon?: string;
  @XmlAttr('icon/@xml:base', baseUrl, optional) iconBase?: string;
  @XmlPath('logo|webfeeds:logo', text, optional) logo?: string;
  @XmlAttr('logo/@xml:base', baseUrl, optional) logoBase?: string;
}
