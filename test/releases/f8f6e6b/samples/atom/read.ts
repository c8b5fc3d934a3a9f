// Binds an Atom feed to classes and prints the objects. Run it with `npm start`.
import { readFileSync } from 'node:fs';
import { unmarshal, XmlAttr, XmlPath, XmlRoot, XmlTag } from 'xmlbind';

class Author {
  @XmlPath('name') name!: string;
  @XmlPath('uri', String, { optional: true }) uri?: string;
}

class Content {
  @XmlAttr('type') type = 'text';
  @XmlPath('.') value!: string;
}

class Entry {
  @XmlPath('title') title!: string;
  @XmlPath('published', Date) published!: Date;
  @XmlAttr('link[@rel="alternate"]/@href') url!: string;
  @XmlTag('author', () => Author) author!: Author;
  @XmlAttr('category/@term', [String]) categories: string[] = [];
  @XmlTag('content', () => Content) content!: Content;
  @XmlPath('geo:lat', Number, { optional: true }) latitude?: number;
}

@XmlRoot('feed', {
  xmlns: 'http://www.w3.org/2005/Atom',
  prefixes: { geo: 'http://www.w3.org/2003/01/geo/wgs84_pos#' },
})
class Feed {
  @XmlPath('title') title!: string;
  @XmlTag('entry', () => [Entry]) entries: Entry[] = [];
}

const feed = unmarshal(Feed, readFileSync(new URL('feed.xml', import.meta.url)));
console.dir(feed, { depth: null });
