import type { XmlData } from '../../binding/index.js';
import type { AtomEntry, AtomFeed } from '../atom/feed.js';
import { AtomLink, type AtomPerson } from '../atom/parts.js';
import { AtomText } from '../atom/text.js';
import type { FeedPerson } from '../feed.js';
import { identityOf, uuidOf } from '../identity.js';
import { demand } from '../requirements.js';
import type { CompleteFeed, CompleteItem } from './feed-data.js';
import { bodyOf, feedModules, itemModules, links, ownCategories } from './modules.js';

const IRI = /^[a-z][a-z\d+.-]*:[^\s<>"{}|\\^`]+$/i;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The feed in Atom's terms, with a stand-in for each thing that Atom requires and the feed lacks. */
export function atomOf(feed: CompleteFeed): XmlData<AtomFeed> {
  const { title, description, copyright, link, self, items } = feed;
  const name = feed.id || self || link || title;
  demand(name, 'An Atom feed', 'an id, a self, a link or a title');
  const id = asIri(name as string, '');
  const scope = uuidOf([id]);
  const updated = feed.updated ?? latest([feed.published, ...items.map((item) => item.updated ?? item.published)]);
  const needsAuthor = feed.authors.length === 0 && items.some(({ authors }) => authors.length === 0);
  return {
    lang: feed.language,
    id,
    title: new AtomText(title),
    subtitle: description ? new AtomText(description) : undefined,
    rights: copyright ? new AtomText(copyright) : undefined,
    updated,
    links: links(['alternate', link], ['self', self], ['hub', feed.hub], ['next', feed.next]),
    authors: (needsAuthor ? [{ name: title || link || id }] : feed.authors).map(atomPerson),
    categories: ownCategories(feed).map((term) => ({ term })),
    icon: feed.icon,
    logo: feed.image,
    youtube: feed.youtube,
    ...feedModules(feed),
    entries: items.map((item) => entryOf(item, scope, updated, feed.language)),
  };
}

function entryOf(item: CompleteItem, scope: string, feedUpdated: Date, language?: string): XmlData<AtomEntry> {
  const [summary, content] = [bodyOf(item, 'summary'), bodyOf(item, 'content')];
  const summaryText = summary ? new AtomText(summary, item.summaryType) : undefined;
  const enclosures = item.enclosures.map(({ url, type, length, title }) =>
    Object.assign(new AtomLink(url, 'enclosure'), { type, length, title }),
  );
  return {
    lang: item.language === language ? undefined : item.language,
    id: asIri(identityOf(item), scope),
    title: new AtomText(item.title),
    published: item.published,
    updated: item.updated ?? item.published ?? feedUpdated,
    links: links(
      ['alternate', item.link],
      ['replies', item.comments, 'text/html'],
      ['replies', item.commentsFeed],
    ).concat(enclosures),
    authors: item.authors.map(atomPerson),
    categories: item.categories.map((term) => ({ term })),
    summary: summaryText,
    // An entry that has no page must have content.
    content: content
      ? new AtomText(content, item.contentType)
      : item.link
        ? undefined
        : (summaryText ?? new AtomText()),
    threading: { total: item.commentCount },
    youtube: item.youtube,
    ...itemModules(item),
  };
}

/** A person in Atom, which requires a name. */
export function atomPerson({ name, email, url }: FeedPerson): XmlData<AtomPerson> {
  return { name: name || email || url, email, uri: url };
}

/** An ID in Atom is an IRI that is unique in the world, where others need only be unique in their feed. */
function asIri(id: string, scope: string): string {
  if (IRI.test(id)) return id;
  return UUID.test(id) ? `urn:uuid:${id}` : uuidOf([scope, id]);
}

function latest(dates: readonly (Date | undefined)[]): Date {
  return dates.reduce((last, date) => (date && (last === undefined || date > last) ? date : last)) ?? new Date();
}
