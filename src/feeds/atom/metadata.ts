import { XmlPath } from '../../decorators/xml-path.js';
import { XmlTag } from '../../decorators/xml-tag.js';
import { XmlType } from '../../decorators/xml-type.js';
import { optional } from '../field-options.js';
import { DublinCore } from '../modules/dublin-core.js';
import { GeoRss } from '../modules/geo-rss.js';
import { Itunes } from '../modules/itunes.js';
import { Media } from '../modules/media.js';
import { Podcast } from '../modules/podcast.js';
import { ATOM, prefixes } from '../namespaces.js';
import { atomDate, text } from '../values/converters.js';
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
}

/** A feed without its entries, as an entry that was copied from it remembers it (RFC 4287 §4.2.11). */
export class AtomSource extends AtomMetadata {
  @XmlTag('subtitle|tagline', () => TEXT_CASES, byType) subtitle?: AtomText;
  @XmlTag('generator', () => AtomGenerator, optional) generator?: AtomGenerator;
  @XmlPath('icon', text, optional) icon?: string;
  @XmlPath('logo', text, optional) logo?: string;
}
