import { XmlAttr, XmlPath, XmlTag, XmlType } from '../../decorators/index.js';
import { html, optional, readOnly } from '../field-options.js';
import { PodloveChapters } from '../modules/podlove.js';
import { Arxiv } from '../modules/scholarly.js';
import { Slash } from '../modules/slash.js';
import { Threading } from '../modules/threading.js';
import { Wfw } from '../modules/wfw.js';
import { XHTML } from '../namespaces.js';
import { demand } from '../requirements.js';
import { baseUrl, rssDate, text } from '../values/converters.js';
import { RssMetadata } from './metadata.js';
import { RssEnclosure, RssGuid, RssSource } from './parts.js';

const ofContent = (attribute: string): string =>
  ['content:encoded', 'fullitem', `[${XHTML}]body`].map((element) => `${element}/@${attribute}`).join('|');

/** What an item and a live item both have. */
export class RssItemContent extends RssMetadata {
  @XmlTag('guid', () => RssGuid, optional) guid?: RssGuid;
  /** Each as it is written. The specification asks for one, in the form `address (Name)`. */
  @XmlPath('author', [text], { content: 'html' }) authors: string[] = [];
  @XmlTag('enclosure|enc:enclosure', () => [RssEnclosure]) enclosures: RssEnclosure[] = [];
  /** The URL of the item's comments. */
  @XmlPath('comments', text, optional) comments?: string;
  @XmlTag('source', () => RssSource, optional) source?: RssSource;
  /** `content:encoded`: the whole item as HTML, not sanitised. */
  @XmlPath(`content:encoded|atom:content|content|[${XHTML}]body|body|fullitem`, text, html) content?: string;
  /** The `xml:base` of the content, or else of the description. */
  @XmlAttr(`${ofContent('xml:base')}|description/@xml:base`, baseUrl, readOnly)
  contentBase?: string;
  /** `yandex:full-text`: the whole item, as text or HTML. */
  @XmlPath('yandex:full-text', text, html) fullText?: string;
  /** `xml:lang`, or the `language` that some feeds give an item. */
  @XmlPath(`@xml:lang|language|${ofContent('xml:lang')}`, text, optional)
  language?: string;
  @XmlPath('atom:summary|summary|abstract', text, html) atomSummary?: string;
  /** Of RSS 0.93. */
  @XmlPath('expirationDate', rssDate, readOnly) expirationDate?: Date;
  /** No version gives an item an image, but many feeds do. */
  @XmlPath('image/url|image/@url|image/@href|image', text, readOnly) image?: string;
  @XmlTag('.', () => Slash, optional) slash?: Slash;
  @XmlTag('.', () => Threading, optional) threading?: Threading;
  @XmlTag('.', () => Wfw, optional) wfw?: Wfw;
  @XmlTag('.', () => Arxiv, optional) arxiv?: Arxiv;
  @XmlTag('psc:chapters', () => PodloveChapters, optional) podlove?: PodloveChapters;
  /** `feedburner:origLink`: the link, without FeedBurner's redirection. */
  @XmlPath('feedburner:origLink', text, optional) originalLink?: string;
}

/** An item of any version of RSS, 1.0 too. */
@XmlType({ beforeWrite: checkItem })
export class RssItem extends RssItemContent {
  /** The items that a faulty feed has put inside this one. */
  @XmlTag('item', () => [RssItem], { readOnly: true }) nested: RssItem[] = [];
}

function checkItem({ title, description }: RssItem): void {
  demand(title || description, 'An RSS item', 'a title or a description');
}
