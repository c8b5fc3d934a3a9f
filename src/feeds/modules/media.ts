import { AnyAttribute, AnyElement } from '../../binding/index.js';
import { XmlAttr, XmlPath, XmlTag, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { demandFields } from '../requirements.js';
import { commaList, count, decimal, duration, text, trueOrFalse } from '../values/converters.js';

/** A `media:thumbnail`. */
@XmlType({ beforeWrite: demandFields('A media:thumbnail', 'url') })
export class MediaThumbnail {
  @XmlAttr('url', text, optional) url?: string;
  @XmlAttr('width', count, optional) width?: number;
  @XmlAttr('height', count, optional) height?: number;
  @XmlAttr('time', text, optional) time?: string;
}

/** A `media:title` or `media:description`. */
export class MediaText {
  /** `plain`, which is the default, or `html`. */
  @XmlAttr('type', text, optional) type?: string;
  @XmlPath('.', text, { content: 'html' }) value = '';
}

/** A `media:credit`. */
export class MediaCredit {
  @XmlAttr('role', text, optional) role?: string;
  @XmlAttr('scheme', text, optional) scheme?: string;
  @XmlPath('.', text) name = '';
}

/** What Media RSS may say at any level: of a feed, an item, a group or one file. */
@XmlType({ prefixes })
export class MediaDetails {
  @XmlTag('media:title', () => MediaText, optional) title?: MediaText;
  @XmlTag('media:description', () => MediaText, optional) description?: MediaText;
  @XmlPath('media:keywords', commaList, optional) keywords?: string[];
  @XmlTag('media:thumbnail', () => [MediaThumbnail]) thumbnails: MediaThumbnail[] = [];
  @XmlTag('media:credit', () => [MediaCredit]) credits: MediaCredit[] = [];
  @XmlPath('media:category', [text]) categories: string[] = [];
  @XmlPath('media:rating', text, optional) rating?: string;
  @XmlPath('media:copyright', text, optional) copyright?: string;
  /** The URL of a page that plays it. */
  @XmlAttr('media:player/@url', text, optional) player?: string;
  @XmlAttr('media:community/media:starRating/@average', decimal, optional) stars?: number;
  @XmlAttr('media:community/media:statistics/@views', count, optional) views?: number;
}

/** A `media:content`: one file. */
export class MediaContent extends MediaDetails {
  @XmlAttr('url', text, optional) url?: string;
  /** The media type. */
  @XmlAttr('type', text, optional) type?: string;
  /** `image`, `audio`, `video`, `document` or `executable`. */
  @XmlAttr('medium', text, optional) medium?: string;
  /** In bytes. */
  @XmlAttr('fileSize', count, optional) fileSize?: number;
  /** In seconds. */
  @XmlAttr('duration', duration, optional) duration?: number;
  @XmlAttr('width', count, optional) width?: number;
  @XmlAttr('height', count, optional) height?: number;
  /** In kilobits a second. */
  @XmlAttr('bitrate', decimal, optional) bitrate?: number;
  @XmlAttr('isDefault', trueOrFalse, optional) isDefault?: boolean;
  @XmlAttr('expression', text, optional) expression?: string;
  @XmlAttr('lang', text, optional) lang?: string;
  /** The attributes that no field binds, such as `framerate`. They are written again. */
  @XmlAttr('*', [AnyAttribute]) attributes?: AnyAttribute[];
  /** The Media RSS elements that no field binds, such as `media:subTitle`. They are written again. */
  @XmlTag('media:*', () => [AnyElement]) extensions?: AnyElement[];
}

/** A `media:group`: the same thing in several forms. */
export class MediaGroup extends MediaDetails {
  @XmlTag('media:content', () => [MediaContent]) contents: MediaContent[] = [];
  /** The Media RSS elements that no field binds. They are written again. */
  @XmlTag('media:*', () => [AnyElement]) extensions?: AnyElement[];
}

/** The Media RSS elements (`media:`) of a feed or an item. */
export class Media extends MediaDetails {
  @XmlTag('media:content', () => [MediaContent]) contents: MediaContent[] = [];
  @XmlTag('media:group', () => [MediaGroup]) groups: MediaGroup[] = [];
}
