import type { AtomPerson } from '../atom/parts.js';
import type { FeedPerson } from '../feed.js';
import { baseIn, resolve } from './links.js';
import { textOfUnknown } from './plain-text.js';

const ADDRESS =
  /(?<![^\s<([,;"'])[<([]?(?:mailto:)?([^\s<>()[\]@,;:"']+@[\p{L}\d-]+(?:\.[\p{L}\d-]+)+)(?:\?\S*)?[>)\]]?/u;
const ENCLOSED = /^\((.*)\)$|^"(.*)"$/s;

const RDF_MEMBER = /<(?:\w+:)?li(?: [^<>]*)?>([^<]+)/g;

/** The people in a `dc:creator`: one, or each member of an RDF container such as `rdf:Seq`. */
export function peopleFromText(written: string): FeedPerson[] {
  const members = written.startsWith('<') ? Array.from(written.matchAll(RDF_MEMBER), ([, member]) => member) : [];
  return members.length > 0 ? members.map(personFromText) : [personFromText(written)];
}

/** Takes apart `a@b.c (Name)`, `Name <a@b.c>`, `Name (a@b.c)`, or a name or an address alone. */
export function personFromText(written: string): FeedPerson {
  // Some feeds put Atom's elements into RSS's author.
  const name = written.includes('<name>') ? partOf(written, 'name') : undefined;
  if (name !== undefined)
    return person(textOfUnknown(name), partOf(written, 'email')?.trim(), partOf(written, 'uri')?.trim());
  const text = textOfUnknown(written);
  const address = text.includes('@') ? ADDRESS.exec(text) : null;
  if (address === null) return person(text);
  const rest = text.replace(ADDRESS, '').replace(/^[\s,:-]+|(?<![\s,:-])[\s,:-]+$/g, '');
  return person(rest.replace(ENCLOSED, '$1$2').trim(), address[1]);
}

function partOf(markup: string, name: string): string | undefined {
  return new RegExp(`<${name}>([^<]+)</`).exec(markup)?.[1];
}

export function personFromAtom(author: AtomPerson, base: string | undefined): FeedPerson {
  return person(
    author.name && textOfUnknown(author.name),
    author.email,
    resolve(author.uri, baseIn({ base: author.uriBase }, baseIn(author, base))),
  );
}

export function person(name: string | undefined, email?: string, url?: string): FeedPerson {
  const result: FeedPerson = {};
  if (name && name !== email) result.name = name;
  if (email) result.email = email;
  if (url) result.url = url;
  return result;
}

/** Each person once, with all that the feed says of them. Two who share a name differ if their addresses do. */
export function distinctPeople(people: FeedPerson[]): FeedPerson[] {
  if (people.length < 2) return people.filter(({ name, email, url }) => name ?? email ?? url);
  const distinct = new Map<string, FeedPerson>();
  const firstByName = new Map<string, FeedPerson>();
  for (const each of people) {
    const name = each.name ?? each.email ?? each.url;
    const key = `${each.name}\n${each.email}\n${each.url}`;
    if (name === undefined || distinct.has(key)) continue;
    const first = firstByName.get(name);
    if (first && agree(first.email, each.email) && agree(first.url, each.url)) Object.assign(first, each, { ...first });
    else distinct.set(key, each);
    if (first === undefined) firstByName.set(name, each);
  }
  return [...distinct.values()];
}

function agree(one: string | undefined, other: string | undefined): boolean {
  return one === undefined || other === undefined || one.toLowerCase() === other.toLowerCase();
}

/** Up to this size, what an item inherits is its own copy. */
const MOST_COPIED = 1000;

/** A feed's authors for one of its items. A long list is shared, or it would multiply the size of the result. */
export function inherited(authors: FeedPerson[]): FeedPerson[] {
  return isLongList(authors) ? authors : authors.map((author) => ({ ...author }));
}

/** Whether a list of authors is too long to repeat for every item. */
export function isLongList(authors: readonly FeedPerson[]): boolean {
  let size = 0;
  return authors.some(({ name = '', email = '', url = '' }) => {
    size += 100 + name.length + email.length + url.length;
    return size > MOST_COPIED;
  });
}
