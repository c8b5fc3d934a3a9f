import { hasRelation } from '../normalise/links.js';
import { demand, demandFields } from '../requirements.js';
import type { AtomMetadata, AtomSource } from './metadata.js';
import { type AtomText, isBase64Type } from './text.js';

interface Entry extends AtomMetadata {
  readonly summary?: AtomText;
  readonly content?: AtomText;
  readonly source?: AtomSource;
}

/** Refuses to write a feed that RFC 4287 §4.1.1 calls invalid. */
export function checkFeed(feed: AtomSource): void {
  checkMetadata(feed, 'An Atom feed', feed.subtitle);
}

/** Refuses to write an entry that RFC 4287 §4.1.2 calls invalid. */
export function checkEntry(entry: Entry, feed: AtomSource | undefined): void {
  const subject = entry.id ? `The Atom entry ${entry.id}` : 'An Atom entry';
  checkMetadata(entry, subject, entry.summary);
  const isCredited = [entry, entry.source, feed].some((each) => each?.authors?.length);
  demand(isCredited, subject, 'an author, of its own or of its feed,');
  const { content, links } = entry;
  demand(content || links?.some((link) => hasRelation(link, 'alternate')), subject, 'content or an alternate link');
  const isOpaque = content?.src !== undefined || isBase64Type(content?.type);
  demand(entry.summary || !isOpaque, subject, 'a summary, as its content is elsewhere or in Base64,');
}

function checkMetadata(element: AtomMetadata, subject: string, description: AtomText | undefined): void {
  demandFields(subject, 'id', 'title', 'updated')(element);
  for (const { type = 'text', src } of [element.title, element.rights, description].flatMap((each) => each ?? [])) {
    demand(/^(?:text|x?html)$/.test(type), subject, `text of the type text, html or xhtml, not ${type},`);
    demand(src === undefined, subject, 'its title and summary in place, as only content may have a src,');
  }
  const alternates = (element.links ?? []).filter((link) => hasRelation(link, 'alternate'));
  const kinds = new Set(alternates.map(({ type = '', hreflang = '' }) => `${type} ${hreflang}`.toLowerCase()));
  demand(kinds.size === alternates.length, subject, 'alternate links that differ in their type or hreflang');
}
