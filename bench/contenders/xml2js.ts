import { parseStringPromise } from 'xml2js';
import { documentOf } from '../documents/documents.js';
import type { Task } from '../harness/contest.js';
import { decode } from './decode.js';
import { Article, Author, Comment, Content, LineItem, Post, Tweet } from './records.js';

// biome-ignore lint/suspicious/noExplicitAny: the parser's results have no types.
type Tree = any;

const under = (nodes: Tree[] | undefined, name: string): Tree[] => nodes?.flatMap((node) => node[name] ?? []) ?? [];

const JOBS: Readonly<Record<string, (tree: Tree) => object[]>> = {
  twitter: ({ feed }) =>
    feed.entry.map(
      (entry: Tree) =>
        new Tweet(
          new Date(entry.published[0]),
          entry.title[0],
          new Content(entry.content[0].$.type, entry.content[0]._),
          entry['twitter:lang'][0],
          new Author(entry.author[0].name[0], entry.author[0].uri[0]),
        ),
    ),
  techcrunch: ({ rss }) =>
    under(rss.channel, 'item').map(
      (item) => new Post(item.title[0], item.link[0], new Date(item.pubDate[0]), item.category),
    ),
  samsung: ({ rss }) =>
    under(rss.channel, 'item').map((item) => new Article(item.title[0], item.link[0], item.description[0])),
  bugzilla: ({ bugzilla }) =>
    under(bugzilla.bug, 'long_desc').map(
      ({ commentid, who, thetext }) => new Comment(Number(commentid[0]), who[0]._, who[0].$.name, thetext[0]),
    ),
  freight: ({ motorcarrierfreightdetails: root }) =>
    under(under(root.motorcarrierfreightdetail, 'additionallineitems'), 'additionallineitem').map(
      (item) =>
        new LineItem(
          under(item.referencetime, 'referenceid1'),
          under(item.quantityandweight, 'ladinglineitemnumber').map(Number),
          under(item.quantityandweight, 'ladingquantity').map(Number),
          under(item.quantityandweight, 'packagingformcode'),
        ),
    ),
};

export function prepare(job: string): Task {
  const bytes = documentOf(job);
  return { run: async () => JOBS[job](await parseStringPromise(decode(bytes))) };
}
