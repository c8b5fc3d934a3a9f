import type { HookContext } from '../../binding/model/options.js';
import { XmlPath } from '../../decorators/xml-path.js';
import { XmlRoot } from '../../decorators/xml-root.js';
import { XmlTag } from '../../decorators/xml-tag.js';
import { html, optional, readOnly } from '../field-options.js';
import { Slash } from '../modules/slash.js';
import { Syndication } from '../modules/syndication.js';
import { Threading } from '../modules/threading.js';
import { ATOM_ALIASES } from '../namespaces.js';
import { demand, demandFields } from '../requirements.js';
import { atomDate, text } from '../values/converters.js';
import { AtomMetadata, AtomSource } from './metadata.js';
import { type AtomText, byType, CONTENT_CASES, TEXT_CASES } from './text.js';

const ROOT = { matching: 'loose', aliases: ATOM_ALIASES } as const;

/** An Atom entry, in a feed or as a document of its own (RFC 4287 §4.1.2). */
@XmlRoot('entry', { ...ROOT, beforeWrite: checkEntry })
export class AtomEntry extends AtomMetadata {
  @XmlPath('published|issued|created|pubDate', atomDate, optional) published?: Date;
  /** HTML in it is not sanitised. */
  @XmlTag('summary', () => TEXT_CASES, byType) summary?: AtomText;
  /** HTML in it is not sanitised. */
  @XmlTag('content', () => CONTENT_CASES, byType) content?: AtomText;
  /** RSS's `description`, which some Atom feeds have in place of a summary. HTML, not sanitised. */
  @XmlPath('description', text, { ...html, ...readOnly }) description?: string;
  /** `content:encoded`, which some have in place of content. HTML, not sanitised. */
  @XmlPath('content:encoded', text, { ...html, ...readOnly }) encoded?: string;
  @XmlTag('source', () => AtomSource, optional) source?: AtomSource;
  @XmlTag('.', () => Slash, optional) slash?: Slash;
  @XmlTag('.', () => Threading, optional) threading?: Threading;
  /** The entries that a faulty feed has put inside this one. */
  @XmlTag('entry', () => [AtomEntry], { readOnly: true }) nested: AtomEntry[] = [];
}

/** An Atom feed. It reads versions 1.0 (RFC 4287) and 0.3, and writes 1.0. */
@XmlRoot('feed', { ...ROOT, beforeWrite: demandFields('An Atom feed', 'id', 'title', 'updated') })
export class AtomFeed extends AtomSource {
  @XmlTag('.', () => Syndication, optional) syndication?: Syndication;
  @XmlTag('entry|entries/entry|link//entry|category//entry', () => [AtomEntry]) entries: AtomEntry[] = [];
}

/** RFC 4287 §4.1.2. */
function checkEntry(entry: AtomEntry, { parent }: HookContext): void {
  const subject = entry.id ? `The Atom entry ${entry.id}` : 'An Atom entry';
  demandFields(subject, 'id', 'title', 'updated')(entry);
  const credited = [entry, entry.source, parent as AtomFeed | undefined].some((each) => each?.authors?.length);
  demand(credited, subject, 'an author, of its own or of its feed,');
  const hasPage = entry.links?.some(({ rel = 'alternate' }) => rel === 'alternate');
  demand(entry.content || hasPage, subject, 'content or an alternate link');
  const isOpaque = entry.content?.src !== undefined || /^(?!text\/).*\/(?!.*xml$)/.test(entry.content?.type ?? '');
  demand(entry.summary || !isOpaque, subject, 'a summary, as its content is elsewhere or in Base64,');
}
