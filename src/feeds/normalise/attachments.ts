import type { AtomLink } from '../atom/parts.js';
import type { FeedEnclosure } from '../feed.js';
import type { GooglePlay } from '../modules/directories.js';
import type { Itunes } from '../modules/itunes.js';
import type { Media, MediaContent, MediaText } from '../modules/media.js';
import type { Podcast } from '../modules/podcast.js';
import type { PodcastAlternateEnclosure } from '../modules/podcast-parts.js';
import { type File, Files } from './files.js';
import { baseIn, hasRelation, unescapedUrl } from './links.js';

/** The modules that bring files and pictures to a feed or an item. */
interface WithMedia {
  readonly media?: Media;
  readonly itunes?: Itunes;
  readonly podcast?: Podcast;
  readonly googlePlay?: GooglePlay;
}

const PICTURE_URL = /\.(?:avif|gif|jpe?g|png|svg|webp)(?:$|[?#])/i;

/** YouTube and Vimeo still list the URL of a Flash player as if it were the video. */
const FLASH = /^application\/x-shockwave-flash/i;

/** The files of an item, each once: the format's own, those of its links, and those of Media RSS that are no pictures. */
export function enclosuresOf(
  { media, itunes, podcast }: WithMedia,
  own: readonly File[],
  links: readonly AtomLink[],
  base: string | undefined,
): FeedEnclosure[] {
  if (own.length === 0 && media === undefined && podcast === undefined && links.length === 0) return [];
  const files = new Files();
  for (const { url, type, length } of own) files.add([{ url, type, length }], base);
  for (const link of links) {
    const { type, length, title } = link;
    if (hasRelation(link, 'enclosure')) files.add([{ url: link.href, type, length, title }], baseIn(link, base));
  }
  if (media) addMedia(files, media, base);
  if (podcast?.alternateEnclosures?.length) addAlternates(files, podcast.alternateEnclosures, base);
  const { enclosures } = files;
  const episode = itunes?.duration ? enclosures.find((file) => !isPicture(file)) : undefined;
  if (episode) episode.duration ??= itunes?.duration;
  return enclosures;
}

function addMedia(files: Files, { contents, groups }: Media, base: string | undefined): void {
  for (const content of contents) if (isPlayable(content)) files.add([fileOf(content)], base);
  for (const group of groups) files.add(group.contents.filter(isPlayable).sort(defaultFirst).map(fileOf), base);
}

function isPlayable(content: MediaContent): boolean {
  return !isPicture(content) && !FLASH.test(content.type ?? '');
}

function fileOf({ url, type, fileSize: length, duration, width, height, bitrate }: MediaContent): File {
  return { url, type, length, duration, width, height, bitrate };
}

/** Those with one `rel` have the same content, and those with none have that of the item's enclosure. */
function addAlternates(files: Files, alternates: readonly PodcastAlternateEnclosure[], base: string | undefined): void {
  const main = files.enclosures.find((file) => !isPicture(file));
  const groups = new Map<string, File[]>([['default', main ? [{ url: main.url }] : []]]);
  for (const { rel = 'default', sources, type, length, title, height, bitrate } of alternates.toSorted(defaultFirst)) {
    const source = sources.find(({ uri = '', contentType }) => /^https?:/i.test(uri) && !contentType) ?? sources[0];
    const group = groups.get(rel) ?? [];
    groups.set(rel, group);
    const kilobits = bitrate && bitrate / 1000;
    group.push({ url: source?.uri, type: source?.contentType ?? type, length, title, height, bitrate: kilobits });
  }
  for (const group of groups.values()) files.add(group, base);
}

function defaultFirst(one: { readonly isDefault?: boolean }, other: { readonly isDefault?: boolean }): number {
  return Number(other.isDefault === true) - Number(one.isDefault === true);
}

/** The picture that the modules give, or else one among the enclosures. */
export function imageOf(modules: WithMedia, enclosures: readonly FeedEnclosure[] = []): string | undefined {
  const { media } = modules;
  const artwork = artworkOf(modules);
  if (artwork !== undefined) return artwork;
  if (media === undefined) return enclosures.find(isPicture)?.url;
  const contents = contentsOf(media);
  const thumbnails = media.thumbnails.slice();
  for (const level of [...media.groups, ...contents]) for (const each of level.thumbnails) thumbnails.push(each);
  return widest(thumbnails) ?? widest(contents.filter(isPicture)) ?? enclosures.find(isPicture)?.url;
}

/** Apple's picture, or else one that is meant as a cover. */
export function artworkOf({ itunes, podcast, googlePlay }: WithMedia): string | undefined {
  const apple = pictureUrl(itunes?.image);
  if (apple !== undefined) return apple;
  const cover = podcast?.images?.find(
    ({ purpose = 'artwork', aspectRatio = '1/1', type = 'image' }) =>
      /\bartwork\b/i.test(purpose) && /^1(?:\s*\/\s*1)?$/.test(aspectRatio) && /^image/i.test(type),
  );
  return cover?.href ?? podcast?.srcset?.split(/,?\s/, 1)[0] ?? googlePlay?.image;
}

/** Where a picture's URL should stand, some feeds have an `img` tag, or what is left of one. */
export function pictureUrl(written: string | undefined): string | undefined {
  if (written === undefined || !/^(?:<|(?:src|href)=)/i.test(written)) return written;
  const [, url] = /\bsrc=["']?([^\s"'<>]+)/i.exec(written) ?? /\bhref=["']?([^\s"'<>]+)/i.exec(written) ?? [];
  return url && unescapedUrl(url);
}

/** The title or description of an item's media, where it is the item's own rather than a picture's caption. */
export function mediaText(media: Media | undefined, key: 'title' | 'description'): MediaText | undefined {
  return media && [media, ...media.groups].find((level) => level[key]?.value)?.[key];
}

function contentsOf(media: Media | undefined): MediaContent[] {
  if (media === undefined) return [];
  return media.groups.length === 0
    ? media.contents
    : media.contents.concat(media.groups.flatMap(({ contents }) => contents));
}

function isPicture({ url = '', type, medium }: Pick<MediaContent, 'url' | 'type' | 'medium'>): boolean {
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
