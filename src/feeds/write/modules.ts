import type { XmlData } from '../../binding/index.js';
import { AtomLink } from '../atom/parts.js';
import type { FeedEnclosure } from '../feed.js';
import { resolveLinks } from '../html/resolve-links.js';
import type { Itunes } from '../modules/itunes.js';
import type { Media, MediaContent } from '../modules/media.js';
import type { Podcast } from '../modules/podcast.js';
import type { PodloveChapters } from '../modules/podlove.js';
import type { FeedPodcastPerson } from '../podcast.js';
import type { CompleteFeed, CompleteItem } from './feed-data.js';

/** What Atom and RSS both write with modules. */
interface Modules {
  itunes?: XmlData<Itunes>;
  podcast?: XmlData<Podcast>;
  media?: XmlData<Media>;
  podlove?: XmlData<PodloveChapters>;
}

/** The modules that say what a feed's own elements cannot. */
export function feedModules({ podcast: show = {}, movedTo }: CompleteFeed, author?: string): Modules {
  const categories = new Map<string, string[]>();
  for (const [name, inner] of show.categories ?? []) {
    if (!categories.has(name)) categories.set(name, []);
    if (inner !== undefined) categories.get(name)?.push(inner);
  }
  return {
    itunes: {
      author,
      ownerName: show.owner?.name,
      ownerEmail: show.owner?.email,
      image: show.artwork,
      categories: Array.from(categories, ([text, inner]) => ({ text, subcategories: inner.map((text) => ({ text })) })),
      explicit: show.explicit,
      complete: show.complete,
      type: show.type,
      newFeedUrl: movedTo,
    },
    podcast: {
      guid: show.guid,
      people: people(show.people),
      funding: show.funding?.map(({ url, title }) => ({ url, text: title })),
    },
  };
}

/** A feed's categories, without those that are written as Apple's. */
export function ownCategories({ categories, podcast }: CompleteFeed): string[] {
  const apple = new Set(podcast?.categories?.flat());
  return categories.filter((name) => !apple.has(name));
}

/** The modules that say what an item's own elements cannot. */
export function itemModules({ podcast: episode, enclosures, image }: CompleteItem): Modules {
  const duration = episode && (episode.duration ?? enclosures[0]?.duration);
  const described = enclosures.filter((file, index) => hasDetails(file, index === 0 ? duration : undefined));
  const media = {
    thumbnails: image === undefined || image === episode?.artwork ? [] : [{ url: image }],
    groups: described.map((file) => ({ contents: [file, ...(file.alternatives ?? [])].map(mediaContent) })),
  };
  if (episode === undefined) return { media };
  const { season, type, explicit, artwork, chapters, chaptersFile, transcripts } = episode;
  // Apple takes only whole numbers.
  const isWhole = Number.isInteger(episode.episode);
  return {
    media,
    itunes: {
      episode: isWhole ? episode.episode : undefined,
      season,
      episodeType: type,
      explicit,
      duration,
      image: artwork,
    },
    podcast: {
      episode: isWhole ? undefined : episode.episode,
      people: people(episode.people),
      chapters: chaptersFile && { url: chaptersFile.url, type: chaptersFile.type ?? 'application/json+chapters' },
      transcripts: transcripts?.map((file) => ({ ...file, type: file.type ?? 'text/plain' })),
    },
    podlove: chapters && {
      chapters: chapters.map(({ start, title = '', url, image }) => ({ start, title, href: url, image })),
    },
  };
}

/** The links that have a URL. */
export function links(...candidates: readonly [rel: string, href: string | undefined, type?: string][]): AtomLink[] {
  return candidates.flatMap(([rel, href, type]) => (href ? Object.assign(new AtomLink(href, rel), { type }) : []));
}

/** An item's summary or content. The result has another URL than the source had, so its links are resolved. */
export function bodyOf(item: CompleteItem, key: 'summary' | 'content'): string | undefined {
  const value = item[key] || undefined;
  return value && item.base && item[`${key}Type`] === 'html' ? resolveLinks(value, item.base) : value;
}

function hasDetails(file: FeedEnclosure, writtenDuration: number | undefined): boolean {
  const { alternatives, duration = writtenDuration, width, height, bitrate } = file;
  return Boolean(alternatives?.length || duration !== writtenDuration || width || height || bitrate);
}

function mediaContent({ url, type, length, duration, width, height, bitrate }: FeedEnclosure): XmlData<MediaContent> {
  return { url, type, fileSize: length, duration, width, height, bitrate };
}

function people(list: readonly FeedPodcastPerson[] = []): Podcast['people'] {
  return list.map(({ name, role, group, image, url }) => ({ name, role, group, img: image, href: url }));
}
