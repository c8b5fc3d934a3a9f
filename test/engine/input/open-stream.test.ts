import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { marshal, unmarshalAll, unmarshalEach, unmarshalStream, XmlAttr, XmlPath } from 'xmlbind';
import { XmlStreamReader } from 'xmlbind/engine';
import { bindFields } from '../../support/models.js';

const LONG = 'x'.repeat(40_000);

/** Sends a text in packets, and leaves the stream open. */
function sending(text) {
  const stream = new PassThrough();
  (async () => {
    for (let at = 0; at < text.length; at += 1400) {
      stream.write(text.slice(at, at + 1400));
      await setImmediate();
    }
  })();
  return stream;
}

async function first(items) {
  for await (const item of items) return item;
}

describe('a complete record is delivered while its stream stays open', () => {
  const messages = bindFields({ data: XmlAttr('m/@data', [String]) });

  describe.each([{}, { tokenizer: 'saxes' }, { mode: 'recover' }])('by unmarshalEach with %o', (options) => {
    it.each([
      ['a short one', '<r><m data="1"/>'],
      ['after a long attribute', `<r><m other="${LONG}" data="1"/>`],
      ['after a long comment', `<r><!--${LONG}--><m data="1"/>`],
      ['after a long DOCTYPE', `<!DOCTYPE r [<!ENTITY e "${LONG}">]><r><m data="1"/>`],
      ['in a legacy encoding', '<?xml version="1.0" encoding="Shift_JIS"?><r><m data="1"/>'],
    ])('%s', async (_, xml) => {
      expect(await first(unmarshalEach(messages, 'data', sending(xml), options))).toBe('1');
    });
  });

  it('by unmarshalAll', async () => {
    const type = bindFields({ data: XmlAttr('data', String) });
    expect(await first(unmarshalAll(type, sending(`<r data="${LONG}"/>`)))).toEqual({ data: LONG });
  });

  it('by a pull reader', async () => {
    expect(await first(new XmlStreamReader(sending(`<r data="${LONG}">`)))).toBe('start-tag');
  });
});

it('keeps the exact source of a stream that falls silent inside a long tag', async () => {
  const xml = `<r data='${LONG}'><v>é</v></r>`;
  async function* source() {
    for (let at = 0; at < xml.length; at += 1000) {
      yield Buffer.from(xml.slice(at, at + 1000));
      if (at % 10_000 === 0) await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }
  const object = await unmarshalStream(bindFields({ v: XmlPath('v', String) }), source(), { preserve: true });
  expect(marshal(object, { exact: true })).toBe(xml);
});
