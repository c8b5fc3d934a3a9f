import { describe, expect, it } from 'vitest';
import {
  marshal,
  marshalStream,
  unmarshal,
  unmarshalEach,
  unmarshalElement,
  unmarshalStream,
  XmlAttr,
  XmlPath,
  XmlRoot,
  XmlTag,
} from 'xmlbind';
import { XmlReader, XmlStreamReader } from 'xmlbind/engine';
import { errorOf, rejectionOf } from '../support/errors.js';

class Item {
  @XmlAttr('n', Number) n!: number;
  @XmlTag('item', () => [Item]) items: Item[] = [];
}
class Channel {
  @XmlPath('title', String) title = '';
  @XmlTag('item', () => [Item], { min: 1 }) items: Item[] = [];
}
@XmlRoot('rss')
class Rss {
  @XmlTag('channel', () => Channel) channel!: Channel;
}
@XmlRoot('channel')
class Bare extends Channel {}

const XML = '<channel><title>é€😀</title><item n="1"><item n="9"/></item><item n="2"/></channel>';

async function collect(items, into = []) {
  for await (const item of items) into.push(item);
  return into;
}

/** Endless values, and a record of how many were asked for and whether they were let go. */
function endless(make) {
  const log = { made: 0, released: false };
  async function* values() {
    try {
      for (;;) yield make(log.made++);
    } finally {
      log.released = true;
    }
  }
  return [values(), log];
}

it('unmarshalStream gives the same a byte at a time', async () => {
  const bytes = [...new TextEncoder().encode(XML)].map((byte) => Uint8Array.of(byte));
  expect(await unmarshalStream(Bare, bytes)).toEqual(unmarshal(Bare, XML));
});

describe('unmarshalEach', () => {
  it('answers calls of next in their order, also when they do not wait for each other', async () => {
    const chunks = ['<channel><item n="1"/><item n="2"/><item n="3"/><item', ' n="4"/><item n="5"/></channel>'];
    const iterator = unmarshalEach(Bare, 'items', chunks)[Symbol.asyncIterator]();
    const early = [iterator.next(), iterator.next()];
    await early[0];
    const results = await Promise.all([...early, ...Array.from({ length: 4 }, () => iterator.next())]);
    expect(results.map(({ value }) => value?.n)).toEqual([1, 2, 3, 4, 5, undefined]);
  });

  it('has no more items after return, although its chunk has', async () => {
    const iterator = unmarshalEach(Bare, 'items', '<channel><item n="1"/><item n="2"/></channel>')[
      Symbol.asyncIterator
    ]();
    await iterator.next();
    const results = await Promise.all([iterator.return?.(), iterator.next()]);
    expect([...results, await iterator.next()].map((result) => result?.done)).toEqual([true, true, true]);
  });

  it.each([{}, { preserve: true }])('gives complete items, and keeps none (%o)', async (options) => {
    const each = unmarshalEach(Bare, 'items', new Response(XML), options);
    const { root } = each;
    expect(await collect(each)).toEqual(unmarshal(Bare, XML).items);
    expect({ ...root }).toEqual({ title: 'é€😀', items: [] });
  });

  it('reaches a list in a nested object, which is there while its items come', async () => {
    const each = unmarshalEach(Rss, 'channel.items', `<rss>${XML}</rss>`.split(/(?=<)/));
    const seen = [];
    for await (const { n } of each) seen.push([n, each.root.channel.title]);
    expect(seen).toEqual([
      [1, 'é€😀'],
      [2, 'é€😀'],
    ]);
  });

  it('reads no further than it is asked to, and releases the source', async () => {
    const [source, log] = endless((n) => (n === 0 ? '<channel>' : `<item n="${n}"/>`));
    for await (const { n } of unmarshalEach(Bare, 'items', source)) if (n === 3) break;
    expect([log.made < 10, log.released]).toEqual([true, true]);
  });

  it.each([
    ['<item n="x"/></channel>', 'invalid-value'],
    ['<item n="2">', 'truncated'],
  ])('gives the items before a fault, and then throws: %s', async (rest, code) => {
    const items = [];
    const error = await rejectionOf(collect(unmarshalEach(Bare, 'items', `<channel><item n="1"/>${rest}`), items));
    expect([items.length, error.code]).toEqual([1, code]);
  });

  it('stops at an abort, though more items have been read', async () => {
    const controller = new AbortController();
    const items = unmarshalEach(Bare, 'items', XML, { signal: controller.signal })[Symbol.asyncIterator]();
    await items.next();
    controller.abort();
    expect((await rejectionOf(items.next())).code).toBe('aborted');
  });

  it('names the lists that there are', () => {
    expect(errorOf(() => unmarshalEach(Bare, 'title', XML)).reason).toBe(
      "Bare has no list field 'title'. It has 'items'.",
    );
  });
});

describe('unmarshalElement', () => {
  it("reads a pull reader's element, and leaves it at the end tag", () => {
    const reader = new XmlReader(XML);
    while (reader.name !== 'item') reader.next();
    expect(unmarshalElement(Item, reader)).toEqual({ n: 1, items: [{ n: 9, items: [] }] });
    reader.next();
    expect(unmarshalElement(Item, reader).n).toBe(2);
  });

  it('gives a promise for a reader of a stream', async () => {
    const reader = new XmlStreamReader(XML.split(/(?=<)/));
    while (reader.name !== 'item') await reader.next();
    expect((await unmarshalElement(Item, reader)).items).toHaveLength(1);
  });
});

describe('marshalStream', () => {
  const items = Array.from({ length: 5000 }, (_, n) => ({ n }));

  it('writes what marshal does, from an array or an async iterable', async () => {
    async function* cursor() {
      yield* items;
    }
    const expected = marshal(Bare, { items }, { indent: 2 });
    expect((await collect(marshalStream(Bare, { items }))).length).toBeGreaterThan(1);
    expect(await new Response(marshalStream(Bare, { items: cursor() }, { indent: 2 })).text()).toBe(expected);
  });

  it('takes items no faster than its bytes are read, and releases them when it is cancelled', async () => {
    const [source, log] = endless((n) => ({ n }));
    const reader = marshalStream(Rss, { channel: { items: source } }).getReader();
    await reader.read();
    const { made } = log;
    await new Promise((resolve) => setTimeout(resolve, 30));
    expect([log.made, made < 10_000]).toEqual([made, true]);
    await reader.cancel();
    await expect.poll(() => log.released).toBe(true);
  });

  it('sends what it has while a list is slow', async () => {
    async function* stalls() {
      yield { n: 1 };
      yield { n: 2 };
      await new Promise(() => {});
    }
    const reader = marshalStream(Bare, { items: stalls() }).getReader();
    expect(new TextDecoder().decode((await reader.read()).value)).toContain('<item n="2"/>');
    await reader.cancel();
  });

  it('fails, and releases the list, at a bad item', async () => {
    const [source, log] = endless((n) => ({ n: n < 3 ? n : 'x' }));
    const error = await rejectionOf(collect(marshalStream(Bare, { items: source })));
    expect([error.field, log.released]).toEqual(['Item.n', true]);
  });

  it('fails with the error of a list that fails', async () => {
    const cause = new Error('Connection lost');
    const failing = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(cause) }) };
    expect(await rejectionOf(collect(marshalStream(Bare, { items: failing })))).toMatchObject({
      field: 'Bare.items',
      cause,
    });
  });

  it('is what marshal recommends for an async list', () => {
    expect(errorOf(() => marshal(Bare, { items: endless(() => ({}))[0] })).reason).toContain('marshalStream');
  });
});
