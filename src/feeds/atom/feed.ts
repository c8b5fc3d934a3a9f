import type { HookContext } from '../../binding/index.js';
import { XmlPath, XmlRoot, XmlTag } from '../../decorators/index.js';
import { html, optional, readOnly } from '../field-options.js';
import { OpenSearch } from '../modules/open-search.js';
import { PodloveChapters } from '../modules/podlove.js';
import { AtomPublishing } from '../modules/publishing.js';
import { Arxiv } from '../modules/scholarly.js';
import { Slash } from '../modules/slash.js';
import { Syndication } from '../modules/syndication.js';
import { Threading } from '../modules/threading.js';
import { Wfw } from '../modules/wfw.js';
import { ATOM_ALIASES, XHTML } from '../namespaces.js';
import { RssEnclosure } from '../rss/parts.js';
import { atomDate, text } from '../values/converters.js';
import { AtomMetadata, AtomSource } from './metadata.js';
import { type AtomText, asXmlIfItIs, byType, CONTENT_CASES, TEXT_CASES } from './text.js';
import { checkEntry, checkFeed } from './validity.js';

const ROOT = { matching: 'loose', aliases: ATOM_ALIASES } as const;

/** An Atom entry, in a feed or as a document of its own (RFC 4287 §4.1.2). */
@XmlRoot('entry', { ...ROOT, afterRead: finishEntry, beforeWrite: prepareEntry })
export class AtomEntry extends AtomMetadata {
  @XmlPath('published|issued|created|pubDate', atomDate, optional) published?: Date;
  /** HTML in it is not sanitised. */
  @XmlTag('summary', () => TEXT_CASES, byType) summary?: AtomText;
  /** HTML in it is not sanitised. */
  @XmlTag('content', () => CONTENT_CASES, byType) content?: AtomText;
  /** RSS's `description`, which some Atom feeds have in place of a summary. HTML, not sanitised. */
  @XmlPath('description', text, { ...html, ...readOnly }) description?: string;
  /** `content:encoded`, which some have in place of content. HTML, not sanitised. */
  @XmlPath(`content:encoded|fullitem|body|[${XHTML}]body`, text, { ...html, ...readOnly }) encoded?: string;
  /** RSS's `enclosure`, which some have in place of a link. */
  @XmlTag('enclosure', () => [RssEnclosure], { readOnly: true }) enclosures?: RssEnclosure[];
  @XmlTag('source', () => AtomSource, optional) source?: AtomSource;
  @XmlTag('.', () => Slash, optional) slash?: Slash;
  @XmlTag('.', () => Threading, optional) threading?: Threading;
  @XmlTag('.', () => Wfw, optional) wfw?: Wfw;
  @XmlTag('.', () => Arxiv, optional) arxiv?: Arxiv;
  @XmlTag('.', () => AtomPublishing, optional) app?: AtomPublishing;
  @XmlTag('psc:chapters', () => PodloveChapters, optional) podlove?: PodloveChapters;
  /** `feedburner:origLink`: the link, without FeedBurner's redirection. */
  @XmlPath('feedburner:origLink', text, optional) originalLink?: string;
  /** The entries that a faulty feed has put inside this one. */
  @XmlTag('entry', () => [AtomEntry], { readOnly: true }) nested: AtomEntry[] = [];
}

/** An Atom feed. It reads versions 1.0 (RFC 4287) and 0.3, and writes 1.0. */
@XmlRoot('feed', { ...ROOT, beforeWrite: checkFeed })
export class AtomFeed extends AtomSource {
  /** Atom gives a feed no such date, but some feeds have one. */
  @XmlPath('published|issued|pubDate', atomDate, readOnly) published?: Date;
  @XmlTag('.', () => Syndication, optional) syndication?: Syndication;
  @XmlTag('.', () => OpenSearch, optional) openSearch?: OpenSearch;
  @XmlTag('entry|entries/entry|link//entry|category//entry', () => [AtomEntry]) entries: AtomEntry[] = [];
}

function finishEntry(entry: AtomEntry): void {
  entry.content &&= asXmlIfItIs(entry.content);
}

function prepareEntry(entry: AtomEntry, { parent }: HookContext): void {
  const content = entry.content && asXmlIfItIs(entry.content);
  if (content !== entry.content) entry.content = content;
  checkEntry(entry, parent as AtomFeed | undefined);
}
