import { XmlAttr, XmlPath, XmlRoot, XmlTag } from 'xmlbind';
import { ATOM, TWITTER } from '../documents/namespaces.js';
import { Orders } from './orders.js';

class Content {
  @XmlAttr('type', String) type!: string;
  @XmlPath('.', String) value!: string;
}

class Author {
  @XmlPath('name', String) name!: string;
  @XmlPath('uri', String) uri!: string;
}

class Tweet {
  @XmlPath('published', Date) published!: Date;
  @XmlPath('title', String) title!: string;
  @XmlTag('content', () => Content) content!: Content;
  @XmlPath('twitter:lang', String) language!: string;
  @XmlTag('author', () => Author) author!: Author;
}

@XmlRoot('feed', { xmlns: ATOM, prefixes: { twitter: TWITTER } })
export class Tweets {
  @XmlTag('entry', () => [Tweet]) records: Tweet[] = [];
}

class Post {
  @XmlPath('title', String) title!: string;
  @XmlPath('link', String) link!: string;
  @XmlPath('pubDate', Date) published!: Date;
  @XmlPath('category', [String]) categories: string[] = [];
}

@XmlRoot('rss')
class Posts {
  @XmlTag('channel/item', () => [Post]) records: Post[] = [];
}

class Article {
  @XmlPath('title', String) title!: string;
  @XmlPath('link', String) link!: string;
  @XmlPath('description', String) description!: string;
}

@XmlRoot('rss')
export class Articles {
  @XmlTag('channel/item', () => [Article]) records: Article[] = [];
}

class Comment {
  @XmlPath('commentid', Number) id!: number;
  @XmlPath('who', String) who!: string;
  @XmlAttr('who/@name', String) name!: string;
  @XmlPath('thetext', String) text!: string;
}

@XmlRoot('bugzilla')
export class Comments {
  @XmlTag('bug/long_desc', () => [Comment]) records: Comment[] = [];
}

class LineItem {
  @XmlPath('referencetime/referenceid1', [String]) references: string[] = [];
  @XmlPath('quantityandweight/ladinglineitemnumber', [Number]) numbers: number[] = [];
  @XmlPath('quantityandweight/ladingquantity', [Number]) quantities: number[] = [];
  @XmlPath('quantityandweight/packagingformcode', [String]) packaging: string[] = [];
}

@XmlRoot('motorcarrierfreightdetails')
class LineItems {
  @XmlTag('motorcarrierfreightdetail/additionallineitems/additionallineitem', () => [LineItem])
  records: LineItem[] = [];
}

class Point {
  @XmlAttr('id', Number) id!: number;
  @XmlAttr('lat', Number) lat!: number;
  @XmlAttr('lon', Number) lon!: number;
  @XmlAttr('version', Number) version!: number;
  @XmlAttr('user', String) user!: string;
  @XmlAttr('visible', Boolean) visible!: boolean;
}

@XmlRoot('map')
export class Points {
  @XmlTag('point', () => [Point]) records: Point[] = [];
}

/** The root class of each binding job. */
export const MODELS: Readonly<Record<string, new () => { records: object[] }>> = {
  twitter: Tweets,
  techcrunch: Posts,
  samsung: Articles,
  bugzilla: Comments,
  freight: LineItems,
  russian: Articles,
  chinese: Articles,
  attributes: Points,
  'every-value': Orders,
  message: Orders,
};
