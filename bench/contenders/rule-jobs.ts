import { RDF, RSS_1 } from '../documents/namespaces.js';

/** Names are `local` or `prefix:local`, with these prefixes. */
export const PREFIXES: Readonly<Record<string, string>> = { rdf: RDF, rss: RSS_1 };

/** What to collect, in document order, at the elements that `path` reaches. */
export interface RuleJob {
  readonly path: readonly string[];
  /** The children whose runs of text are wanted. */
  readonly texts: readonly string[];
  /** An attribute of a child, or of the element itself. */
  readonly attribute?: { readonly child?: string; readonly name: string };
  /** How many values SJXP's own benchmark finds in the real file. */
  readonly calls: number;
}

const ITEM = ['rss', 'channel', 'item'];
export const LINE_ITEM = [
  'motorcarrierfreightdetails',
  'motorcarrierfreightdetail',
  'additionallineitems',
  'additionallineitem',
];

export const RULE_JOBS: Readonly<Record<string, RuleJob>> = {
  'hacker-news': { path: ITEM, texts: ['title', 'link'], calls: 60 },
  bugzilla: {
    path: ['bugzilla', 'bug', 'long_desc'],
    texts: ['thetext'],
    attribute: { child: 'who', name: 'name' },
    calls: 258,
  },
  craigslist: {
    path: ['rdf:RDF', 'rss:item'],
    texts: ['rss:description'],
    attribute: { name: 'rdf:about' },
    calls: 200,
  },
  techcrunch: { path: ITEM, texts: ['title', 'link'], calls: 50 },
  samsung: { path: ITEM, texts: ['title', 'link', 'description'], calls: 300 },
  freight: { path: LINE_ITEM, texts: ['quantityandweight'], calls: 2108 },
};
