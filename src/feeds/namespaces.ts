export const ATOM = 'http://www.w3.org/2005/Atom';
export const ATOM_03 = 'http://purl.org/atom/ns#';
export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
export const XHTML = 'http://www.w3.org/1999/xhtml';

/** The customary prefixes. They are written, and in recovery they serve a feed that forgets to declare them. */
export const prefixes = {
  acast: 'https://schema.acast.com/1.0/',
  app: 'http://www.w3.org/2007/app',
  arxiv: 'http://arxiv.org/schemas/atom',
  atom: ATOM,
  cc: 'http://web.resource.org/cc/',
  content: 'http://purl.org/rss/1.0/modules/content/',
  creativeCommons: 'http://backend.userland.com/creativeCommonsRssModule',
  dc: 'http://purl.org/dc/elements/1.1/',
  dcterms: 'http://purl.org/dc/terms/',
  enc: 'http://purl.oclc.org/net/rss_2.0/enc#',
  feedburner: 'http://rssnamespace.org/feedburner/ext/1.0',
  geo: 'http://www.w3.org/2003/01/geo/wgs84_pos#',
  georss: 'http://www.georss.org/georss',
  gml: 'http://www.opengis.net/gml',
  googleplay: 'http://www.google.com/schemas/play-podcasts/1.0',
  itunes: 'http://www.itunes.com/dtds/podcast-1.0.dtd',
  media: 'http://search.yahoo.com/mrss/',
  opensearch: 'http://a9.com/-/spec/opensearch/1.1/',
  podcast: 'https://podcastindex.org/namespace/1.0',
  prism: 'http://prismstandard.org/namespaces/basic/2.0/',
  psc: 'http://podlove.org/simple-chapters',
  rawvoice: 'http://www.rawvoice.com/rawvoiceRssModule/',
  rdf: RDF,
  slash: 'http://purl.org/rss/1.0/modules/slash/',
  source: 'http://source.scripting.com/',
  spotify: 'http://www.spotify.com/ns/rss',
  sy: 'http://purl.org/rss/1.0/modules/syndication/',
  thr: 'http://purl.org/syndication/thread/1.0',
  webfeeds: 'http://webfeeds.org/rss/1.0',
  wfw: 'http://wellformedweb.org/CommentAPI/',
  yandex: 'http://news.yandex.ru',
  yt: 'http://www.youtube.com/xml/schemas/2015',
} as const;

/** Other URIs that feeds give the modules, beyond the differences that loose matching ignores. */
const MODULE_ALIASES = {
  [ATOM_03]: ATOM,
  'http://purl.org/atom/app#': prefixes.app,
  'https://blubrry.com/developer/rawvoice-rss/': prefixes.rawvoice,
  'http://purl.org/dc/elements/1.0/': prefixes.dc,
  'http://dublincore.org/documents/dcmi-namespace/': prefixes.dc,
  // Apple's first specification had this in its sample, which feeds copied.
  'http://example.com/DTDs/Podcast-1.0.dtd': prefixes.itunes,
  'http://example.com/DTDs/PodCast-1.0.dtd': prefixes.itunes,
  'http://www.rssboard.org/media-rss': prefixes.media,
  'https://www.rssboard.org/media-rss': prefixes.media,
  'http://video.search.yahoo.com/mrss': prefixes.media,
  'http://video.search.yahoo.com/mrss/': prefixes.media,
  'http://tools.search.yahoo.com/mrss/': prefixes.media,
  'https://github.com/Podcastindex-org/podcast-namespace/blob/main/docs/1.0.md': prefixes.podcast,
  'http://a9.com/-/spec/opensearchrss/1.0/': prefixes.opensearch,
  'http://creativecommons.org/ns#': prefixes.cc,
  'http://cyber.law.harvard.edu/rss/creativeCommonsRssModule.html': prefixes.creativeCommons,
  'http://prismstandard.org/namespaces/1.2/basic/': prefixes.prism,
  'http://prismstandard.org/namespaces/basic/2.1/': prefixes.prism,
  'http://prismstandard.org/namespaces/basic/3.0/': prefixes.prism,
  'http://purl.org/rss/1.0/modules/prism/': prefixes.prism,
  'http://www.google.com/schemas/play-podcasts/1.0/play-podcasts.xsd': prefixes.googleplay,
};

export const ATOM_ALIASES: Readonly<Record<string, string>> = { ...MODULE_ALIASES, '': ATOM };

const RSS_NAMESPACES = [
  'http://my.netscape.com/rdf/simple/0.9/',
  'http://channel.netscape.com/rdf/simple/0.9/',
  'http://purl.org/rss/1.0/',
  'http://purl.org/rss/1.0',
  'https://purl.org/rss/1.0/',
  'http://backend.userland.com/rss',
  'http://backend.userland.com/rss2',
  'http://blogs.law.harvard.edu/tech/rss',
];

/** Every version of RSS is read as if it had no namespace, which lets one item class serve them all. */
export const RSS_ALIASES: Readonly<Record<string, string>> = {
  ...MODULE_ALIASES,
  ...Object.fromEntries(RSS_NAMESPACES.map((uri) => [uri, ''])),
};
