import type { AtomLink } from '../atom/parts.js';
import type { FeedEnclosure } from '../feed.js';
import type { Itunes } from '../modules/itunes.js';
import type { Media, MediaContent, MediaText } from '../modules/media.js';
import { hasRelation, resolve, urlOf } from './links.js';

/** The modules that bring files and pictures to a feed or an item. */
interface WithMedia {
  readonly media?: Media;
  readonly itunes?: Itunes;
}

type File = Partial<FeedEnclosure>;

const PICTURE_URL = /\.(?:avif|gif|jpe?g|png|svg|webp)(?:$|[?#])/i;

/** The files of an item, each once: the format's own, those of its links, and those of Media RSS that are no pictures. */
export function enclosuresOf(
  { media, itunes }: WithMedia,
  own: readonly File[],
  links: readonly AtomLink[],
  base: string | undefined,
): FeedEnclosure[] {
  const files = own.map(({ url, type, length }): File => ({ url: resolve(url, base), type, length }));
  for (const link of links) {
    if (hasRelation(link, 'enclosure')) files.push({ url: urlOf(link, base), type: link.type, length: link.length });
  }
  for (const content of contentsOf(media)) {
    const { url, type, fileSize: length, duration } = content;
    if (!isPicture(content)) files.push({ url: resolve(url, base), type, length, duration });
  }
  if (files.length === 0) return [];
  const byUrl = new Map<string, FeedEnclosure>();
  for (const { url, type, length, duration } of files) {
    if (url === undefined) continue;
    const file = byUrl.get(url) ?? { url };
    if (type) file.type ??= type;
    if (length) file.length ??= length;
    if (duration) file.duration ??= duration;
    byUrl.set(url, file);
  }
  const enclosures = [...byUrl.values()];
  const episode = itunes?.duration ? enclosures.find((file) => !isPicture(file)) : undefined;
  if (episode) episode.duration ??= itunes?.duration;
  return enclosures;
}

/** The picture that the modules give, or else one among the enclosures. */
export function imageOf({ media, itunes }: WithMedia, enclosures: readonly FeedEnclosure[] = []): string | undefined {
  if (itunes?.image !== undefined) return itunes.image;
  if (media === undefined) return enclosures.find(isPicture)?.url;
  const contents = contentsOf(media);
  const thumbnails = media.thumbnails.slice();
  for (const level of [...media.groups, ...contents]) for (const each of level.thumbnails) thumbnails.push(each);
  return widest(thumbnails) ?? widest(contents.filter(isPicture)) ?? enclosures.find(isPicture)?.url;
}

/** The title or description of an item's media, where it is the item's own rather than a picture's caption. */
export function mediaText(media: Media | undefined, key: 'title' | 'description'): MediaText | undefined {
  return media && [media, ...media.groups].find((level) => level[key]?.value)?.[key];
}

function contentsOf(media: Media | undefined): MediaContent[] {
  if (media === undefined) return [];
  return media.groups.length === 0
    ? media.contents
    : media.contents.concat(...media.groups.map(({ contents }) => contents));
}

function isPicture({ url = '', type, medium }: File & { readonly medium?: string }): boolean {
  const kind = medium ?? type;
  return kind === undefined ? PICTURE_URL.test(url) : /^image/i.test(kind);
}

function widest(pictures: readonly { readonly url?: string; readonly width?: number }[]): string | undefined {
  let best: (typeof pictures)[number] | undefined;
  for (const picture of pictures) {
    if (picture.url !== undefined && (best === undefined || (picture.width ?? 0) > (best.width ?? 0))) best = picture;
  }
  return best?.url;
}
