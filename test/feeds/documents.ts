import { readFeed } from 'xmlbind/feeds';

export const ATOM = 'http://www.w3.org/2005/Atom';
export const XHTML = 'http://www.w3.org/1999/xhtml';
export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';

const MODULES = Object.entries({
  atom: ATOM,
  content: 'http://purl.org/rss/1.0/modules/content/',
  dc: 'http://purl.org/dc/elements/1.1/',
  georss: 'http://www.georss.org/georss',
  itunes: 'http://www.itunes.com/dtds/podcast-1.0.dtd',
  media: 'http://search.yahoo.com/mrss/',
  podcast: 'https://podcastindex.org/namespace/1.0',
  psc: 'http://podlove.org/simple-chapters',
  wfw: 'http://wellformedweb.org/CommentAPI/',
  yt: 'http://www.youtube.com/xml/schemas/2015',
  slash: 'http://purl.org/rss/1.0/modules/slash/',
  sy: 'http://purl.org/rss/1.0/modules/syndication/',
  thr: 'http://purl.org/syndication/thread/1.0',
})
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(' ');

export const rss = (channel) => `<rss version="2.0" ${MODULES}><channel>${channel}</channel></rss>`;
export const atom = (feed) => `<feed xmlns="${ATOM}" ${MODULES}>${feed}</feed>`;

export const rssItem = (item, options?) => readFeed(rss(`<item>${item}</item>`), options).items[0];
export const atomItem = (entry, options?) => readFeed(atom(`<entry>${entry}</entry>`), options).items[0];

export const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export const bytes = (text) => Buffer.from(text, 'latin1');
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** The input in chunks of one size. */
export const cut = (input, size) =>
  Array.from({ length: Math.ceil(input.length / size) }, (_, n) => input.slice(n * size, n * size + size));
