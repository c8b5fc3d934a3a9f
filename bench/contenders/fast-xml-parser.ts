import { XMLParser } from 'fast-xml-parser';
import { documentOf } from '../documents/documents.js';
import type { Task } from '../harness/contest.js';
import { decode } from './decode.js';
import { Article, Author, Comment, Content, LineItem, Post, Tweet } from './records.js';

// biome-ignore lint/suspicious/noExplicitAny: the parser's results have no types.
type Tree = any;

const list = (value: Tree): Tree[] => (Array.isArray(value) ? value : value === undefined ? [] : [value]);

function lineItem(node: Tree): LineItem {
  const amounts = list(node.quantityandweight);
  return new LineItem(
    list(node.referencetime).map((reference) => reference.referenceid1),
    amounts.map((amount) => Number(amount.ladinglineitemnumber)),
    amounts.map((amount) => Number(amount.ladingquantity)),
    amounts.map((amount) => amount.packagingformcode),
  );
}

const JOBS: Readonly<Record<string, (tree: Tree) => object[]>> = {
  twitter: ({ feed }) =>
    list(feed.entry).map(
      (entry) =>
        new Tweet(
          new Date(entry.published),
          entry.title,
          new Content(entry.content['@_type'], entry.content['#text']),
          entry['twitter:lang'],
          new Author(entry.author.name, entry.author.uri),
        ),
    ),
  techcrunch: ({ rss }) =>
    list(rss.channel.item).map((item) => new Post(item.title, item.link, new Date(item.pubDate), list(item.category))),
  samsung: ({ rss }) => list(rss.channel.item).map((item) => new Article(item.title, item.link, item.description)),
  bugzilla: ({ bugzilla }) =>
    list(bugzilla.bug.long_desc).map(
      ({ commentid, who, thetext }) => new Comment(Number(commentid), who['#text'], who['@_name'], thetext),
    ),
  freight: ({ motorcarrierfreightdetails }) =>
    list(motorcarrierfreightdetails.motorcarrierfreightdetail)
      .flatMap((detail) => list(detail.additionallineitems))
      .flatMap((items) => list(items.additionallineitem))
      .map(lineItem),
};

export function prepare(job: string): Task {
  const bytes = documentOf(job);
  // Each costly option is on only for the jobs that need it. `htmlEntities` is what decodes numeric references.
  const parser = new XMLParser({
    parseTagValue: false,
    ignoreAttributes: job !== 'twitter' && job !== 'bugzilla',
    trimValues: job === 'techcrunch' || job === 'freight',
    htmlEntities: job !== 'freight',
  });
  return { run: () => JOBS[job](parser.parse(decode(bytes))) };
}
