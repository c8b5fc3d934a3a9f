import { XmlAttr, XmlPath, XmlRoot, XmlTag } from 'xmlbind';

export class Author {
  @XmlPath('name', String) name!: string;
  @XmlPath('uri', String, { optional: true }) uri?: string;
}

export class Content {
  @XmlAttr('type', String) type = 'text';
  @XmlPath('.', String) value!: string;
}

export class Tweet {
  @XmlPath('published', Date) published!: Date;
  @XmlPath('title', String) title!: string;
  @XmlAttr('link[@rel="alternate"]/@href', String) url!: string;
  @XmlTag('content', () => Content) content!: Content;
  @XmlPath('twitter:lang', String, { optional: true }) language?: string;
  @XmlTag('author', () => Author) author!: Author;
}

@XmlRoot('feed', { xmlns: 'http://www.w3.org/2005/Atom', prefixes: { twitter: 'http://api.twitter.com/' } })
export class Tweets {
  @XmlPath('title', String) title!: string;
  @XmlTag('entry', () => [Tweet]) tweets: Tweet[] = [];
}
