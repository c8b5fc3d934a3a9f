import { describe, expect, it } from 'vitest';
import { defineBinding, marshal, unmarshal, XmlAttr, XmlPath, XmlRoot, XmlTag } from 'xmlbind';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

class Server {
  @XmlAttr('host', String) host = 'localhost';
  @XmlPath('.', String) note = '';
}

@XmlRoot('r', { preserve: true, prefixes: { p: 'urn:p' } })
class Config {
  @XmlAttr('mode', String, { default: 'fast' }) mode!: string;
  @XmlPath('name|title', String, { optional: true }) name?: string;
  @XmlPath('port', Number, { optional: true, nillable: true }) port?: number | null;
  @XmlPath('debug', Boolean, { default: 'true' }) debug = false;
  @XmlPath('when', Date, { optional: true }) when?: Date;
  @XmlPath('tags/tag', [String]) tags: string[] = [];
  @XmlAttr('link/@href', [String]) links: string[] = [];
  @XmlTag('*', () => [{ main: Server, spare: Server }]) servers: Server[] = [];
  @XmlPath('env/*', [String], { key: 'name()' }) env = new Map<string, string>();
  @XmlPath('p:extra', String, { optional: true }) extra?: string;
  @XmlTag('proxy', () => Server) proxy = new Server();
}

function edited(xml, edit = () => {}) {
  const config = unmarshal(Config, xml);
  edit(config);
  return marshal(config, { declaration: false });
}

describe('an object that is written unchanged keeps', () => {
  it.each([
    ['absent defaults absent', '<r/>'],
    ['defaults that were spelled out', '<r mode="fast"><debug>false</debug></r>'],
    ['the order across fields', '<r><spare/><port>1</port><main/><name>n</name><spare/></r>'],
    ['several wrappers', '<r><tags><tag>a</tag></tags><port>1</port><tags><tag>b</tag></tags></r>'],
    ['empty elements and wrappers', '<r><port/><debug/><tags/><env/></r>'],
    ['spellings', '<r><port> 080 </port><debug>1</debug><when>2024-06-04T09:00:00+02:00</when></r>'],
    ['the alternative, and one that lost', '<r><title>t</title><name>n</name><name>again</name></r>'],
    ['unbound content', '<r x="1"><!--c--><?p d?><a b="c">\n <d/></a><tags y="2"><tag z="3">t</tag><u/></tags></r>'],
    ['what is outside the root', '<!--licence--><?style a?><r/><!--end-->'],
    ['a DOCTYPE among them', '<!--a--><!DOCTYPE r PUBLIC "-//Us//R" "r.dtd" [<!ENTITY e "x">]><!--b--><r/>'],
    ['a space between two elements', '<r><name>a</name> <port>1</port></r>'],
    ['blanks under xml:space', '<r xml:space="preserve">\n<tags>\n <tag>a</tag>\n</tags></r>'],
    ['a nil element that no field can hold', `<r ${XSI}><name xsi:nil="true"/></r>`],
    ['unbound text', '<r>a<port>1</port> b</r>'],
    ['text around a comment or a child', '<r><name>a<!--c-->b</name><main>x<br/>y</main></r>'],
    ['prefixes and declarations', '<r xmlns:q="urn:p" xmlns:unused="urn:u"><q:extra>e</q:extra></r>'],
    ['xsi attributes', `<r ${XSI} xmlns:t="urn:t" xsi:schemaLocation="a b"><name xsi:type="t:s">n</name></r>`],
    ['the attributes of nil', `<r ${XSI}><port why="x" xsi:nil="1"/></r>`],
  ])('%s', (_, xml) => {
    expect(edited(xml)).toBe(xml);
  });
});

describe('an edit changes only its own place:', () => {
  it.each([
    ['a value', '<r><title k="v">t</title><x/></r>', (c) => (c.name = 'n'), '<r><title k="v">n</title><x/></r>'],
    [
      'a Date, in place',
      '<r><when>2024-01-01</when></r>',
      (c) => c.when.setUTCDate(2),
      '<r><when>2024-01-02T00:00:00.000Z</when></r>',
    ],
    [
      'a default',
      '<r/>',
      (c) => Object.assign(c, { mode: 'slow', debug: true }),
      '<r mode="slow"><debug>true</debug></r>',
    ],
    ['an initial object', '<r/>', (c) => (c.proxy.host = 'h'), '<r><proxy host="h"/></r>'],
    ['a removal', '<r><x/><port a="b">1</port></r>', (c) => (c.port = undefined), '<r><x/></r>'],
    ['a new field', '<r><name/><tags/></r>', (c) => (c.port = 1), '<r><name/><port>1</port><tags/></r>'],
    ['a first field', '<r><!--c--><tags/></r>', (c) => (c.port = 1), '<r><!--c--><port>1</port><tags/></r>'],
    ['an empty element', '<r><port a="b"/></r>', (c) => (c.port = 1), '<r><port a="b">1</port></r>'],
    ['an empty wrapper', '<r><tags a="b"/></r>', (c) => c.tags.push('t'), '<r><tags a="b"><tag>t</tag></tags></r>'],
    ['nil to a value', `<r ${XSI}><port xsi:nil="true"/></r>`, (c) => (c.port = 1), `<r ${XSI}><port>1</port></r>`],
    ['a value to nil', `<r ${XSI}><port>1</port></r>`, (c) => (c.port = null), `<r ${XSI}><port xsi:nil="true"/></r>`],
    [
      "in the document's prefix",
      '<r xmlns:q="urn:p"/>',
      (c) => (c.extra = 'e'),
      '<r xmlns:q="urn:p"><q:extra>e</q:extra></r>',
    ],
  ])('%s', (_, xml, edit, expected) => {
    expect(edited(xml, edit)).toBe(expected);
  });
});

describe('what was kept of an item stays with it', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((text) => `<tag n="${text}">${text}</tag>`);
  const tags = (edit) => edited(`<r><tags>${a}<x/>${b}${c}</tags></r>`, (config) => edit(config.tags)).slice(9, -11);

  it('when another is removed', () => expect(tags((list) => list.shift())).toBe(`<x/>${b}${c}`));
  it('when one is put before it', () => expect(tags((list) => list.unshift('z'))).toBe(`<tag>z</tag>${a}<x/>${b}${c}`));
  it('when one is added', () => expect(tags((list) => list.push('z'))).toBe(`${a}<x/>${b}${c}<tag>z</tag>`));
  it('when the list is reordered', () => expect(tags((list) => list.reverse())).toBe(`${c}<x/>${b}${a}`));
  it('when it is edited', () => expect(tags((list) => list.splice(1, 1, 'z'))).toBe(`${a}<x/><tag n="b">z</tag>${c}`));

  it('in a choice whose names share a class', () => {
    expect(edited('<r><main x="1"/><spare/></r>', ({ servers }) => servers.reverse())).toBe(
      '<r><spare/><main x="1"/></r>',
    );
  });

  it('in a list of attributes', () => {
    const xml = '<r><link href="a" n="1"/><link href="b" n="2"/></r>';
    expect(edited(xml, ({ links }) => links.shift())).toBe('<r><link n="1"/><link href="b" n="2"/></r>');
    expect(edited(xml, ({ links }) => links.push('c'))).toBe(xml.replace('</r>', '<link href="c"/></r>'));
  });

  it('in a map', () => {
    const edit = ({ env }) => env.set('b', '3').set('c', '4').delete('a');
    expect(edited('<r><env><a n="1">1</a><b n="2">2</b></env></r>', edit)).toBe(
      '<r><env><b n="2">3</b><c>4</c></env></r>',
    );
  });

  it('when it moves to another document', () => {
    const [server] = unmarshal(Config, '<r xmlns:t="urn:t"><main kind="t:x"/></r>').servers;
    expect(edited('<r/>', ({ servers }) => servers.push(server))).toBe('<r><main xmlns:t="urn:t" kind="t:x"/></r>');
  });
});

it('leaves blanks between elements to the option indent', () => {
  const config = unmarshal(Config, '<r>\n\t<!--c-->\n\t<port>1</port>\n</r>');
  expect(marshal(config, { indent: 1, declaration: false })).toBe('<r>\n <!--c-->\n <port>1</port>\n</r>');
});

it('is not seen in the object, and is not used by another binding', () => {
  const config = unmarshal(Config, '<r x="1"><port>1</port></r>');
  expect(config).toStrictEqual(unmarshal(Config, '<r><port>1</port></r>'));
  const other = defineBinding(Config, { root: 'o', fields: { port: XmlAttr('port', Number) } });
  expect(marshal(other, config, { declaration: false })).toBe('<o port="1"/>');
});

it('takes xsi:nil off an element that is given a value', () => {
  const xml = edited(`<r ${XSI}><name xsi:nil="true"/></r>`, (config) => Object.assign(config, { name: 'n' }));
  expect(xml).toBe(`<r ${XSI}><name>n</name></r>`);
});

it('lets the option doctype replace or drop the DOCTYPE', () => {
  const config = unmarshal(Config, '<!DOCTYPE r SYSTEM "old.dtd"><r/>');
  expect(marshal(config, { declaration: false, doctype: false })).toBe('<r/>');
  expect(marshal(config, { declaration: false, doctype: { systemId: 'new.dtd' } })).toBe(
    '<!DOCTYPE r SYSTEM "new.dtd"><r/>',
  );
});
