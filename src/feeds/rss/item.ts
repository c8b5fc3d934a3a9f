import { XmlPath } from '../../decorators/xml-path.js';
import { XmlTag } from '../../decorators/xml-tag.js';
import { XmlType } from '../../decorators/xml-type.js';
import { html, optional, readOnly } from '../field-options.js';
import { Slash } from '../modules/slash.js';
import { Threading } from '../modules/threading.js';
import { XHTML } from '../namespaces.js';
import { demand } from '../requirements.js';
import { atomDate, rssDate, text } from '../values/converters.js';
import { RssMetadata } from './metadata.js';
import { RssEnclosure, RssGuid, RssSource } from './parts.js';

/** An item of any version of RSS, 1.0 too. */
@XmlType({ beforeWrite: checkItem })
export class RssItem extends RssMetadata {
  @XmlTag('guid', () => RssGuid, optional) guid?: RssGuid;
  /** Each as it is written. The specification asks for one, in the form `address (Name)`. */
  @XmlPath('author', [text], { content: 'html' }) authors: string[] = [];
  @XmlTag('enclosure|enc:enclosure', () => [RssEnclosure]) enclosures: RssEnclosure[] = [];
  /** The URL of the item's comments. */
  @XmlPath('comments', text, optional) comments?: string;
  @XmlTag('source', () => RssSource, optional) source?: RssSource;
  /** `content:encoded`: the whole item as HTML, not sanitised. */
  @XmlPath(`content:encoded|atom:content|content|[${XHTML}]body`, text, html) content?: string;
  @XmlPath('atom:id', text, optional) atomId?: string;
  @XmlPath('atom:summary|summary', text, html) atomSummary?: string;
  @XmlPath('atom:published|published', atomDate, optional) atomPublished?: Date;
  /** Of RSS 0.93. */
  @XmlPath('expirationDate', rssDate, readOnly) expirationDate?: Date;
  /** No version gives an item an image, but many feeds do. */
  @XmlPath('image/url|image/@url|image/@href|image', text, readOnly) image?: string;
  @XmlTag('.', () => Slash, optional) slash?: Slash;
  @XmlTag('.', () => Threading, optional) threading?: Threading;
  /** The items that a faulty feed has put inside this one. */
  @XmlTag('item', () => [RssItem], { readOnly: true }) nested: RssItem[] = [];
}

function checkItem({ title, description }: RssItem): void {
  demand(title ?? description, 'An RSS item', 'a title or a description');
}
