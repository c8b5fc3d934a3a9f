import { SaxesParser, type SaxesTagNS } from 'saxes';
import { documentOf } from '../documents/documents.js';
import { ATOM, TWITTER } from '../documents/namespaces.js';
import type { Task } from '../harness/contest.js';
import { Article, Author, Comment, Content, LineItem, Order, Point, Post, Tweet } from './records.js';
import { LINE_ITEM } from './rule-jobs.js';
import { feed } from './saxes-feed.js';

/** Is called at the end of each element in a record. `parent` is '' for the record's own children. */
type Fill<T> = (record: T, tag: SaxesTagNS, text: string, parent: string) => void;

/** Four handlers and a few counters. A process runs one job, so the calls to `create` and `fill` are monomorphic. */
function reader<T>(path: readonly string[], uri: string, create: (tag: SaxesTagNS) => T, fill: Fill<T>) {
  return (bytes: Buffer): T[] => {
    const records: T[] = [];
    const parser = new SaxesParser({ xmlns: true });
    let record: T | undefined;
    let depth = 0;
    let matched = 0;
    let child = '';
    let text = '';
    const onText = (more: string): void => {
      if (record !== undefined) text += more;
    };
    parser.on('text', onText);
    parser.on('cdata', onText);
    parser.on('opentag', (tag) => {
      text = '';
      if (depth++ !== matched) return;
      if (record !== undefined) child = tag.local;
      else if (tag.local === path[matched] && tag.uri === uri && ++matched === path.length) record = create(tag);
    });
    parser.on('closetag', (tag) => {
      if (depth-- === matched) {
        if (record !== undefined) records.push(record);
        record = undefined;
        matched--;
      } else if (record !== undefined) {
        fill(record, tag, text, depth === matched ? '' : child);
      }
    });
    feed(parser, bytes);
    return records;
  };
}

function fillTweet(tweet: Tweet, tag: SaxesTagNS, text: string, parent: string): void {
  if (tag.uri !== ATOM) {
    if (tag.local === 'lang' && tag.uri === TWITTER) tweet.language = text;
  } else if (parent === 'author') {
    tweet.author ??= new Author();
    if (tag.local === 'name') tweet.author.name = text;
    else if (tag.local === 'uri') tweet.author.uri = text;
  } else if (parent === '') {
    if (tag.local === 'published') tweet.published = new Date(text);
    else if (tag.local === 'title') tweet.title = text;
    else if (tag.local === 'content') tweet.content = new Content(tag.attributes.type.value, text);
  }
}

function fillPost(post: Post, { uri, local }: SaxesTagNS, text: string, parent: string): void {
  if (uri !== '' || parent !== '') return;
  if (local === 'category') post.categories.push(text);
  else if (local === 'title') post.title = text;
  else if (local === 'link') post.link = text;
  else if (local === 'pubDate') post.published = new Date(text);
}

function fillArticle(article: Article, { uri, local }: SaxesTagNS, text: string, parent: string): void {
  if (uri !== '' || parent !== '') return;
  if (local === 'title') article.title = text;
  else if (local === 'link') article.link = text;
  else if (local === 'description') article.description = text;
}

function fillComment(comment: Comment, tag: SaxesTagNS, text: string, parent: string): void {
  if (tag.uri !== '' || parent !== '') return;
  if (tag.local === 'commentid') comment.id = Number(text);
  else if (tag.local === 'thetext') comment.text = text;
  else if (tag.local === 'who') {
    comment.who = text;
    comment.name = tag.attributes.name.value;
  }
}

function fillLineItem(item: LineItem, { uri, local }: SaxesTagNS, text: string, parent: string): void {
  if (uri !== '') return;
  if (parent === 'referencetime') {
    if (local === 'referenceid1') item.references.push(text);
  } else if (parent === 'quantityandweight') {
    if (local === 'ladinglineitemnumber') item.numbers.push(Number(text));
    else if (local === 'ladingquantity') item.quantities.push(Number(text));
    else if (local === 'packagingformcode') item.packaging.push(text);
  }
}

function fillOrder(order: Order, { uri, local }: SaxesTagNS, text: string, parent: string): void {
  if (uri !== '' || parent !== '') return;
  if (local === 'customer') order.customer = text;
  else if (local === 'placed') order.placed = new Date(text);
  else if (local === 'sku') order.sku = text;
  else if (local === 'quantity') order.quantity = Number(text);
  else if (local === 'price') order.price = Number(text);
  else if (local === 'paid') order.paid = text === 'true';
}

function createPoint({ attributes: { id, lat, lon, version, user, visible } }: SaxesTagNS): Point {
  return new Point(+id.value, +lat.value, +lon.value, +version.value, user.value, visible.value === 'true');
}

const ITEM = ['rss', 'channel', 'item'];
const articles = reader(ITEM, '', () => new Article(), fillArticle);
const orders = reader(['orders', 'order'], '', (tag) => new Order(tag.attributes.id.value), fillOrder);

export const READERS: Readonly<Record<string, (bytes: Buffer) => object[]>> = {
  twitter: reader(['feed', 'entry'], ATOM, () => new Tweet(), fillTweet),
  techcrunch: reader(ITEM, '', () => new Post(), fillPost),
  samsung: articles,
  bugzilla: reader(['bugzilla', 'bug', 'long_desc'], '', () => new Comment(), fillComment),
  freight: reader(LINE_ITEM, '', () => new LineItem(), fillLineItem),
  russian: articles,
  chinese: articles,
  attributes: reader(['map', 'point'], '', createPoint, () => {}),
  'every-value': orders,
  message: orders,
};

export function prepare(job: string): Task {
  const bytes = documentOf(job);
  const read = READERS[job];
  return { run: () => read(bytes) };
}
