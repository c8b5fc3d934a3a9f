/** A host, a guest or someone else who works on a show. */
export interface FeedPodcastPerson {
  name: string;
  /** In lower case, such as `host` or `guest`. */
  role: string;
  /** In lower case, such as `cast` or `writing`. */
  group: string;
  image?: string;
  url?: string;
}

/** A chapter of an episode. */
export interface FeedChapter {
  /** In seconds. */
  start: number;
  title?: string;
  url?: string;
  image?: string;
}

/** A file that goes with an episode: a transcript, or its chapters. */
export interface FeedPodcastFile {
  url: string;
  /** The media type. */
  type?: string;
  language?: string;
  /** `captions` for a transcript that has time codes. */
  rel?: string;
}

/** What a feed says of its podcast. What it leaves out is absent, an empty list too. */
export interface FeedShow {
  /** `podcast:guid`, which stays the same when the feed moves. */
  guid?: string;
  /** `serial` is meant to be heard from the first episode on. */
  type?: 'episodic' | 'serial';
  explicit?: boolean;
  /** Whether there will be no more episodes. */
  complete?: boolean;
  /** The URL of the cover. */
  artwork?: string;
  /** Who is to be contacted about the show. */
  owner?: { name?: string; email?: string };
  /** Apple's categories, each with its subcategory if it has one: `[['Arts', 'Books'], ['News']]`. */
  categories?: string[][];
  people?: FeedPodcastPerson[];
  /** Where listeners can support the show. */
  funding?: { url: string; title?: string }[];
}

/** What a feed says of an episode. What it leaves out is absent, an empty list too: the show's values then apply. */
export interface FeedEpisode {
  episode?: number;
  season?: number;
  type?: 'full' | 'trailer' | 'bonus';
  explicit?: boolean;
  /** In seconds. */
  duration?: number;
  /** The URL of the episode's own cover. */
  artwork?: string;
  /** The chapters that the feed lists itself, in Podlove's form. */
  chapters?: FeedChapter[];
  /** The file that lists the chapters. It is not fetched. */
  chaptersFile?: FeedPodcastFile;
  transcripts?: FeedPodcastFile[];
  people?: FeedPodcastPerson[];
}
