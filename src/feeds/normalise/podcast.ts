import type { AtomLink } from '../atom/parts.js';
import type { FeedEnclosure } from '../feed.js';
import type { GooglePlay } from '../modules/directories.js';
import type { RawVoice } from '../modules/hosts.js';
import type { Itunes } from '../modules/itunes.js';
import type { Podcast } from '../modules/podcast.js';
import type { PodcastFile } from '../modules/podcast-parts.js';
import type { PodloveChapters } from '../modules/podlove.js';
import type { FeedEpisode, FeedPodcastFile, FeedPodcastPerson, FeedShow } from '../podcast.js';
import { artworkOf } from './attachments.js';
import { linkTo, resolve } from './links.js';
import { present } from './result.js';
import { plain } from './stand-ins.js';

interface PodcastModules {
  readonly itunes?: Itunes;
  readonly podcast?: Podcast;
  readonly googlePlay?: GooglePlay;
  readonly rawVoice?: RawVoice;
  readonly podlove?: PodloveChapters;
}

type Base = string | undefined;

/** What a channel's modules say of the show, if it has any of them. */
export function showOf(channel: PodcastModules, base: Base): FeedShow | undefined {
  const { itunes, podcast, googlePlay, rawVoice } = channel;
  if (!(itunes || podcast || googlePlay || rawVoice)) return undefined;
  const owner = present({
    name: plain(itunes?.ownerName),
    email: itunes?.ownerEmail ?? googlePlay?.owner ?? googlePlay?.email ?? podcast?.lockOwner,
  });
  const categories = itunes?.categories.flatMap(({ text, subcategories }) => {
    const inner = subcategories.flatMap((each) => plain(each.text) || []);
    const name = plain(text);
    // Each subcategory repeats the name, so a long one would multiply the size of the result.
    if (!name || name.length > 200) return [];
    return inner.length === 0 ? [[name]] : inner.map((each) => [name, each]);
  });
  const donation = { url: rawVoice?.donateUrl, text: rawVoice?.donateText };
  const funding = (ifAny(podcast?.funding) ?? [donation]).flatMap(({ url, text }) =>
    url ? present({ url: resolve(url, base) as string, title: text }) : [],
  );
  return present<FeedShow>({
    guid: podcast?.guid,
    type: oneOf(itunes?.type, ['episodic', 'serial']),
    explicit: itunes?.explicit ?? googlePlay?.explicit,
    complete: itunes?.complete ?? podcast?.updateFrequency?.complete,
    artwork: resolve(artworkOf(channel), base),
    owner: (owner.name ?? owner.email) ? owner : undefined,
    categories: ifAny(categories),
    people: peopleOf(podcast, base),
    funding: ifAny(funding),
  });
}

/** What an item's modules say of the episode, if it has any of them. */
export function episodeOf(
  item: PodcastModules,
  links: readonly AtomLink[],
  enclosures: readonly FeedEnclosure[],
  base: Base,
): FeedEpisode | undefined {
  const { itunes, podcast, googlePlay, podlove } = item;
  if (!(itunes || podcast || googlePlay || podlove)) return undefined;
  const chapters = podlove?.chapters.flatMap(({ start, title, href, image }) =>
    start === undefined ? [] : present({ start, title, url: resolve(href, base), image: resolve(image, base) }),
  );
  const podloveFile = linkTo('http://podlove.org/simple-chapters', links, base);
  return present<FeedEpisode>({
    episode: podcast?.episode ?? itunes?.episode,
    season: podcast?.season ?? itunes?.season,
    type: oneOf(itunes?.episodeType, ['full', 'trailer', 'bonus']),
    explicit: itunes?.explicit ?? googlePlay?.explicit,
    duration: itunes?.duration || enclosures.find(({ duration }) => duration)?.duration,
    artwork: resolve(artworkOf(item), base),
    chapters: ifAny(chapters),
    chaptersFile: fileOf(podcast?.chapters, base) ?? fileOf({ url: podloveFile, type: 'application/xml' }, base),
    transcripts: ifAny(podcast?.transcripts.flatMap((file) => fileOf(file, base) ?? [])),
    people: peopleOf(podcast, base),
  });
}

function peopleOf(podcast: Podcast | undefined, base: Base): FeedPodcastPerson[] | undefined {
  const people = podcast?.people.flatMap(({ name, role = 'host', group = 'cast', img, href }) => {
    if (name === undefined) return [];
    const links = { image: resolve(img, base), url: resolve(href, base) };
    return present({ name, role: role.toLowerCase(), group: group.toLowerCase(), ...links });
  });
  return ifAny(people);
}

function fileOf(file: PodcastFile | undefined, base: Base): FeedPodcastFile | undefined {
  const url = resolve(file?.url, base);
  return file && url ? present({ url, type: file.type, language: file.language, rel: file.rel }) : undefined;
}

function oneOf<const Word extends string>(written: string | undefined, words: readonly Word[]): Word | undefined {
  const word = written?.toLowerCase();
  return words.find((each) => each === word);
}

function ifAny<Item>(list: Item[] | undefined): Item[] | undefined {
  return list?.length ? list : undefined;
}
