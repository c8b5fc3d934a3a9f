import { describe, expect, it } from 'vitest';
import { XmlWriter } from 'xmlbind/engine';
import { errorOf } from '../../support/errors.js';

const inside = (write, options?) => write(new XmlWriter(options).start('a')).end().toString();

describe('a document', () => {
  it('has each kind of markup, in the chosen quotes and line ends', () => {
    const writer = new XmlWriter({ indent: '\t', newline: '\r\n', quote: "'" });
    writer.declaration({ standalone: false }).instruction('style', 'x="1"');
    writer.doctype('a', { publicId: '-//A//EN', systemId: "it's.dtd" }).start('a').attribute('b', `'"`).comment(' c ');
    writer.start('d').entity('nbsp').entity('#xA0').entity('lt').end('d').element('e', 7n).end().comment('f');
    expect(writer.toString().split('\r\n')).toEqual([
      "<?xml version='1.0' encoding='UTF-8' standalone='no'?>",
      '<?style x="1"?>',
      `<!DOCTYPE a PUBLIC '-//A//EN' "it's.dtd">`,
      `<a b='&apos;"'>`,
      '\t<!-- c -->',
      '\t<d>&nbsp;&#xA0;&lt;</d>',
      '\t<e>7</e>',
      '</a>',
      '<!--f-->',
    ]);
  });

  it('tells the depth and the current element', () => {
    const writer = new XmlWriter().start('a', 'urn:a').start('p:b', 'urn:p');
    const place = () => [writer.depth, writer.name, writer.namespace, writer.path];
    expect(place()).toEqual([2, 'p:b', 'urn:p', '/a/p:b']);
    writer.end('p:b', 'urn:p');
    expect(place()).toEqual([1, 'a', 'urn:a', '/a']);
    writer.end();
    expect(place()).toEqual([0, undefined, undefined, '']);
  });

  it('splits CDATA at every ]]>, and leaves it for what it cannot hold', () => {
    expect(inside((w) => w.cdata('1]]>2]]>3'))).toBe('<a><![CDATA[1]]]]><![CDATA[>2]]]]><![CDATA[>3]]></a>');
    expect(inside((w) => w.cdata('\rx€'), { encoding: 'us-ascii' })).toContain('<a>&#13;<![CDATA[x]]>&#8364;</a>');
  });

  it('declares ISO-8859-1, and avoids the bytes that windows-1252 reads differently', () => {
    const bytes = new XmlWriter({ encoding: 'ISO-8859-1' }).element('é', '\x80ÿ😀').toBytes();
    expect(Buffer.from(bytes).toString('latin1')).toBe(
      '<?xml version="1.0" encoding="ISO-8859-1"?><é>&#128;ÿ&#128512;</é>',
    );
  });

  it.each([
    ['a bad name', 'invalid-name', (w) => w.start('b c')],
    ['a name that the encoding lacks', 'invalid-character', (w) => w.start('é')],
    ['a comment that the encoding lacks', 'invalid-character', (w) => w.comment('é')],
    ['a carriage return in a comment', 'invalid-character', (w) => w.comment('\r')],
    ['a control character', 'invalid-character', (w) => w.element('b', '\x01')],
    ['a lone surrogate', 'invalid-character', (w) => w.attribute('b', 'x\uD83D')],
    ['undefined as text', 'invalid-argument', (w) => w.text(undefined)],
    ['two hyphens in a comment', 'invalid-write', (w) => w.comment('a--b')],
    ['a hyphen that ends a comment', 'invalid-write', (w) => w.comment('a-')],
    ['?> in an instruction', 'invalid-write', (w) => w.instruction('b', '?>')],
    ['the target xml', 'invalid-name', (w) => w.instruction('XmL')],
    ['an entity with no DOCTYPE', 'undefined-entity', (w) => w.entity('nbsp')],
    ['a reference to NUL', 'invalid-reference', (w) => w.entity('#0')],
    ['an undeclared prefix', 'undeclared-prefix', (w) => w.element('p:b', '')],
    ['a late declaration', 'invalid-write', (w) => w.declaration()],
    ['a late DOCTYPE', 'invalid-write', (w) => w.doctype('a')],
    ['the end of another element', 'mismatched-tag', (w) => w.end('b')],
    ['the end of another namespace', 'mismatched-tag', (w) => w.end('a', 'urn:a')],
    ['an open element at the end', 'truncated', (w) => w.toString()],
  ])('refuses %s and carries on', (_, code, write) => {
    const writer = new XmlWriter({ encoding: 'US-ASCII' }).start('a');
    expect(errorOf(() => write(writer))).toMatchObject({ code, path: '/a' });
    expect(writer.attribute('b', 1).end().toString()).toBe('<?xml version="1.0" encoding="US-ASCII"?><a b="1"/>');
  });

  it.each([
    ['no root', 'no-root', (w) => w.comment('a').toBytes()],
    ['a second root', 'outside-root', (w) => w.element('a', '').start('b')],
    ['text outside the root', 'outside-root', (w) => w.text('a')],
    ['one end too many', 'mismatched-tag', (w) => w.element('a', '').end()],
    ['an attribute after content', 'invalid-write', (w) => w.start('a').text('b').attribute('c', '')],
    ['more after the finish', 'invalid-write', (w) => w.element('a', '').finish().comment('b')],
    ['a publicId alone', 'invalid-doctype', (w) => w.doctype('a', { publicId: 'b' })],
    ['a bad publicId', 'invalid-doctype', (w) => w.doctype('a', { publicId: '<', systemId: 'b' })],
    ['both quotes in a systemId', 'invalid-doctype', (w) => w.doctype('a', { systemId: `'"` })],
    ['an unverified subset', 'invalid-argument', (w) => w.doctype('a', { subset: { text: ']>' } })],
    [
      'an external entity in a standalone document',
      'undefined-entity',
      (w) => w.declaration({ standalone: true }).doctype('a', { systemId: 'b' }).start('a').entity('c'),
    ],
  ])('refuses %s', (_, code, write) => {
    expect(errorOf(() => write(new XmlWriter())).code).toBe(code);
  });

  it.each([{ indent: 'x' }, { indent: -1 }, { newline: '<' }, { quote: '`' }, { stream: {} }])(
    'refuses %j',
    (options) => {
      expect(errorOf(() => new XmlWriter(options)).code).toBe('invalid-argument');
    },
  );
});

describe('indenting', () => {
  it('is taken back, at every depth, when text follows a child', () => {
    const write = (w) => w.start('p').start('b').element('i', 'x').end().text('y').end().element('q', '');
    expect(inside(write, { indent: 1 })).toBe('<a>\n <p><b><i>x</i></b>y</p>\n <q/>\n</a>');
  });

  it('is taken back across a long document', () => {
    const writer = new XmlWriter({ indent: 2 }).start('a');
    for (let count = 0; count < 5000; count++) writer.start('p').element('b', '').text('x').end();
    expect(writer.text('y').end().toString()).toBe(`<a>${'<p><b/>x</p>'.repeat(5000)}y</a>`);
  });

  it('leaves alone xml:space="preserve", and an element with only a comment', () => {
    const preserved = (w) => w.attribute('xml:space', 'preserve').start('b').element('c', '').end();
    expect(inside(preserved, { indent: 2 })).toBe('<a xml:space="preserve"><b><c/></b></a>');
    expect(inside((w) => w.comment('b'), { indent: 2 })).toBe('<a><!--b--></a>');
  });

  it('refuses text once the indentation before it has gone, unless the element was called mixed', () => {
    const writer = new XmlWriter({ indent: 2 }).start('a').element('b', '');
    writer.take();
    expect(errorOf(() => writer.text('c')).reason).toContain('mixed()');
    const mixed = new XmlWriter({ indent: 2 }).start('a').mixed().element('b', '');
    expect(Buffer.concat([mixed.take(), mixed.text('c').end().finish().take()]).toString()).toBe('<a><b/>c</a>');
  });
});
