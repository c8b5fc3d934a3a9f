import { transform } from 'camaro';
import { documentOf } from '../documents/documents.js';
import type { Task } from '../harness/contest.js';
import { Article, Author, Comment, Content, LineItem, Post, Tweet } from './records.js';
import { LINE_ITEM } from './rule-jobs.js';

// biome-ignore lint/suspicious/noExplicitAny: camaro's results have no types.
type Row = any;

const job = (path: string, fields: object, create: (row: Row) => object) => ({
  template: { rows: [path, fields] },
  create,
});

const JOBS: Readonly<Record<string, ReturnType<typeof job>>> = {
  twitter: job(
    '/feed/entry',
    {
      published: 'published',
      title: 'title',
      type: 'content/@type',
      content: 'content',
      lang: 'twitter:lang',
      name: 'author/name',
      uri: 'author/uri',
    },
    (row) =>
      new Tweet(
        new Date(row.published),
        row.title,
        new Content(row.type, row.content),
        row.lang,
        new Author(row.name, row.uri),
      ),
  ),
  techcrunch: job(
    '/rss/channel/item',
    { title: 'title', link: 'link', published: 'pubDate', categories: ['category', '.'] },
    (row) => new Post(row.title, row.link, new Date(row.published), row.categories),
  ),
  samsung: job(
    '/rss/channel/item',
    // A bare path gives only the first of several pieces of text and CDATA.
    { title: 'title', link: 'link', description: 'string(description)' },
    (row) => new Article(row.title, row.link, row.description),
  ),
  bugzilla: job(
    '/bugzilla/bug/long_desc',
    { id: 'number(commentid)', who: 'who', name: 'who/@name', text: 'thetext' },
    (row) => new Comment(row.id, row.who, row.name, row.text),
  ),
  freight: job(
    `/${LINE_ITEM.join('/')}`,
    {
      references: ['referencetime/referenceid1', '.'],
      numbers: ['quantityandweight/ladinglineitemnumber', 'number(.)'],
      quantities: ['quantityandweight/ladingquantity', 'number(.)'],
      packaging: ['quantityandweight/packagingformcode', '.'],
    },
    (row) => new LineItem(row.references, row.numbers, row.quantities, row.packaging),
  ),
};

/** camaro takes the bytes as they are, and runs a lone call on the caller's thread. */
export function prepare(name: string): Task {
  const bytes = documentOf(name);
  const { template, create } = JOBS[name];
  return { run: async () => ((await transform(bytes, template)).rows as Row[]).map(create) };
}
