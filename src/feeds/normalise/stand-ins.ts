import type { FeedPerson } from '../feed.js';
import type { DublinCore } from '../modules/dublin-core.js';
import type { Itunes } from '../modules/itunes.js';
import type { Media } from '../modules/media.js';
import { mediaText } from './attachments.js';
import { distinctPeople, peopleFromText, person } from './people.js';
import { textOfUnknown, withoutCdata } from './plain-text.js';

/** The modules that stand in for a format's own elements. */
interface Modules {
  readonly dc?: DublinCore;
  readonly itunes?: Itunes;
  readonly media?: Media;
}

/** A summary or content. */
export interface Body {
  readonly value: string;
  readonly type: 'text' | 'html';
}

export function htmlBody(value: string | undefined): Body | undefined {
  return value ? { value: withoutCdata(value), type: 'html' } : undefined;
}

export function plain(text: string | undefined): string | undefined {
  return text && textOfUnknown(text);
}

export function moduleTitle({ dc, itunes, media }: Modules): string | undefined {
  return plain(dc?.title ?? itunes?.title ?? mediaText(media, 'title')?.value);
}

export function moduleSummary({ dc, itunes, media }: Modules): Body | undefined {
  const body = htmlBody(dc?.description ?? itunes?.summary ?? itunes?.subtitle);
  const text = body ? undefined : mediaText(media, 'description');
  return text ? { value: text.value, type: text.type === 'html' ? 'html' : 'text' } : body;
}

export function withModuleAuthors(own: FeedPerson[], { dc, itunes }: Modules): FeedPerson[] {
  const people = distinctPeople(dc?.creators.length ? own.concat(...dc.creators.map(peopleFromText)) : own);
  return people.length === 0 && itunes?.author !== undefined ? [person(plain(itunes.author))] : people;
}

export function withModuleCategories(own: (string | undefined)[], { dc, itunes }: Modules): string[] {
  const apple = itunes?.categories.flatMap((category) => [category, ...category.subcategories].map(({ text }) => text));
  const all = dc?.subjects.length || apple?.length ? own.concat(dc?.subjects ?? [], apple ?? []) : own;
  if (all.length === 0) return [];
  const names = new Set<string>();
  for (const written of all) {
    const name = plain(written);
    if (name) names.add(name);
  }
  return [...names];
}
