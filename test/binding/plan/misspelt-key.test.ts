import { describe, expect, it } from 'vitest';
import * as xmlbind from 'xmlbind';
import { textRule, XmlParser, XmlReader, XmlStreamReader, XmlWriter } from 'xmlbind/engine';
import { readFeed } from 'xmlbind/feeds';
import { unmarshalRequest } from 'xmlbind/http';
import { rejectionOf } from '../../support/errors.js';
import { bindFields } from '../../support/models.js';

const { fromPlain, marshal, toPlain, unmarshal, XmlPath } = xmlbind;
const type = bindFields({ title: XmlPath('t', String, { optional: true }), lines: XmlPath('l', [String]) });
const request = () => new Request('http://localhost/', { method: 'POST', body: '<r/>' });

describe('a near miss is an error that gives the real name', () => {
  it.each([
    ['unmarshal', 'onError', () => unmarshal(type, '<r/>', { onErorr: 'collect' })],
    ['unmarshalStream', 'onWarning', () => xmlbind.unmarshalStream(type, '<r/>', { onwarning() {} })],
    ['unmarshalEach', 'limits', () => xmlbind.unmarshalEach(type, 'lines', '<r/>', { limit: {} })],
    ['unmarshalAll', 'preserve', () => Array.from(xmlbind.unmarshalAll(type, '<r/>', { preserv: true }))],
    ['unmarshalRequest', 'anyMediaType', () => unmarshalRequest(type, request(), { anyMediatype: true })],
    ['marshal', 'indent', () => marshal(type, { lines: [] }, { indnet: 2 })],
    ['marshalStream', 'encoding', () => xmlbind.marshalStream(type, {}, { encodng: 'UTF-8' }).getReader().read()],
    ['toPlain', 'groups', () => toPlain(unmarshal(type, '<r/>'), { group: [] })],
    ['datePattern', 'locale', () => xmlbind.datePattern('yyyy', { locael: 'de' })],
    ['restrict', 'maxLength', () => xmlbind.restrict(String, { maxLenght: 1 })],
    ['XmlParser', 'prefixes', () => new XmlParser([textRule('/a', () => {})], { prefixs: {} })],
    ['textRule', 'content', () => textRule('/a', () => {}, { contnet: 'all' })],
    ['XmlReader', 'mode', () => new XmlReader('<r/>', { mdoe: 'strict' })],
    ['XmlStreamReader', 'signal', () => new XmlStreamReader('<r/>', { singal: undefined })],
    ['XmlWriter', 'indent', () => new XmlWriter({ Indent: 2 })],
    ['readFeed', 'onWarning', () => readFeed('<rss/>', { onWarnings() {} })],
    ['a key in fromPlain', 'title', () => fromPlain(type, { titel: 'x' })],
    ['a key in marshal', 'title', () => marshal(type, { Title: 'x', lines: [] })],
    ['a key in build', 'title', () => xmlbind.build(type, { tittle: 'x' })],
  ])('%s', async (_, name, call) => {
    expect((await rejectionOf((async () => call())())).message).toContain(name);
  });
});

it('ignores other keys and options', () => {
  expect(fromPlain(type, { title: 'a', titles: 1, line2: 1, _id: 1, colour: 1 }).title).toBe('a');
  expect(unmarshal(type, '<r/>', { model: 1, node: 1, retries: 1 })).toEqual({ lines: [] });
});

it.each(['valueOf', 'toString', 'constructor', 'hasOwnProperty'])('lets a field be called %s', (key) => {
  const named = bindFields({ [key]: XmlPath('v', String) });
  expect(fromPlain(named, toPlain(named, unmarshal(named, '<r><v>1</v></r>')))[key]).toBe('1');
});
