import type { AtomLink } from '../atom/parts.js';
import type { FeedItem } from '../feed.js';
import type { Scripting } from '../modules/publishing.js';
import type { Slash } from '../modules/slash.js';
import type { Threading } from '../modules/threading.js';
import type { Wfw } from '../modules/wfw.js';
import type { YouTube } from '../modules/youtube.js';
import type { FeedFields } from './format.js';
import { hasRelation, linkTo, resolve, urlOf } from './links.js';
import { episodeOf, showOf } from './podcast.js';
import { present } from './result.js';

type Base = string | undefined;

type Channel = Parameters<typeof showOf>[0] & { readonly youtube?: YouTube; readonly scripting?: Scripting };

type Item = Channel & {
  readonly comments?: string;
  readonly wfw?: Wfw;
  readonly slash?: Slash;
  readonly threading?: Threading;
};

/** The fields of a feed that come from links and modules alone, and so are alike in every XML format. */
export function feedExtras(channel: Channel, links: readonly AtomLink[], base: Base, url: Base): Partial<FeedFields> {
  const { itunes, googlePlay, youtube, scripting } = channel;
  const movedTo = resolve(itunes?.newFeedUrl ?? googlePlay?.newFeedUrl, base);
  return {
    self: linkTo('self', links, base) ?? resolve(scripting?.self, base) ?? emptySelf(links, base),
    hub: linkTo('hub', links, base),
    next: linkTo('next', links, base) ?? linkTo('prev-archive', links, base),
    // A feed that has moved goes on naming its new URL.
    movedTo: movedTo === url ? undefined : movedTo,
    podcast: showOf(channel, base),
    youtube: youtube && present({ channelId: wholeChannelId(youtube.channelId), playlistId: youtube.playlistId }),
  };
}

/** Adds those fields of an item. Most items have none of them. */
export function addItemExtras(item: FeedItem, raw: Item, links: readonly AtomLink[], base: Base): FeedItem {
  const { comments, wfw, slash, threading, youtube } = raw;
  const replies = links.length === 0 ? links : links.filter((link) => hasRelation(link, 'replies'));
  if (comments || wfw || slash || threading || replies.length > 0) {
    // RFC 4685 §4: a replies link with no type is an Atom feed.
    const page = replies.find(isPage);
    const feed = replies.find((link) => !isPage(link));
    const fields = {
      comments: resolve(comments, base) ?? urlOf(page, base),
      commentsFeed: resolve(wfw?.commentRss, base) ?? urlOf(feed, base),
      commentCount: slash?.comments ?? threading?.total ?? page?.replyCount ?? feed?.replyCount,
    };
    Object.assign(item, present(fields));
  }
  const episode = episodeOf(raw, links, item.enclosures, base);
  if (episode) item.podcast = episode;
  if (youtube) item.youtube = present({ videoId: youtube.videoId, channelId: wholeChannelId(youtube.channelId) });
  return item;
}

/** A language tag as BCP 47 spells it. Feeds also write `en_US`. */
export function languageTag(written: string | undefined): string | undefined {
  // Entries inherit it, so a long one would multiply the size of the result.
  return written && written.length <= 100 ? written.replaceAll('_', '-') : undefined;
}

/** An empty `href` refers to the base itself (RFC 3986 §5.2.2). Only in a `self` link is that likely to be meant. */
function emptySelf(links: readonly AtomLink[], base: Base): string | undefined {
  return links.some(({ rel }) => rel === 'self') ? base : undefined;
}

function isPage({ type }: AtomLink): boolean {
  return /html/i.test(type ?? '');
}

/** At the head of a channel's feed, YouTube leaves out the `UC` that every channel's ID starts with. */
function wholeChannelId(id: string | undefined): string | undefined {
  return id?.length === 22 ? `UC${id}` : id;
}
