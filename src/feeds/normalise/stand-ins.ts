import type { FeedPerson } from '../feed.js';
import type { GooglePlay } from '../modules/directories.js';
import type { DublinCore } from '../modules/dublin-core.js';
import type { Itunes } from '../modules/itunes.js';
import type { Media } from '../modules/media.js';
import { mediaText } from './attachments.js';
import { distinctPeople, peopleFromText, personFromText } from './people.js';
import { looksLikeHtml, textOfHtml, textOfUnknown, withoutCdata, withoutControls } from './plain-text.js';

/** The modules that stand in for a format's own elements. */
interface Modules {
  readonly dc?: DublinCore;
  readonly itunes?: Itunes;
  readonly googlePlay?: GooglePlay;
  readonly media?: Media;
}

/** A summary or content. */
export interface Body {
  readonly value: string;
  readonly type: 'text' | 'html';
}

export function htmlBody(value: string | undefined): Body | undefined {
  return value ? { value: withoutControls(withoutCdata(value)), type: 'html' } : undefined;
}

export function textBody(value: string | undefined): Body | undefined {
  return value ? { value: withoutControls(value), type: 'text' } : undefined;
}

/** For an element that should hold plain text, and in many feeds holds HTML. */
export function guessedBody(value: string | undefined): Body | undefined {
  return value && looksLikeHtml(value) ? htmlBody(value) : textBody(value && withoutCdata(value));
}

export function textOf(body: Body | undefined): string | undefined {
  return body?.type === 'html' ? textOfHtml(body.value) : body?.value.trim();
}

export function plain(text: string | undefined): string | undefined {
  return text && textOfUnknown(text);
}

export function moduleTitle({ dc, itunes, media }: Modules): string | undefined {
  return plain(dc?.title ?? itunes?.title ?? mediaText(media, 'title')?.value);
}

export function moduleSummary({ dc, itunes, googlePlay, media }: Modules): Body | undefined {
  const body = guessedBody(dc?.description ?? itunes?.summary ?? googlePlay?.description ?? itunes?.subtitle);
  const text = body ? undefined : mediaText(media, 'description');
  return text ? (text.type === 'html' ? htmlBody : textBody)(text.value) : body;
}

/** An episode's long description, where it says more than the summary does. */
export function moduleContent({ itunes, googlePlay }: Modules, summary: Body | undefined): Body | undefined {
  return ifLonger(itunes?.summary ?? googlePlay?.description, summary);
}

/** A second description, if it says more than the summary does. */
export function ifLonger(long: string | undefined, summary: Body | undefined): Body | undefined {
  if (long === undefined || summary === undefined || long === summary.value) return undefined;
  const body = guessedBody(long);
  return shownLength(body) > shownLength(summary) ? body : undefined;
}

function shownLength(body: Body | undefined): number {
  const text = body?.type === 'html' ? body.value.replace(/<[^<>]*>|&(?=#?\w+;)#?\w+/g, '') : body?.value;
  return text?.replace(/\s+/g, '').length ?? 0;
}

/** An element's own authors, with those of its modules. It adds to `own`. */
export function withModuleAuthors(own: FeedPerson[], { dc, itunes, googlePlay }: Modules): FeedPerson[] {
  if (dc) for (const creator of dc.creators) for (const each of peopleFromText(creator)) own.push(each);
  const people = distinctPeople(own);
  const author = people.length === 0 ? (itunes?.author ?? googlePlay?.author) : undefined;
  return author ? distinctPeople([personFromText(author)]) : people;
}

/** An element's own categories, with those of its modules. It adds to `own`. */
export function withModuleCategories(own: (string | undefined)[], { dc, itunes, media }: Modules): string[] {
  if (dc) for (const subject of dc.subjects) own.push(subject);
  if (itunes) {
    for (const { text, subcategories } of itunes.categories) {
      own.push(text);
      for (const each of subcategories) own.push(each.text);
    }
  }
  // Keywords stand in only if there is no category, since a show may list dozens.
  const all = own.length > 0 ? own : (itunes?.keywords ?? media?.keywords ?? own);
  if (all.length === 0) return [];
  const names = new Set<string>();
  for (const written of all) {
    const name = plain(written);
    if (name) names.add(name);
  }
  return [...names];
}
