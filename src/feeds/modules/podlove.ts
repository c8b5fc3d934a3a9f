import { XmlAttr, XmlTag, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { normalPlayTime, text } from '../values/converters.js';

/** A chapter in Podlove Simple Chapters (`psc:chapter`). */
export class PodloveChapter {
  /** In seconds. */
  @XmlAttr('start', normalPlayTime, optional) start?: number;
  @XmlAttr('title', text, optional) title?: string;
  @XmlAttr('href', text, optional) href?: string;
  @XmlAttr('image', text, optional) image?: string;
}

/** An episode's `psc:chapters`. */
@XmlType({ prefixes })
export class PodloveChapters {
  @XmlAttr('version', text) version = '1.2';
  @XmlTag('psc:chapter', () => [PodloveChapter]) chapters: PodloveChapter[] = [];
}
