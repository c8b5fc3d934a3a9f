import { describe, expect, it } from 'vitest';
import {
  AnyElement,
  compile,
  defineBinding,
  unmarshal,
  XmlAttr,
  XmlError,
  XmlPath,
  XmlRoot,
  XmlTag,
  XmlType,
} from 'xmlbind';
import { errorOf } from '../support/errors.js';

class Entry {
  @XmlAttr('id', Number) id!: number;
  @XmlPath('published', Date) published!: Date;
  @XmlPath('tag', [String], { max: 2 }) tags: string[] = [];
}

@XmlRoot('feed', { xmlns: 'urn:feed' })
class Feed {
  @XmlTag('entry', () => [Entry], { min: 1 }) entries: Entry[] = [];
}

const GOOD = '<entry id="1"><published>2024-01-01</published></entry>';
const feed = (...entries) => `<feed xmlns="urn:feed">\n${entries.join('\n')}\n</feed>`;
const failure = (xml, options) => errorOf(() => unmarshal(Feed, xml, options));

describe('a bad document', () => {
  it('has a value that does not convert located, with its field, its cause and an excerpt', () => {
    const error = failure(feed(GOOD, GOOD.replace('2024-01-01', 'soon')));
    expect(error).toMatchObject({
      code: 'invalid-value',
      line: 3,
      column: 15,
      path: '/feed/entry[2]/published',
      field: 'Entry.published',
    });
    expect([error.reason.includes('"soon"'), error.excerpt.includes('^'), error.cause instanceof Error]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('has a missing field reported at its object', () => {
    expect(failure(feed('<entry id="1"/>'))).toMatchObject({
      code: 'missing-field',
      line: 2,
      field: 'Entry.published',
    });
    expect(failure(feed('<entry id="1"><published/></entry>')).reason).toContain('empty');
  });

  it.each([
    [GOOD.replace('<published>', '<published xmlns="urn:other">'), "@XmlPath('[urn:other]published', ...)"],
    [GOOD.replaceAll('published', 'Published'), "@XmlPath('Published', ...)"],
    [GOOD.replace('id=', 'ID='), "@XmlAttr('ID', ...)"],
    [GOOD.replace('id=', 'xmlns:x="urn:x" x:id='), "@XmlAttr('[urn:x]id', ...)"],
  ])('gets the line to write for a near miss: %s', (entry, line) => {
    expect(failure(feed(entry)).reason).toContain(line);
  });

  it.each([
    ['<feed/>', "@XmlRoot('feed')"],
    ['<feed xmlns="urn:v2"/>', "@XmlRoot('feed', { xmlns: 'urn:v2' })"],
    ['<Feed xmlns="urn:feed"/>', 'letter case'],
    ['<html/>', '<html>'],
  ])('is told from the right one by its root: %s', (xml, text) => {
    expect(failure(xml)).toMatchObject({ code: 'wrong-root', reason: expect.stringContaining(text) });
  });

  it('gives no partial result when it is cut short', () => {
    expect(failure(feed(GOOD).slice(0, -3)).code).toBe('truncated');
  });

  it('has its occurrences counted', () => {
    expect(failure(feed())).toMatchObject({ code: 'wrong-count', field: 'Feed.entries' });
    const tagged = GOOD.replace('</entry>', '<tag/><tag/><tag/></entry>');
    expect(failure(feed(tagged))).toMatchObject({ code: 'wrong-count', path: '/feed/entry/tag[3]' });
  });

  it('may not repeat a single field, on request', () => {
    const twice = feed(GOOD.replace('</entry>', '<published>2025-01-01</published></entry>'));
    expect(unmarshal(Feed, twice).entries[0].published).toEqual(new Date('2024-01-01'));
    expect(failure(twice, { repeated: 'error' })).toMatchObject({ code: 'wrong-count', field: 'Entry.published' });
  });
});

describe('onError', () => {
  const xml = feed('<entry id="x"/>', GOOD, GOOD.replace('2024-01-01', 'soon'));
  const places = (errors) => errors.map(({ code, line }) => `${line} ${code}`);
  const expected = ['2 invalid-value', '2 missing-field', '4 invalid-value'];

  it("'collect' throws once, with each fault once", () => {
    const error = failure(xml, { onError: 'collect' });
    expect([error.code, places(error.errors)]).toEqual(['multiple-errors', expected]);
  });

  it("'collect' keeps what it had found when the XML then breaks", () => {
    expect(places(failure(xml.slice(0, -2), { onError: 'collect' }).errors)).toEqual([...expected, '5 truncated']);
  });

  it("'warn' loses only the fields", () => {
    const warnings = [];
    const { entries } = unmarshal(Feed, xml, { onError: 'warn', onWarning: (warning) => warnings.push(warning) });
    expect([entries.map(({ id }) => id), places(warnings)]).toEqual([[undefined, 1, 1], expected]);
  });

  it('applies to an XmlError from a hook, and any other error ends the reading', () => {
    const thrower = (error) =>
      defineBinding(class Hooked {}, {
        root: 'r',
        fields: {},
        afterRead() {
          throw error;
        },
      });
    const collected = errorOf(() =>
      unmarshal(thrower(new XmlError('invalid-value', 'No.')), '\n<r/>', { onError: 'collect' }),
    );
    expect(places(collected.errors)).toEqual(['2 invalid-value']);
    expect(errorOf(() => unmarshal(thrower(new Error('Oops')), '<r/>', { onError: 'warn' })).code).toBe(
      'handler-failed',
    );
  });

  it('refuses a misspelt value', () => {
    expect(failure(feed(GOOD), { onError: 'colect' }).code).toBe('invalid-argument');
  });
});

it.each([{}, { preserve: true }])("unknown: 'error' reports elements, attributes and text (%o)", (options) => {
  const xsi = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="a b"';
  const xml = feed(
    `<entry id="1" x="y" ${xsi}>text<published>2024-01-01<b/></published><extra><inner/></extra></entry>`,
  );
  const { errors } = failure(xml, { ...options, unknown: 'error', onError: 'collect' });
  expect(errors.map(({ reason }) => /binds the (\w+ \S+?)\.? /.exec(reason)[1])).toEqual([
    'attribute x',
    'text "text"',
    'element <b>',
    'element <extra>',
  ]);
});

it('matches loosely where the root or the call says so', () => {
  @XmlRoot('feed', { xmlns: 'urn:feed', matching: 'loose', aliases: { 'urn:old': 'urn:feed' } })
  class Loose extends Feed {}
  const xml = feed(GOOD.replaceAll('published', 'PUBLISHED'));
  expect(unmarshal(Feed, xml, { matching: 'loose' }).entries).toHaveLength(1);
  expect(unmarshal(Loose, xml.replace('urn:feed', 'urn:old')).entries).toHaveLength(1);
});

it('matches names as they are written without namespaces', () => {
  @XmlRoot('r')
  class Raw {
    @XmlPath('dc:title', String) title!: string;
  }
  expect(unmarshal(Raw, '<r xmlns="urn:any"><dc:title>t</dc:title></r>', { namespaces: false }).title).toBe('t');
});

describe('a mistake in a model', () => {
  class Unbound {}

  it.each([
    ['a bad path', XmlPath('a/', String), 'invalid-path'],
    ['an undeclared prefix', XmlPath('p:a', String), 'invalid-path'],
    ['an absolute path', XmlPath('/r/a', String), 'invalid-model'],
    ['an element for an attribute', XmlAttr('a/b', String), 'invalid-model'],
    ['an attribute for an object', XmlTag('@a', () => Entry), 'invalid-model'],
    ['a class for text', XmlPath('a', Entry), 'invalid-model'],
    ['text for an object', XmlTag('a', () => String), 'invalid-model'],
    ['a class with no function', XmlTag('a', Entry), 'invalid-model'],
    ['a class with no binding', XmlTag('a', () => Unbound), 'invalid-model'],
    ['options in the place of the type', XmlPath('a', { optional: true }), 'invalid-model'],
    ['a misspelt option', XmlPath('a', String, { optinal: true }), 'invalid-model'],
    ['a choice with no *', XmlTag('a', () => [{ b: Entry }]), 'invalid-model'],
    ['a single map', XmlPath('a', String, { key: '@k' }), 'invalid-model'],
    ['except with no wildcard', XmlTag('a', () => [AnyElement], { except: [''] }), 'invalid-model'],
  ])('is found by compile, however deep: %s', (_, field, code) => {
    const inner = defineBinding(class Inner {}, { fields: { field } });
    const outer = defineBinding(class Outer {}, { root: 'r', fields: { inner: XmlTag('i', () => [inner]) } });
    expect(unmarshal(outer, '<r/>').inner).toEqual([]);
    expect(errorOf(() => compile(outer))).toMatchObject({ code, field: 'Inner.field' });
  });

  it('includes a private field, two bindings on one field, and a group that holds itself', () => {
    class Private {
      @XmlPath('a', String) #a = '';
      a = () => this.#a;
    }
    class Twice {
      @XmlPath('a', String) @XmlAttr('a', String) a!: string;
    }
    @XmlType()
    class Endless {
      @XmlTag('.', () => Endless) self!: Endless;
    }
    expect([Private, Twice, Endless].map((type) => errorOf(() => compile(type)).field)).toEqual([
      'Private.#a',
      'Twice.a',
      'Endless.self',
    ]);
  });

  it('includes reading a document with a class that has no root', () => {
    expect(errorOf(() => unmarshal(Entry, GOOD)).reason).toContain('@XmlRoot');
  });
});

it('describes the rules of every class', () => {
  expect(compile(Feed).describe()).toBe(`tag /feed -> Feed
Feed xmlns="urn:feed"
  tag entry -> Feed.entries: [Entry]
Entry xmlns="urn:feed"
  attribute . @id -> Entry.id: Number
  text published (own) -> Entry.published: Date
  text tag (own) -> Entry.tags: [String]`);
});
