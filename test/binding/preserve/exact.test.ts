import { describe, expect, it } from 'vitest';
import {
  AnyElement,
  marshal,
  marshalStream,
  unmarshal,
  unmarshalEach,
  unmarshalStream,
  XmlAttr,
  XmlPath,
  XmlRoot,
  XmlTag,
} from 'xmlbind';

class Server {
  @XmlAttr('host', String) host = '';
  @XmlAttr('port', Number, { optional: true }) port?: number;
  @XmlPath('alias', [String]) aliases: string[] = [];
  @XmlTag('server', () => [Server]) servers: Server[] = [];
}

@XmlRoot('r', { preserve: true })
class Config {
  @XmlAttr('version', String, { optional: true }) version?: string;
  @XmlPath('name', String, { optional: true }) name?: string;
  @XmlPath('port', Number, { optional: true }) port?: number;
  @XmlPath('tags/tag', [String]) tags: string[] = [];
  @XmlTag('server', () => [Server]) servers: Server[] = [];
  @XmlTag('extra/*', () => [AnyElement]) extra: AnyElement[] = [];
  @XmlTag('text/*', () => [{ b: String }], { mixed: true, named: true }) text: (
    | string
    | { name: 'b'; value: string }
  )[] = [];
}

const exact = { exact: true };
const server = (fields) => Object.assign(new Server(), fields);

function edited(xml, edit = (_) => {}, options = {}) {
  const config = unmarshal(Config, xml, options);
  edit(config);
  return marshal(config, exact);
}

async function bytesOf(stream) {
  return Buffer.from(await new Response(stream).arrayBuffer());
}

const ODD = `<?xml version='1.0'   standalone = "no" ?>
<!-- é😀 --><!DOCTYPE r [
  <!ENTITY who "caf&#233;"> <!ENTITY part "<x/>text<y/>"> <!ATTLIST r mode CDATA "fast">
]>
<r  version = '1&#46;0'
    xmlns:u="urn:u" u:a='&quot;&who;' >
\t<name xmlns:u="urn:u">A &amp; <![CDATA[<b>]]>&#x42;&who;</name >   <?keep  this ?>

\t<port> 080 </port>
  <tags></tags><unknown   />
  <u:e>&part;</u:e>
  <server host="ü"
  /><extra>
    <a> <b k='v'></b>
    </a>
  </extra>
  <text>a<!--c-->b <b>c</b>
</text>
</r
>

<!-- end -->
`;

describe.each([
  ['LF', ODD],
  ['CRLF', ODD.replaceAll('\n', '\r\n')],
  ['mixed line ends', ODD.replace(/\n(?=\t)/g, '\r').replace(/\n(?= )/g, '\r\n')],
  ['a byte-order mark', `\uFEFF${ODD}`],
  ['XML 1.1', ODD.replace("'1.0'", "'1.1'").replace('\n\n\t', '\u0085\u2028\r\u0085')],
])('a document with %s', (_, xml) => {
  it('comes back as it was, from a string, from bytes, and from chunks of one byte', async () => {
    expect(edited(xml)).toBe(xml);
    expect(edited(Buffer.from(xml))).toBe(xml);
    expect(edited(xml, undefined, { tokenizer: 'saxes' })).toBe(xml);
    const config = await unmarshalStream(
      Config,
      Array.from(Buffer.from(xml), (byte) => Uint8Array.of(byte)),
    );
    expect(await bytesOf(marshalStream(config, exact))).toEqual(Buffer.from(xml));
  });

  it.each([
    ['an attribute', (c) => (c.version = "2'"), "'1&#46;0'", "'2&apos;'"],
    ['an element', (c) => (c.port = 81), '> 080 <', '>81<'],
    ['a nested object', (c) => (c.servers[0].host = 'h'), '"ü"', '"h"'],
    ['an AnyElement', (c) => (c.extra[0].children[1].attributes[0].value = 'w'), "k='v'", "k='w'"],
    ['mixed content', (c) => (c.text[1].value = 'd'), '<b>c<', '<b>d<'],
  ])('changes only the bytes of %s that is edited', (_, edit, before, after) => {
    expect(edited(xml, edit)).toBe(xml.replace(before, after));
  });
});

describe('what is new or moved looks like its neighbours:', () => {
  const xml = `<r>
\t<name>n</name> <!-- shown -->

\t<tags/>

\t<server host='a' />

\t<server host='b'>
\t\t<alias>x</alias>
\t</server>
</r>`;
  const b = "\n\n\t<server host='b'>\n\t\t<alias>x</alias>\n\t</server>";

  it.each([
    ['a field', (c) => (c.port = 1), '-->', '-->\n\t<port>1</port>'],
    ['an item', (c) => c.servers[1].aliases.push('y'), 'x</alias>', 'x</alias>\n\t\t<alias>y</alias>'],
    ['a first item', (c) => c.tags.push('t'), '<tags/>', '<tags>\n\t\t<tag>t</tag>\n\t</tags>'],
    [
      'an empty object',
      (c) => c.servers.splice(1, 0, server({ host: 'c' })),
      "'a' />",
      "'a' />\n\n\t<server host='c' />",
    ],
    ['an object', (c) => c.servers.push(server({ host: 'c', aliases: ['x'] })), b, b + b.replace("'b'", "'c'")],
    ['an attribute', (c) => (c.servers[0].port = 1), "'a' />", "'a' port='1' />"],
    ['a removal', (c) => c.servers.pop(), b, ''],
    ['the last removal', (c) => c.servers[1].aliases.pop(), '\n\t\t<alias>x</alias>', ''],
    ['another order', (c) => c.servers.reverse(), `\n\n\t<server host='a' />${b}`, `${b}\n\n\t<server host='a' />`],
    [
      'another depth',
      (c) => c.servers[0].servers.push(c.servers.pop()),
      ` />${b}`,
      `>${b.slice(1).replaceAll('\n', '\n\t')}\n\t</server>`,
    ],
  ])('%s', (_, edit, before, after) => {
    const expected = xml.replace(before, after);
    expect(edited(xml, edit)).toBe(expected);
    expect(edited(xml.replaceAll('\n', '\r\n'), edit)).toBe(expected.replaceAll('\n', '\r\n'));
  });

  it('an attribute among others that have a line each', () => {
    expect(edited('<r a="1"\n   b="2">\n</r>', (c) => (c.version = '3'))).toBe(
      '<r a="1"\n   b="2"\n   version="3">\n</r>',
    );
  });

  it('an item that moves leaves the others among their comments', () => {
    const lines = (...parts) => `<r>\n ${parts.join('\n ')}\n</r>`;
    const [a, b, c] = ['a', 'b', 'c'].map((host) => `<server host="${host}"/>`);
    const rotated = edited(lines(a, b, '<!--tests-->', c), ({ servers }) => servers.push(servers.shift()));
    expect(rotated).toBe(lines(b, '<!--tests-->', c, a));
  });

  it('in a document with no blanks', () => {
    expect(edited('<r><name/></r>', (c) => c.tags.push('t'))).toBe('<r><name/><tags><tag>t</tag></tags></r>');
  });

  it('an object from another document', () => {
    const { servers } = unmarshal(Config, '<r><server  host="&#97;">\n <alias><![CDATA[x]]></alias>\n</server></r>');
    expect(edited('<r>\n <name/>\n</r>', (c) => c.servers.push(...servers))).toBe(
      '<r>\n <name/>\n <server  host="&#97;">\n  <alias><![CDATA[x]]></alias>\n </server>\n</r>',
    );
  });
});

it.each([
  ['CDATA stays CDATA', '<r><name><![CDATA[a]]></name></r>', '<b>', '<r><name><![CDATA[<b>]]></name></r>'],
  ['blanks that are a value go with it', '<r><name>\n</name></r>', '', '<r><name></name></r>'],
  ['an empty-element tag opens', '<r><name /></r>', 'a', '<r><name>a</name></r>'],
  ['line ends are those of the document', '<r>\r\n<name>a</name></r>', 'a\nb\r', '<r>\r\n<name>a\r\nb&#13;</name></r>'],
  [
    'an entity beside it stays',
    '<!DOCTYPE r [<!ENTITY e "<port>1</port>">]><r>&e;<name>a</name></r>',
    'b',
    '<!DOCTYPE r [<!ENTITY e "<port>1</port>">]><r>&e;<name>b</name></r>',
  ],
  [
    'an entity that holds it is written out',
    '<!DOCTYPE r [<!ENTITY e "<name>a</name>">]><r>&e;</r>',
    'b',
    '<!DOCTYPE r [<!ENTITY e "<name>a</name>">]><r><name>b</name></r>',
  ],
])('when a text is edited, %s', (_, xml, name, expected) => {
  expect(edited(xml, (config) => Object.assign(config, { name }))).toBe(expected);
});

describe("the stream is in the source's encoding:", () => {
  const text = (label, name) => `<?xml version="1.0" encoding="${label}"?>\r\n<r a="é"><name>${name}</name></r>`;
  const utf16 = (xml) => Buffer.from(`\uFEFF${xml}`, 'utf16le');
  const latin1 = (xml) => Buffer.from(xml, 'latin1');
  const shiftJis = (xml) => latin1(xml.replace('é', '\x82\xa0'));

  it.each([
    ['UTF-16', utf16, 'ü€'],
    ['UTF-16', (xml) => utf16(xml).swap16(), 'ü€'],
    ['ISO-8859-1', latin1, 'ü&#8364;'],
    ['windows-1252', latin1, 'ü\x80'],
    ['Shift_JIS', shiftJis, '&#252;&#8364;'],
  ])('%s', async (label, encode, spelled) => {
    const config = unmarshal(Config, encode(text(label, 'a')));
    expect(await bytesOf(marshalStream(config, exact))).toEqual(encode(text(label, 'a')));
    config.name = 'ü€';
    expect(await bytesOf(marshalStream(config, exact))).toEqual(encode(text(label, spelled)));
  });

  it('for a string, the one that it declares', async () => {
    const xml = text('ISO-8859-1', 'a');
    expect(await bytesOf(marshalStream(unmarshal(Config, xml), exact))).toEqual(latin1(xml));
  });
});

it('gives the element of an item that was streamed', async () => {
  const items = [];
  for await (const item of unmarshalEach(Config, 'servers', ["<r><server  host='&#97;' /></r>"])) items.push(item);
  expect(marshal(items[0], { exact: true, declaration: false })).toBe("<server  host='&#97;' />");
});

it('gives back a repaired document, and refuses to edit one', () => {
  const xml = '<r><name>R&D</name><br></r>';
  expect(edited(xml, undefined, { mode: 'recover' })).toBe(xml);
  expect(() => edited(xml, (c) => (c.port = 1), { mode: 'recover' })).toThrow(/was repaired/);
});

it('refuses an object that was not read with preserve, and options that contradict the source', () => {
  expect(() => marshal(new Config(), exact)).toThrow(/read with preserve/);
  expect(() => marshal(unmarshal(Config, '<r/>'), { exact: true, encoding: 'UTF-16' })).toThrow(/are the source's/);
});
