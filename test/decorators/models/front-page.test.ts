import { describe, expect, it } from 'vitest';
import { defineBinding, marshal, unmarshal, unmarshalEach, XmlAttr, XmlPath, XmlRoot, XmlTag } from 'xmlbind';
import { hasCorpus, readCorpus } from '../../support/corpus.js';

class Author {
  @XmlPath('name') name!: string;
  @XmlPath('uri', String, { optional: true }) uri?: string;
}

class Content {
  @XmlAttr('type') type = 'text';
  @XmlPath('.') value!: string;
}

class Tweet {
  @XmlPath('published', Date) published!: Date;
  @XmlPath('title') title!: string;
  @XmlAttr('link[@rel="alternate"]/@href') url!: string;
  @XmlTag('content', () => Content) content!: Content;
  @XmlPath('twitter:lang') language!: string;
  @XmlTag('author', () => Author) author!: Author;
}

@XmlRoot('feed', { xmlns: 'http://www.w3.org/2005/Atom', prefixes: { twitter: 'http://api.twitter.com/' } })
class Tweets {
  @XmlTag('entry', () => [Tweet]) tweets: Tweet[] = [];
}

describe.skipIf(!hasCorpus)('a real Atom feed', () => {
  const bytes = () => readCorpus('benchmark/twitter-atom.xml');

  it('is read whole or item by item, and written', async () => {
    const feed = unmarshal(Tweets, bytes());
    expect(feed.tweets).toHaveLength(15);
    expect(feed.tweets[0]).toMatchObject({ published: expect.any(Date), content: { type: 'html' } });
    const streamed = [];
    for await (const tweet of unmarshalEach(Tweets, 'tweets', new Response(bytes()))) streamed.push(tweet);
    expect(streamed).toStrictEqual(feed.tweets);
    expect(unmarshal(Tweets, marshal(feed, { indent: 2 }))).toStrictEqual(feed);
  });

  it('keeps every element with preserve', () => {
    const names = (xml) => xml.match(/<[\w:]+/g);
    expect(names(marshal(unmarshal(Tweets, bytes(), { preserve: true })))).toEqual(names(String(bytes())));
  });
});

it('binds subclasses for xsi:type without decorators', () => {
  class Pet {}
  class Cat extends Pet {
    lives = 9;
  }
  const pet = defineBinding(Pet, { root: 'pet', name: 'Pet', fields: {} });
  defineBinding(Cat, { extends: pet, name: 'Cat', fields: { lives: XmlAttr('lives', Number) } });
  expect(unmarshal(pet, marshal(pet, new Cat()))).toStrictEqual(new Cat());
});

it("preserves an object's element that its owner also reads from", () => {
  @XmlRoot('r', { preserve: true })
  class Owner {
    @XmlTag('author', () => Author) author!: Author;
    @XmlAttr('author/@id', String) id!: string;
    @XmlPath('author/item', [String]) items: string[] = [];
  }
  const xml = '<r><author id="1" x="2"><name>n</name><y/><item>a</item><item z="3">b</item></author></r>';
  expect(marshal(unmarshal(Owner, xml), { declaration: false })).toBe(xml);
});
