import * as txml from 'txml';
import { documentOf } from '../documents/documents.js';
import type { Task } from '../harness/contest.js';
import { decode } from './decode.js';
import { Article, Author, Comment, Content, LineItem, Post, Tweet } from './records.js';
import { LINE_ITEM } from './rule-jobs.js';

// txml's own typings do not resolve under NodeNext.
type TNode = { tagName: string; attributes: Record<string, string>; children: (TNode | string)[] };
const { parse } = txml as unknown as { parse(xml: string, options: object): TNode['children'] };

type Parent = Pick<TNode, 'children'>;

const all = (node: Parent, name: string): TNode[] =>
  node.children.filter((child) => typeof child !== 'string' && child.tagName === name) as TNode[];
const one = (node: Parent, name: string): TNode =>
  node.children.find((child) => typeof child !== 'string' && child.tagName === name) as TNode;
const textOf = ({ children }: Parent): string => (children.length === 1 ? (children[0] as string) : children.join(''));
const text = (node: Parent, name: string): string => textOf(one(node, name));

function descend(node: Parent, path: readonly string[], found: TNode[] = [], step = 0): TNode[] {
  for (const child of node.children) {
    if (typeof child === 'string' || child.tagName !== path[step]) continue;
    if (step + 1 === path.length) found.push(child);
    else descend(child, path, found, step + 1);
  }
  return found;
}

const JOBS: Readonly<Record<string, (document: Parent) => object[]>> = {
  twitter: (document) =>
    descend(document, ['feed', 'entry']).map((entry) => {
      const content = one(entry, 'content');
      const author = one(entry, 'author');
      return new Tweet(
        new Date(text(entry, 'published')),
        text(entry, 'title'),
        new Content(content.attributes.type, textOf(content)),
        text(entry, 'twitter:lang'),
        new Author(text(author, 'name'), text(author, 'uri')),
      );
    }),
  techcrunch: (document) =>
    descend(document, ['rss', 'channel', 'item']).map(
      (item) =>
        new Post(
          text(item, 'title'),
          text(item, 'link'),
          new Date(text(item, 'pubDate')),
          all(item, 'category').map(textOf),
        ),
    ),
  samsung: (document) =>
    descend(document, ['rss', 'channel', 'item']).map(
      (item) => new Article(text(item, 'title'), text(item, 'link'), text(item, 'description')),
    ),
  bugzilla: (document) =>
    descend(document, ['bugzilla', 'bug', 'long_desc']).map((node) => {
      const who = one(node, 'who');
      return new Comment(Number(text(node, 'commentid')), textOf(who), who.attributes.name, text(node, 'thetext'));
    }),
  freight: (document) =>
    descend(document, LINE_ITEM).map(
      (item) =>
        new LineItem(
          descend(item, ['referencetime', 'referenceid1']).map(textOf),
          descend(item, ['quantityandweight', 'ladinglineitemnumber']).map((node) => Number(textOf(node))),
          descend(item, ['quantityandweight', 'ladingquantity']).map((node) => Number(textOf(node))),
          descend(item, ['quantityandweight', 'packagingformcode']).map(textOf),
        ),
    ),
};

export function prepare(job: string): Task {
  const bytes = documentOf(job);
  // Keeping white space costs txml time, so it is asked for only where a value has some at its ends.
  const keepWhitespace = job !== 'techcrunch' && job !== 'freight';
  const options = { decodeEntities: true, selfClosingTags: [], keepWhitespace };
  return { run: () => JOBS[job]({ children: parse(decode(bytes), options) }) };
}
