import { type Chunk, textOfUnits } from '../../engine/internal.js';
import { NotAFeedError, pageError } from '../not-a-feed.js';
import { wholeText } from '../recovery/whole-text.js';
import type { Replay } from '../replay.js';
import { linkedFeeds } from './linked-feeds.js';

/** How much of a page is searched. Some sites name their feed after half a megabyte of scripts. */
const REACH = 2 << 20;
const END_OF_HEAD = /<\/head>|<body[\s>]|<p>/i;

/** If the error says that the document is an HTML page, one that lists the page's feeds. */
export function withLinkedFeeds(error: unknown, chunks: readonly Chunk[], url?: string, charset?: string): unknown {
  if (!isUnreadPage(error)) return error;
  let room = REACH;
  const start = chunks.map((chunk) => {
    const part = chunk.slice(0, room);
    room -= part.length;
    return part;
  });
  const { text } = wholeText(start, charset);
  const head = text.slice(0, END_OF_HEAD.exec(text)?.index);
  const feeds = linkedFeeds(head, url);
  return pageError(isSettledBy(head) ? feeds : linkedFeeds(text, url), error);
}

/** The same for a source, which is read as far as that takes. */
export async function withLinkedFeedsOf(error: unknown, replay: Replay, url: string | undefined): Promise<unknown> {
  if (!isUnreadPage(error)) return error;
  const parts: string[] = [];
  let size = 0;
  let tail = '';
  let isInHead = true;
  const chunks = await replay.keepUntil((chunk) => {
    size += chunk.length;
    if (size >= REACH || !isInHead) return size >= REACH;
    parts.push(typeof chunk === 'string' ? chunk : textOfUnits(chunk));
    tail = tail.slice(-8) + parts[parts.length - 1];
    isInHead = !END_OF_HEAD.test(tail);
    return !isInHead && isSettledBy(parts.join('').split(END_OF_HEAD, 1)[0]);
  });
  return withLinkedFeeds(error, chunks, url, replay.charset);
}

function isUnreadPage(error: unknown): error is NotAFeedError {
  return error instanceof NotAFeedError && error.isPage === true;
}

/** The rest of a page is searched only if its head has tags that describe it, and yet names no feed. */
function isSettledBy(head: string): boolean {
  return !/<(?:head|title|meta|link)[\s>]/i.test(head) || linkedFeeds(head, undefined).length > 0;
}
