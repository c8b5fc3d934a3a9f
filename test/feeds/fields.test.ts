import { describe, expect, test } from 'vitest';
import { readFeed, readFeedStream } from 'xmlbind/feeds';
import { errorOf } from '../support/errors.js';
import { atom, atomItem, escaped, RDF, rss, rssItem, XHTML } from './documents.js';

describe('titles', () => {
  test.each([
    ['Fish &amp; chips &#8211; it&rsquo;s', 'Fish & chips – it’s'],
    ['<b>Bold</b> move<br>ahead', 'Bold move ahead'],
    ['<![CDATA[Wrapped twice]]>', 'Wrapped twice'],
    ['AT&T, R&D; and ?a&copy=1', 'AT&T, R&D; and ?a&copy=1'],
    ['The <div> element and Vec<T>', 'The <div> element and Vec<T>'],
    ['if a<b and c>d, I <3 it', 'if a<b and c>d, I <3 it'],
    ['Loading <script> late', 'Loading <script> late'],
  ])('in RSS, %j is %j', (source, title) => {
    expect(rssItem(`<title>${escaped(source).replace(']]>', ']]&gt;')}</title>`).title).toBe(title);
  });

  test.each([
    ['<title>&lt;b>a&lt;/b> &amp;amp; b</title>', '<b>a</b> &amp; b'],
    ['<title type="html">&lt;em>a&lt;/em> &amp;lt;b&amp;gt; &amp;amp; c</title>', 'a <b> & c'],
    ['<title type="html">Vec&lt;T>&lt;script>x&lt;/script></title>', 'Vec<T>'],
    [`<title type="xhtml"><div xmlns="${XHTML}">a <b>&lt;</b> c</div></title>`, 'a < c'],
    ['<title>a <i>b</i> c</title>', 'a b c'],
  ])('in Atom, %s is %j', (element, title) => expect(atomItem(element).title).toBe(title));

  test('an empty element gives way to a later one, or to a module', () => {
    expect(rssItem('<title/><title>b</title>').title).toBe('b');
    expect(rssItem('<title/><dc:title>c</dc:title>').title).toBe('c');
  });
});

describe('content', () => {
  test.each([
    ['&lt;p>a &amp;amp; b&lt;/p>', '<p>a &amp; b</p>'],
    ['<![CDATA[<script>x()</script>]]><!-- note -->', '<script>x()</script>'],
    ['a <p class="x">b &amp; <a href="?c&amp;d"/></p> e', 'a <p class="x">b &amp; <a href="?c&amp;d"></a></p> e'],
    ['a<br>b &lt;i>c&lt;/i><img src="d">e', 'a<br/>b <i>c</i><img src="d"/>e'],
    [`<p xmlns="${XHTML}">a</p>`, '<p>a</p>'],
  ])('in RSS, %s is %s', (source, html) => {
    const item = rssItem(`<description>${source}</description><content:encoded>${source}</content:encoded>`);
    expect(item).toMatchObject({ summary: html, summaryType: 'html', content: html, contentType: 'html' });
  });

  test.each([
    ['', 'a &lt; b', 'a < b', 'text'],
    ['type="html"', 'a &lt;br> b', 'a <br> b', 'html'],
    ['type="xhtml"', `\n<div xmlns="${XHTML}">a <b>&lt;</b> c</div>\n`, 'a <b>&lt;</b> c', 'html'],
    ['type="xhtml"', `<h:div xmlns:h="${XHTML}"><h:iframe/><h:br/></h:div>`, '<iframe></iframe><br/>', 'html'],
    ['type="xhtml"', '<div>a</div><div>b</div>', '<div>a</div><div>b</div>', 'html'],
    ['type="xhtml"', '<div><div>a</div></div>', '<div>a</div>', 'html'],
    ['type="xhtml"', '<div title="a>b"><i title="c/>"/></div>', '<i title="c/>"></i>', 'html'],
    ['type="text/html" mode="escaped"', '&lt;p>a', '<p>a', 'html'],
    ['type="text/html" mode="base64"', 'PHA+w6k=', '<p>é', 'html'],
    ['type="application/xhtml+xml"', `<div xmlns="${XHTML}"><p>a</p></div>`, '<p>a</p>', 'html'],
    ['type="image/png"', 'AAAA', undefined, undefined],
  ])('in Atom, %s %s', (attributes, source, content, type) => {
    const item = atomItem(`<content ${attributes}>${source}</content>`);
    expect([item.content, item.contentType]).toEqual([content, type]);
  });
});

describe('links', () => {
  test('follow xml:base at each level, from the URL of the feed', () => {
    const entry = '<entry xml:base="b/"><link xml:base="c/" href="d"/><content xml:base="/e/">x</content></entry>';
    const xml = atom(`<link href="."/><logo>l.png</logo>${entry}`).replace('<feed', '<feed xml:base="a/"');
    expect(readFeed(xml, { url: new URL('https://h.test/f/feed') })).toMatchObject({
      link: 'https://h.test/f/a/',
      image: 'https://h.test/f/a/l.png',
      items: [{ link: 'https://h.test/f/a/b/c/d', base: 'https://h.test/e/' }],
    });
    expect(readFeed(xml).items[0].link).toBe('a/b/c/d');
    const channel = rss('<item xml:base="b/"><link xml:base="c/">d</link></item>');
    expect(readFeed(channel.replace('<channel', '<channel xml:base="http://h.test/a/"')).items[0].link).toBe(
      'http://h.test/a/b/c/d',
    );
  });

  test('stay as they are written when absolute, or when there is no base', () => {
    expect(rssItem('<link> HTTP://H.test/é </link>', { url: 'https://x.test' }).link).toBe('HTTP://H.test/é');
    expect(rssItem('<link>/a</link>').link).toBe('/a');
  });

  test('a url that is not absolute is refused', () => {
    expect(errorOf(() => rssItem('', { url: 'feed.xml' })).code).toBe('invalid-argument');
  });

  test('the page is chosen among several', () => {
    const links = '<link rel="self" href="s"/><link type="application/pdf" href="p"/><link type="text/html" href="h"/>';
    expect(readFeed(atom(links))).toMatchObject({ link: 'h', self: 's' });
    const channel = '<atom:link rel="self" href="s"/><link/><link>h</link>';
    expect(readFeed(rss(channel))).toMatchObject({ link: 'h', self: 's' });
    expect(readFeed(rss('<a:link xmlns:a="https://www.w3.org/2005/Atom" rel="self" href="s"/>')).self).toBe('s');
    expect(rssItem('<link href="h"/>').link).toBe('h');
  });

  test('are found in a stray namespace, or wrapped in HTML', () => {
    expect(rssItem('<link xmlns="urn:stray">h</link>').link).toBe('h');
    expect(rssItem('<link><a href="h">Read on</a></link>').link).toBe('h');
    expect(atomItem('<link atom:rel="edit" atom:href="e"/><link atom:href="h"/>').link).toBe('h');
  });

  test.each([
    ['<guid>https://h.test/1</guid>', 'https://h.test/1'],
    ['<guid ispermalink="TRUE">/1</guid>', 'https://x.test/1'],
    ['<guid isPermaLink="false">https://h.test/1</guid>', undefined],
    ['<guid>1234</guid>', undefined],
    ['<guid isPermaLink="true">urn:a:1</guid>', undefined],
  ])('%s stands for the link %s', (guid, link) => expect(rssItem(guid, { url: 'https://x.test' }).link).toBe(link));
});

describe('authors', () => {
  const both = { name: 'Jo Doe', email: 'jo@h.test' };

  test.each([
    ['jo@h.test (Jo Doe)', both],
    ['"Jo Doe" &lt;jo@h.test>', both],
    ['Jo Doe <jo@h.test>', both],
    ['Jo Doe (mailto:jo@h.test)', both],
    ['<name>Jo Doe</name><email>jo@h.test</email>', both],
    ['jo@h.test', { email: 'jo@h.test' }],
    ['Jo Doe (guest)', { name: 'Jo Doe (guest)' }],
    ['@jo@social.test', { name: '@jo@social.test' }],
    ['<a href="/jo">Jo Doe</a>', { name: 'Jo Doe' }],
  ])('reads %s', (author, person) => expect(rssItem(`<author>${author}</author>`).authors).toEqual([person]));

  test('one who is named twice is listed once', () => {
    const item = rssItem(
      '<author>jo@h.test (Jo Doe)</author><dc:creator>Jo Doe</dc:creator><dc:creator>Al</dc:creator>',
    );
    expect(item.authors).toEqual([both, { name: 'Al' }]);
  });

  test('an Atom entry inherits those of its source, or else of its feed', () => {
    const author = (name) => `<author><name>${name}</name></author>`;
    const entries = `<entry>${author('a')}</entry><entry><source>${author('s')}</source></entry><entry/>`;
    const { items } = readFeed(atom(author('f') + entries));
    expect(items.map(({ authors }) => authors)).toEqual([[{ name: 'a' }], [{ name: 's' }], [{ name: 'f' }]]);
  });
});

describe('enclosures and images', () => {
  test.each([
    ['', undefined, 0],
    ['0', undefined, 0],
    ['1,234', 1234, 0],
    ['1234.0', 1234, 0],
    ['12 MB', undefined, 1],
  ])('the length %j is %s', (written, length, warnings) => {
    const feed = readFeed(rss(`<item><enclosure url="a.mp3" length="${written}"/></item>`));
    expect([feed.items[0].enclosures, feed.warnings.length]).toEqual([[{ url: 'a.mp3', length }], warnings]);
  });

  test.each(['3723', '62:03', '1:02:03', '01:2:3.0', '1h 2m 3s', '1 hr 2 min 3 sec', 'PT1H2M3S'])(
    'reads the duration %s',
    (written) => {
      const item = rssItem(`<enclosure url="a.mp3"/><itunes:duration>${written}</itunes:duration>`);
      expect(item.enclosures).toEqual([{ url: 'a.mp3', duration: 3723 }]);
    },
  );

  test('media groups give files, a picture and a summary', () => {
    const item = atomItem(`<link rel="enclosure" href="a.mp4" length="5"/><media:group>
      <media:content url="a.mp4" type="video/mp4" duration="7"/><media:content url="b.webm"/>
      <media:content url="c.jpg"/><media:description>1 &lt; 2</media:description>
      <media:thumbnail url="small" width="10"/><media:thumbnail url="large" width="90"/></media:group>`);
    expect(item).toMatchObject({ image: 'large', summary: '1 < 2', summaryType: 'text' });
    expect(item.enclosures).toEqual([
      { url: 'a.mp4', type: 'video/mp4', length: 5, duration: 7, alternatives: [{ url: 'b.webm' }] },
    ]);
  });

  test('an enclosure that is a picture is the image', () => {
    expect(rssItem('<enclosure url="p" type="image/png"/>').image).toBe('p');
  });
});

test('categories are gathered once each', () => {
  const item = rssItem(
    '<category>a</category><category/><dc:subject>a</dc:subject><dc:subject>b &amp;amp; c</dc:subject>',
  );
  expect(item.categories).toEqual(['a', 'b & c']);
});

test('a module is read under a namespace that is a little off, and is absent where it is unused', () => {
  const { raw } = rssItem('<i:episode xmlns:i="https://www.itunes.com/DTDs/Podcast-1.0.dtd">3</i:episode>');
  expect([raw.itunes.episode, raw.media]).toEqual([3, undefined]);
});

describe('what feeds borrow and mislabel', () => {
  test('references to windows-1252 characters in a title are those characters', () => {
    expect(rssItem('<title>It&#146;s &#147;new&#148; &#150; R&amp;D</title>').title).toBe('It’s “new” – R&D');
  });

  test('an escaped CDATA section around HTML is taken off', () => {
    const body = '&lt;![CDATA[&lt;p>a&lt;/p>]]&gt;';
    const item = rssItem(`<description>${body}</description><content:encoded>${body}</content:encoded>`);
    expect([item.summary, item.content]).toEqual(['<p>a</p>', '<p>a</p>']);
  });

  test('escaped HTML of the type xhtml is HTML, unless it is inside a div', () => {
    expect(atomItem('<content type="xhtml"><![CDATA[<p>a &amp; b</p>]]></content>').content).toBe('<p>a &amp; b</p>');
    expect(atomItem('<title type="xhtml">&lt;b>a&lt;/b></title>').title).toBe('a');
    expect(atomItem(`<title type="xhtml"><div xmlns="${XHTML}">&lt;b>a&lt;/b></div></title>`).title).toBe('<b>a</b>');
  });

  test('each member of an RDF container is an author or a category', () => {
    const members = `<r:Seq xmlns:r="${RDF}"><r:li>A &amp; B</r:li> <r:li>C</r:li></r:Seq>`;
    const item = rssItem(`<dc:creator>${members}</dc:creator><dc:subject>${members}</dc:subject>`);
    expect(item.authors).toEqual([{ name: 'A & B' }, { name: 'C' }]);
    expect(item.categories).toEqual(['A & B', 'C']);
  });

  test('Dublin Core is read from the namespace of its terms too', () => {
    const terms = 'xmlns="http://purl.org/dc/terms/"';
    const item = rssItem(`<creator ${terms}>Jo</creator><date ${terms}>2024-06-04</date>`);
    expect(item).toMatchObject({ authors: [{ name: 'Jo' }], date: new Date('2024-06-04') });
  });

  test("an Atom entry may have RSS's elements", () => {
    const entry = '<pubDate>4 Jun 2024</pubDate><description>a</description><content:encoded>b</content:encoded>';
    expect(atomItem(entry)).toMatchObject({ published: new Date('2024-06-04'), summary: 'a', content: 'b' });
  });

  test("RSS may have Atom's id, an XHTML body and an author of the channel", () => {
    const feed = readFeed(
      rss(`<author>Jo</author><item><atom:id>i</atom:id><body xmlns="${XHTML}"><p>a</p></body></item>`),
    );
    expect(feed).toMatchObject({ authors: [{ name: 'Jo' }], items: [{ id: 'i', content: '<p>a</p>' }] });
  });

  test('a failed response that holds no feed is reported with its status', async () => {
    const reading = readFeedStream(new Response('', { status: 404 }));
    await expect(reading).rejects.toMatchObject({ code: 'not-a-feed', message: expect.stringContaining('status 404') });
  });
});
