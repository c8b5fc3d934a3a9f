import { describe, expect, it } from 'vitest';
import { internalSubset, writeFragment, XmlWriter } from 'xmlbind/engine';
import { errorOf } from '../../support/errors.js';
import { throughLibxml2 } from './readers.js';

describe('writeFragment', () => {
  it.each([
    'x<!--c-->y<?p d?>z<b>1<!--e-->2</b>&lt;&#13;',
    '<p:b xmlns:p="P" xmlns:t="T" p:c="t:D&#10;"><p:e xmlns:p="Q"/><f xmlns="F"><g xmlns=""/></f></p:b>',
    '<b><c/> <d xml:lang="en"/></b>',
    '<!--only-->',
  ])('writes %s as it is', (xml) => {
    expect(writeFragment(new XmlWriter().start('a'), xml).end().toString()).toBe(`<a>${xml}</a>`);
  });

  it('keeps namespaces where others are in scope', () => {
    const writer = new XmlWriter().start('a', 'A').declare('p', 'P');
    writeFragment(writer, '<b/><p:c xmlns:p="Q"/>');
    writeFragment(writer, '<d p:e=""/>', { xmlns: 'A', prefixes: { p: 'P' } });
    expect(writer.end().toString()).toBe('<a xmlns="A" xmlns:p="P"><b xmlns=""/><p:c xmlns:p="Q"/><d p:e=""/></a>');
  });

  it('keeps an xsi:type in no namespace out of the default one', () => {
    const xml = '<p:b xmlns:p="P" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="T"/>';
    expect(writeFragment(new XmlWriter().start('a', 'A'), xml).end().toString()).toContain(' xmlns="" i:type="T"');
  });

  it('indents around its elements but not inside them', () => {
    const writer = writeFragment(new XmlWriter({ indent: 1 }).start('a'), '<b><c/></b>');
    expect(writer.end().toString()).toBe('<a>\n <b><c/></b>\n</a>');
  });

  it('can be the root', () => {
    expect(writeFragment(new XmlWriter(), '<a><![CDATA[<]]></a>\n').toString()).toBe('<a><![CDATA[<]]></a>\n');
  });

  it.each([
    '<b>',
    '</a>',
    'R&D',
    '&nbsp;',
    '<p:b/>',
    '<!DOCTYPE b><b/>',
    '</xmlbind-content><xmlbind-content>',
    '\uD800',
  ])('refuses %j and writes none of it', (xml) => {
    const writer = new XmlWriter().start('a');
    expect(errorOf(() => writeFragment(writer, `<c/>${xml}`)).reason).toContain('not well-formed');
    expect(writer.end().toString()).toBe('<a/>');
  });

  it('fails the writer when it stops halfway', () => {
    const writer = new XmlWriter({ encoding: 'US-ASCII' }).start('a');
    const error = errorOf(() => writeFragment(writer, '<b><é/></b>'));
    expect(errorOf(() => writer.end())).toBe(error);
  });
});

describe('an internal subset', () => {
  const after = (text, options = {}) => new XmlWriter(options).doctype('a', { subset: internalSubset(text) });

  it('supplies entities', () => {
    const writer = after('<!ENTITY e "<p:b>&f;</p:b>">\r\n<!ENTITY f "x">').start('p:a', 'urn:p').entity('e').end();
    expect(writer.toString()).toContain('<p:a xmlns:p="urn:p">&e;</p:a>');
    expect(after('<!ENTITY e "x">').start('a').entity('e').end().toString()).toBe(
      '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>',
    );
    expect(throughLibxml2(after('<!ENTITY e "<b>x</b>">').start('a').entity('e').end().toBytes())).toContain(
      '<a><b>x</b></a>',
    );
  });

  it.each(['<!ENTITY e SYSTEM "e.xml">', '<!ENTITY % p SYSTEM "p.dtd">%p;'])('may leave an entity to %s', (text) => {
    expect(after(text).start('a').entity('e').end().toString()).toContain('<a>&e;</a>');
  });

  it.each(['<!ENTITY e>', ']><a/><!--', 'text', '<!-- -- -->', '<!-- \0 -->'])('is refused as %j', (text) => {
    expect(errorOf(() => after(text)).code).toMatch(/^invalid-|truncated/);
  });

  it('is refused with the place in it', () => {
    expect(errorOf(() => internalSubset('<!ENTITY e "x">\n  oops'))).toMatchObject({ line: 2, column: 3 });
  });

  it.each([
    ['<!ENTITY f "x">', 'does not declare'],
    ['<!ENTITY % p "">%p;', 'does not declare'],
    ['<!ENTITY e "&e;">', 'itself'],
    ['<!ENTITY e "&f;">', '&f;'],
    ['<!ENTITY e "<b>">', '<b>'],
    ['<!ENTITY e "<p:b/>">', 'prefix'],
    ['<!NOTATION n SYSTEM "n"><!ENTITY e SYSTEM "e" NDATA n>', 'unparsed'],
  ])('gives no usable entity as %s', (text, why) => {
    const writer = after(text).start('a');
    expect(errorOf(() => writer.entity('e'))).toMatchObject({
      code: 'undefined-entity',
      reason: expect.stringContaining(why),
    });
  });

  it.each(['xmlns CDATA "A"', 'p:b CDATA "c"', 'xmlns:p CDATA ""'])(
    'cannot spoil a tag with the default %s',
    (list) => {
      const writer = after(`<!ATTLIST a ${list}>`).start('a', '');
      expect(errorOf(() => writer.end()).code).toBe('invalid-namespace');
    },
  );

  it('may give defaults that fit', () => {
    const writer = after('<!ATTLIST a xmlns CDATA "A" xmlns:p CDATA "P" p:b CDATA "c">').element('a', '', 'A');
    expect(writer.toString()).toContain(']><a xmlns="A"/>');
  });

  it('stops indenting if it preserves space', () => {
    const writer = after('<!ATTLIST a xml:space (preserve) "preserve">', { indent: 2 });
    expect(writer.start('a').element('b', '').end().toString()).toContain('<a><b/></a>');
  });
});
