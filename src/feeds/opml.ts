import { AnyAttribute } from '../binding/index.js';
import { XmlAttr, XmlPath, XmlRoot, XmlTag, XmlType } from '../decorators/index.js';
import { optional, readOnly } from './field-options.js';
import { demand } from './requirements.js';
import { commaList, decimal, rssDate, text, trueOrFalse } from './values/converters.js';

/** An `outline` of OPML: a subscription, a folder of them, or a line of any other outline. */
@XmlType({ xmlns: '', afterRead: fillText, beforeWrite: checkOutline })
export class OpmlOutline {
  /** What is shown. It is the `title` where a list has left it out. */
  @XmlAttr('text', String) text: string;
  /** `rss` for a subscription in any format, `link` or `include`. */
  @XmlAttr('type', text, optional) type?: string;
  @XmlAttr('title', text, optional) title?: string;
  /** The URL of the feed. */
  @XmlAttr('xmlUrl', text, optional) xmlUrl?: string;
  /** The URL of its site. */
  @XmlAttr('htmlUrl', text, optional) htmlUrl?: string;
  /** Where a `link` or an `include` points. */
  @XmlAttr('url', text, optional) url?: string;
  @XmlAttr('description', text, optional) description?: string;
  @XmlAttr('language', text, optional) language?: string;
  @XmlAttr('version', text, optional) version?: string;
  @XmlAttr('created', rssDate, optional) created?: Date;
  @XmlAttr('category', commaList, optional) categories?: string[];
  @XmlAttr('isComment', trueOrFalse, optional) isComment?: boolean;
  @XmlAttr('isBreakpoint', trueOrFalse, optional) isBreakpoint?: boolean;
  /** OPML lets an outline have any other attributes. */
  @XmlAttr('*', [AnyAttribute]) attributes: AnyAttribute[] = [];
  @XmlTag('outline', () => [OpmlOutline]) outlines: OpmlOutline[] = [];

  /** With the URL of a feed, it is a subscription. */
  constructor(text = '', xmlUrl?: string) {
    this.text = text;
    this.xmlUrl = xmlUrl;
    if (xmlUrl !== undefined) this.type = 'rss';
  }
}

/** The `head` of OPML. */
@XmlType({ xmlns: '' })
export class OpmlHead {
  @XmlPath('title', text, optional) title?: string;
  @XmlPath('dateCreated', rssDate, optional) dateCreated?: Date;
  @XmlPath('dateModified', rssDate, optional) dateModified?: Date;
  @XmlPath('ownerName', text, optional) ownerName?: string;
  @XmlPath('ownerEmail', text, optional) ownerEmail?: string;
  @XmlPath('ownerId', text, optional) ownerId?: string;
  @XmlPath('docs', text, optional) docs?: string;
  @XmlPath('expansionState', text, optional) expansionState?: string;
  @XmlPath('vertScrollState', decimal, optional) vertScrollState?: number;
  @XmlPath('windowTop', decimal, optional) windowTop?: number;
  @XmlPath('windowLeft', decimal, optional) windowLeft?: number;
  @XmlPath('windowBottom', decimal, optional) windowBottom?: number;
  @XmlPath('windowRight', decimal, optional) windowRight?: number;
}

/** An OPML document, such as a list of subscriptions. It reads versions 1.0 to 2.0, and writes 2.0. */
@XmlRoot('opml[@version="2.0"]|opml', {
  xmlns: '',
  matching: 'loose',
  aliases: { 'http://opml.org/spec2': '' },
  beforeWrite: checkOpml,
})
export class Opml {
  /** The version that was read. */
  @XmlAttr('version', text, readOnly) version?: string;
  @XmlTag('head', () => OpmlHead) head: OpmlHead = new OpmlHead();
  @XmlTag('body/outline|outline|head/outline|head/body/outline', () => [OpmlOutline]) outlines: OpmlOutline[] = [];
}

function fillText(outline: OpmlOutline): void {
  outline.text ||= outline.title ?? '';
}

function checkOutline({ type, xmlUrl, url }: OpmlOutline): void {
  // OPML 2.0 compares types in any letter case.
  const kind = type?.toLowerCase();
  if (kind === 'rss') demand(xmlUrl, `An outline of the type ${type}`, 'its xmlUrl');
  if (kind === 'link' || kind === 'include') demand(url, `An outline of the type ${type}`, 'its url');
}

function checkOpml({ outlines }: Opml): void {
  demand(outlines && outlines.length !== 0, 'An OPML document', 'at least one outline');
}
