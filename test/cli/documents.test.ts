import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { jsonLines, placesIn, save, start, xmlbind } from './running.js';

save({
  'shop.xml': `<shop xmlns="urn:shop" xmlns:p="urn:price"><item id="1" p:cur="EUR"><name>Tea &amp; <![CDATA[<b>]]></name>
    <p:net>2</p:net><tag>a</tag><tag>b</tag></item><item id="2"><name>Jam</name><note xmlns="">n</note></item></shop>`,
  'good.xml': '<!DOCTYPE a SYSTEM "unread.dtd"><a>&declaredThere;</a>',
  'dtd/main.dtd': '<!ENTITY % more SYSTEM "more.ent"> %more;',
  'dtd/more.ent': '<!ENTITY declaredThere "there">',
  'crossed.xml': '<a>\n  <b></a>',
  'slip.xml': '\n<?xml version="1.0"?><a/>',
});

describe.concurrent('xmlbind extract', () => {
  it('prints text and attributes in document order, under the path that was given', async () => {
    const paths = ['/shop/item/name|//name|//x:net', '//item/@id', '/shop/item/@x:*'];
    const { code, out, err } = await xmlbind([
      'extract',
      'shop.xml',
      ...paths,
      '--xmlns=urn:shop',
      '--prefix=x=urn:price',
    ]);
    expect([code, err]).toEqual([0, '']);
    const found = jsonLines(out).map(({ path, value }) => [paths.indexOf(path), value]);
    expect(found.slice(0, 2).sort()).toEqual([
      [1, '1'],
      [2, 'EUR'],
    ]);
    expect(found.slice(2)).toEqual([
      [0, 'Tea & <b>'],
      [0, '2'],
      [1, '2'],
      [0, 'Jam'],
    ]);
  });

  it('says what to write when only a namespace is amiss', async () => {
    const { code, out, err } = await xmlbind('extract shop.xml /shop/item/@id //item/net /shop/nothing');
    expect([code, out]).toEqual([0, '']);
    expect(err.trim().split('\n')).toEqual([
      expect.stringMatching(/\/shop\/item\/@id.* --xmlns urn:shop$/),
      expect.stringContaining("'//[urn:shop]item/[urn:price]net'"),
      expect.stringContaining('Nothing matches /shop/nothing.'),
    ]);
  });

  it('takes the reading options as flags, and warns of repairs', async () => {
    const input = Buffer.from('<p:a>caf\xe9 &own; R&D</p:a>', 'latin1');
    const flags = '--no-namespaces --encoding latin1 --entity own=x=y --mode recover --trace';
    const { code, out, err } = await xmlbind(`extract - /p:a ${flags}`, input);
    expect([code, jsonLines(out)]).toEqual([0, [{ path: '/p:a', value: 'café x=y R&D' }]]);
    expect(err).toMatch(/^-:1:18: warning: /m);
    expect(err).toContain('enter /p:a');
  });

  it("applies a DTD with the files that it includes, and HTML's entities", async () => {
    const [without, given] = await Promise.all([
      xmlbind('extract good.xml /a'),
      xmlbind('extract - /a --dtd dtd/main.dtd --html-entities', '<a>&declaredThere;&eacute;</a>'),
    ]);
    expect(without.err).toMatch(/add --dtd FILE.*add --html-entities/);
    expect(jsonLines(given.out)).toEqual([{ path: '/a', value: 'thereé' }]);
  });

  it('prints what came before a fault, and names the flag that helps', async () => {
    const { code, out, err } = await xmlbind('extract - //b --limit depth=2', '<a><b>1</b><b><c/></b></a>');
    expect([code, jsonLines(out)]).toEqual([1, [{ path: '//b', value: '1' }]]);
    expect(err).toMatch(/^-:1:15: .*--limit depth=/);
  });

  it('reads no faster than its output is taken, and ends quietly when the pipe closes', async () => {
    const child = start('extract - /a/b');
    const closed = once(child, 'close');
    const err = text(child.stderr);
    const records = '<b>some text</b>'.repeat(4096);
    child.stdin.write('<a><b>first</b>');
    await once(child.stdout, 'readable');
    let sent = 0;
    const isTaken = () => new Promise((resolve) => child.stdin.write(records, () => resolve(true)));
    while (sent < 32e6 && (await Promise.race([isTaken(), sleep(500, false)]))) sent += records.length;
    expect(sent).toBeLessThan(4e6);
    child.stdout.destroy();
    expect([await closed, await err]).toEqual([[0, null], '']);
  });
});

describe.concurrent('xmlbind paths', () => {
  it('prints paths and flags that extract takes, and the decorators that bind them', async () => {
    const { code, out } = await xmlbind('paths shop.xml');
    const [model, flags, ...lines] = out.trim().split('\n');
    const rows = lines.map((line) => line.split(/ {2,}/));
    expect(code).toBe(0);
    expect(model).toContain("@XmlRoot('shop', { xmlns: 'urn:shop', prefixes: { p: 'urn:price' } })");
    expect(rows).toEqual([
      ['/shop', '1', "@XmlRoot('shop')"],
      ['/shop/item', '2', "@XmlTag('item', () => [Item])"],
      ['/shop/item/@id', '2', '"1"', "@XmlAttr('id', String)"],
      ['/shop/item/@p:cur', '1', '"EUR"', "@XmlAttr('p:cur', String, { optional: true })"],
      ['/shop/item/name', '2', '"Tea & <b>"', "@XmlPath('name', String)"],
      ['/shop/item/p:net', '1', '"2"', "@XmlPath('p:net', String, { optional: true })"],
      ['/shop/item/tag', '2', '"a"', "@XmlPath('tag', [String])"],
      ['/shop/item/[]note', '1', '"n"', "@XmlPath('[]note', String, { optional: true })"],
    ]);
    const values = rows.slice(2);
    const extracted = await xmlbind(`extract shop.xml ${values.map(([path]) => path).join(' ')} ${/--.*/.exec(flags)}`);
    const countOf = (wanted) => String(jsonLines(extracted.out).filter(({ path }) => path === wanted).length);
    expect(values.map(([path]) => countOf(path))).toEqual(values.map(([, count]) => count));
  });

  it('gives each namespace a prefix of its own, and caps the paths', async () => {
    const input = '<p:a xmlns:p="urn:1"><p:b xmlns:p="urn:2"/><c xmlns="http://example.com/atom/"/><d><e/></d></p:a>';
    const { out, err } = await xmlbind('paths - --max-paths 3', input);
    expect(out.match(/^\/\S+/gm)).toEqual(['/p:a', '/p:a/p2:b', '/p:a/atom:c']);
    expect(err).toMatch(/warning: .* 2 elements .*--max-paths/);
  });
});

describe.concurrent('xmlbind check', () => {
  it('prints nothing for well-formed files', async () => {
    expect(await xmlbind('check shop.xml good.xml -', '<a/>')).toEqual({ code: 0, out: '', err: '' });
  });

  it('is strict, and reports every bad file', async () => {
    const { code, out, err } = await xmlbind('check crossed.xml missing.xml . good.xml slip.xml');
    expect([code, out]).toEqual([1, '']);
    expect(placesIn(err)).toEqual(['crossed.xml:2:6', 'missing.xml', '.', 'slip.xml:2:1']);
    expect(err).toContain('--mode tolerant');
  });
});

describe.concurrent('xmlbind feed', () => {
  it('prints the normalised feed, repaired', async () => {
    const item = '<item><title>R&D</title><link>/1</link><pubDate>Tue, 04 Jun 2024 09:00:00 PDT</pubDate></item>';
    const input = `<rss version="2.0"><channel><title>News</title>${item}</channel></rss>`;
    const { code, out, err } = await xmlbind('feed - --url https://example.com/feed', input);
    const items = [{ title: 'R&D', link: 'https://example.com/1', published: '2024-06-04T16:00:00.000Z' }];
    expect(JSON.parse(out)).toMatchObject({ title: 'News', items });
    expect([code, placesIn(err)]).toEqual([0, ['-:1:62']]);
  });
});
