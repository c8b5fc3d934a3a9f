import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate } from 'xmlbind/codegen';
import { createHandler } from 'xmlbind/soap';
import { envelope, generated, joined, mocked, rejection, scratch, url } from '../../soap/support.js';
import { writeFiles } from '../project.js';

const NAMES = `xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:w="http://schemas.xmlsoap.org/wsdl/"
  xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t"
  xmlns:enc="http://schemas.xmlsoap.org/soap/encoding/" xmlns:wsp="http://www.w3.org/ns/ws-policy"`;

const definitions = (content) => `<definitions ${NAMES} targetNamespace="urn:t">${content}</definitions>`;
const types = (content) => `<types><xs:schema targetNamespace="urn:t">${content}</xs:schema></types>`;
const ELEMENTS = types('<xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:string"/>');
const A = '<part name="a" element="t:a"/>';

/** A service with one operation, `op`, whose input and output have the same parts. */
function service({ parts = A, body = '<soap:body/>', style = 'document', binding = '', schema = ELEMENTS, rest = '' }) {
  return definitions(`${schema}${rest}<message name="m">${parts}</message>
    <portType name="T"><operation name="op"><input message="t:m"/><output message="t:m"/></operation></portType>
    <binding name="B" type="t:T">${binding}<soap:binding style="${style}"/>
      <operation name="op"><input>${body}</input><output>${body}</output></operation>
    </binding>`);
}

let count = 0;
function folderOf(files) {
  const folder = join(scratch, `in-${count++}`);
  writeFiles(folder, typeof files === 'string' ? { 'a.wsdl': files } : files);
  return folder;
}
const from = (files, options) => generated(join(folderOf(files), 'a.wsdl'), options);

/** Sends a value to a handler that sends it back. */
async function echo({ ports }, input, options) {
  const { client, exchanges } = joined(ports.B, { op: (received) => received });
  return { reply: await client.op(input, options), sent: exchanges[0].sent };
}

const RPC = { style: 'rpc', body: '<soap:body use="encoded"/>' };

test('the sample is up to date', async () => {
  const sample = (path) => join(import.meta.dirname, '../../../samples/soap', path);
  expect((await generate(sample('parcels.wsdl'), { out: sample('generated'), check: true })).changed).toEqual([]);
});

describe('ports', () => {
  test('go by their names; a binding that is not SOAP is left out with a note', async () => {
    const port = (name, binding, address) =>
      `<port name="${name}" binding="t:${binding}"><soap:address location="${address}"/></port>`;
    const rest = `<binding name="Get" type="t:T"/>
      <service name="One">${port('P', 'B', url)}${port('G', 'Get', url)}</service>
      <service name="Two">${port('P', 'B', 'REPLACE_WITH_ACTUAL_URL')}</service>`;
    const { ports, warnings } = await from(service({ rest }));
    expect(Object.entries(ports).map(([key, each]) => [key, each.url])).toEqual([
      ['P', url],
      ['TwoP', undefined],
    ]);
    expect(warnings).toMatchObject([{ message: 'The binding "Get" is not SOAP, so it is left out.', line: 3 }]);
  });

  test('keep operations of one name apart, and leave out one that the service starts', async () => {
    const { ports, warnings } = await from(
      definitions(`${ELEMENTS}<message name="a">${A}</message><message name="b"><part name="b" element="t:b"/></message>
      <portType name="T"><operation name="op"><input name="opA" message="t:a"/></operation>
        <operation name="op"><input name="opB" message="t:b"/></operation>
        <operation name="push"><output message="t:a"/></operation></portType>
      <binding name="B" type="t:T"><soap:binding/><operation name="op"><input name="opB"/></operation>
        <operation name="op"><input name="opA"/></operation><operation name="push"/></binding>`),
    );
    const inputs = Object.entries(ports.B.operations).map(([key, { input }]) => [key, input.element.name]);
    expect(inputs).toEqual([
      ['op', 'B'],
      ['opA', 'A'],
    ]);
    expect(warnings[0].message).toContain('"push"');
  });

  test('have an operation once that is bound twice', async () => {
    const { ports, warnings } = await from(service({ binding: '<operation name="op"/>' }));
    expect([Object.keys(ports.B.operations), warnings.length]).toEqual([['op'], 1]);
  });

  const policy = (assertions) => ({
    rest: `<wsp:Policy xmlns:u="urn:u" u:Id="p"><wsp:ExactlyOne><wsp:All>${assertions}</wsp:All></wsp:ExactlyOne></wsp:Policy>`,
    binding: '<wsp:PolicyReference URI="#p"/>',
  });
  const METADATA = 'xmlns="http://www.w3.org/2007/05/addressing/metadata"';

  test.each([
    [`<Addressing ${METADATA}/><OptimizedMimeSerialization xmlns="urn:mtom"/>`, ['1.0', true]],
    ['<UsingAddressing xmlns="http://schemas.xmlsoap.org/ws/2004/08/addressing/policy"/>', ['2004/08', undefined]],
    [`<Addressing ${METADATA} wsp:Optional="true"/>`, [undefined, undefined]],
  ])('follow the policy %s', async (assertions, expected) => {
    const { B } = (await from(service(policy(assertions)))).ports;
    expect([B.addressing, B.mtom]).toEqual(expected);
    expect(B.operations.op.input.action).toBe(B.addressing && 'urn:t:T:opRequest');
  });
});

describe('a body', () => {
  test('may have several parts, and parts with only a type', async () => {
    const parts = `${A}<part name="b" element="t:b"/><part name="c" type="xs:boolean"/>`;
    const { reply, sent } = await echo(await from(service({ parts })), { a: 1, b: 'x', c: true });
    expect({ ...reply }).toEqual({ a: 1, b: 'x', c: true });
    expect(sent).toMatch(/Body[^>]*><(\w+:)?a[ >].*<c[^>]*>true<\/c><\/(\w+:)?Body>/);
  });

  test('may be empty', async () => {
    const { reply, sent } = await echo(await from(service({ parts: '' })));
    expect([reply, sent.includes('<soap:Body></soap:Body>')]).toEqual([undefined, true]);
  });

  test('leaves a part that is a header to the header', async () => {
    const schema = types('<xs:element name="a" type="xs:int"/><xs:element name="signal" type="xs:string"/>');
    const parts = `${A}<part name="h" element="t:signal"/>`;
    const classes = await from(service({ schema, parts, body: '<soap:header message="t:m" part="h"/><soap:body/>' }));
    const { sent } = await echo(classes, { value: 1 }, { signalHeader: { value: 'x' } });
    expect(sent).toMatch(/<soap:Header><signal xmlns="urn:t">x<\/signal><\/soap:Header><soap:Body><a [^>]*>1</);
  });

  test('of a remote call may have the name of a global element', async () => {
    const schema = types('<xs:element name="op" type="xs:int"/>');
    const classes = await from(service({ schema, style: 'rpc', parts: '<part name="p" element="t:op"/>' }));
    const options = await classes.load('schema');
    const { client } = joined(classes.ports.B, { op: (input) => input }, options, options);
    expect((await client.op({ op: 1 })).op).toBe(1);
  });
});

describe('the idioms of toolkits', () => {
  const array = (name, content) =>
    `<xs:complexType name="${name}"><xs:complexContent><xs:restriction base="enc:Array">${content}</xs:restriction></xs:complexContent></xs:complexType>`;

  test('arrays of arrays, arrays with an element, and arrays with no type', async () => {
    const schema = types(
      array('Grid', '<xs:attribute ref="enc:arrayType" w:arrayType="xs:int[][]"/>') +
        array('Names', '<xs:sequence><xs:element name="name" type="enc:string" maxOccurs="unbounded"/></xs:sequence>'),
    );
    const parts =
      '<part name="grid" type="t:Grid"/><part name="names" type="t:Names"/><part name="any" type="enc:Array"/>';
    const input = { grid: { item: [{ item: [1, 2] }, { item: [] }] }, names: { name: ['a'] }, any: { item: [] } };
    expect((await echo(await from(service({ ...RPC, schema, parts })), input)).reply).toMatchObject(input);
  });

  test("PHP's made-up types, a missing prefix and a stray attribute are repaired, each with a warning", async () => {
    const schema = types(
      '<xs:complexType name="Row" nillable="true"><xs:all><xs:element name="n" type="int"/></xs:all></xs:complexType>',
    );
    const parts = '<part name="row" type="Row"/><part name="s" type="xs:struct"/><part name="l" type="xs:array"/>';
    const { ports, warnings } = await from(service({ ...RPC, schema, parts }));
    expect(warnings.map(({ message }) => /"(\w+)"/.exec(message)[1])).toEqual([
      'nillable',
      'int',
      'Row',
      'struct',
      'array',
    ]);
    const xml = envelope('<r><row><n>1</n></row><s href="#s"/><l><i>y</i></l></r><v id="s"><k>x</k></v>');
    const { row, s, l } = await mocked(ports.B, xml).client.op({ row: null, s: null, l: null });
    expect([row.n, s.text, l.item[0].text]).toEqual([1, 'x', 'y']);
  });

  const struct = (name, content) =>
    `<xs:complexType name="${name}"><xs:sequence>${content}</xs:sequence></xs:complexType>`;
  const N = '<xs:element name="n" type="xs:int"/>';
  const A_OF_ROW = '<xs:element name="a" type="t:Row"/>';
  const file = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t">
    ${A_OF_ROW}${struct('Row', N)}</xs:schema>`;
  const wrapping = (reference) => `<types><xs:schema>${reference}</xs:schema></types>`;

  test.each([
    ['a type that is defined twice', types(A_OF_ROW + struct('Row', N)) + types(struct('Row', '')), /first definition/],
    ['a type in the place of an element', types(struct('a', N)), /no element "a"/],
    [
      'an element in the place of a type',
      types(`<xs:element name="a" type="t:b"/><xs:element name="b" type="t:Row"/>${struct('Row', N)}`),
      /no type "b"/,
    ],
    ['a default that is not of its type', types(A_OF_ROW + struct('Row', N.replace('/>', ' default=""/>'))), /default/],
    ["a toolkit's own element", types(`<t:hint/>${A_OF_ROW}${struct('Row', N)}`), /<hint>/],
    [
      'a class of Java',
      types(
        A_OF_ROW + struct('Row', `${N}<xs:element name="o" xmlns:j="http://lang.java" type="j:Object" minOccurs="0"/>`),
      ),
      /"anyType"/,
    ],
    ['an import with no namespace', wrapping('<import schemaLocation="t.xsd"/>'), /all the same/],
    ['an include of another namespace', wrapping('<xs:include schemaLocation="t.xsd"/>'), /all the same/],
  ])('%s is repaired, with a warning', async (_, schema, warning) => {
    const classes = await from({ 'a.wsdl': service({ schema }), 't.xsd': file });
    expect(classes.warnings.map(({ message }) => message)).toEqual([expect.stringMatching(warning)]);
    expect((await echo(classes, { n: 1 })).reply.n).toBe(1);
  });

  test('an array that restricts another, a repeated member sent as an array, and a struct of one list', async () => {
    const list = (name, type) => `<xs:element name="${name}" type="${type}" maxOccurs="unbounded"/>`;
    const ints = '<xs:attribute name="arrayType" w:arrayType="xs:int[]"/>';
    const schema = types(
      array('Ints', ints) +
        array('Few', ints).replace('enc:Array', 't:Ints') +
        struct('Row', N + list('tag', 'xs:string')) +
        struct('Tags', list('tag', 'xs:string')),
    );
    const parts = '<part name="few" type="t:Few"/><part name="row" type="t:Row"/><part name="tags" type="t:Tags"/>';
    const { ports } = await from(service({ ...RPC, schema, parts }));
    const xml = envelope(`<r xmlns:e="http://schemas.xmlsoap.org/soap/encoding/"><few><i>1</i></few>
      <row><n>1</n><tag e:arrayType="string[2]"><i>a</i><i>b</i></tag></row><tags><tag>c</tag><count>1</count></tags></r>`);
    const { few, row, tags } = await mocked(ports.B, xml).client.op({ few: null, row: null, tags: null });
    expect([few.item, row.tag, tags.tag]).toEqual([[1], ['a', 'b'], ['c']]);
  });

  test(".NET's DataSet", async () => {
    const schema = types(
      `<xs:element name="a"><xs:complexType><xs:sequence><xs:element ref="xs:schema"/><xs:any/></xs:sequence></xs:complexType></xs:element>`,
    );
    const { ports } = await from(service({ schema }));
    const xml = envelope(
      '<a xmlns="urn:t"><schema xmlns="http://www.w3.org/2001/XMLSchema" id="s"><element name="r"/></schema><rows xmlns="urn:d">1</rows></a>',
    );
    const port = { ...ports.B, operations: { op: { ...ports.B.operations.op, input: {} } } };
    expect(
      Object.values(await mocked(port, xml).client.op())
        .flat()
        .at(-1).text,
    ).toBe('1');
  });

  test('standard schemas need no file, and only what is used of them is generated', async () => {
    const imports = [
      ['m', 'http://www.w3.org/2005/05/xmlmime', 'type="m:base64Binary"'],
      ['w', 'http://www.w3.org/2005/08/addressing', 'type="w:EndpointReferenceType"'],
      ['g', 'http://microsoft.com/wsdl/types/', 'type="g:guid"'],
      ['x', 'http://xml.apache.org/xml-soap', 'type="x:DataHandler"'],
    ];
    const schema =
      types(`${imports.map(([, uri]) => `<xs:import namespace="${uri}" schemaLocation="${uri}"/>`).join('')}
      <xs:element name="a"><xs:complexType><xs:sequence>
        ${imports.map(([name, uri, type]) => `<xs:element name="${name}" xmlns:${name}="${uri}" ${type}/>`).join('')}
      </xs:sequence></xs:complexType></xs:element>`);
    const classes = await from(service({ schema }));
    const bytes = Uint8Array.of(1);
    const input = {
      m: { value: bytes, contentType: 'a/b' },
      w: { address: { value: 'urn:a' } },
      g: crypto.randomUUID(),
      x: bytes,
    };
    expect((await echo(classes, input)).reply).toMatchObject(input);
    expect([classes.warnings, classes.Vector]).toEqual([[], undefined]);
  });

  test('every standard schema compiles', async () => {
    const uris = `http://schemas.xmlsoap.org/soap/envelope/ http://www.w3.org/2003/05/soap-envelope
      http://www.w3.org/2003/05/soap-encoding http://schemas.xmlsoap.org/wsdl/ http://www.w3.org/2004/08/xop/include
      http://schemas.xmlsoap.org/ws/2004/08/addressing http://ws-i.org/profiles/basic/1.1/xsd http://www.w3.org/1999/xlink
      http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd http://www.w3.org/2000/09/xmldsig#
      http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-utility-1.0.xsd
      http://schemas.microsoft.com/2003/10/Serialization/`.split(/\s+/);
    const imports = uris.map((uri) => `<xs:import namespace="${uri}" schemaLocation="${uri}"/>`).join('');
    const { warnings, load } = await from(service({ schema: ELEMENTS.replace('<xs:element', `${imports}$&`) }));
    expect([warnings, (await load('schema')).schema.validate('<a xmlns="urn:t">1</a>')]).toEqual([[], []]);
  });
});

describe('imports', () => {
  const REMOTE = 'https://shop.example/Shop.svc';
  const [messages, binding] = service({ schema: '' }).split(/(?=<binding)/);
  const files = {
    'a.wsdl': definitions(
      `<import namespace="urn:t" location="${REMOTE}?wsdl=wsdl0"/>${binding.replace('</definitions>', '')}`,
    ),
    'Shop.svc.wsdl0.wsdl': `${messages}<types><xs:schema><xs:import namespace="urn:t" schemaLocation="${REMOTE}?xsd=xsd0"/></xs:schema></types></definitions>`,
    'Shop.svc.xsd0.xsd': `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:t"><xs:element name="a" type="xs:int"/></xs:schema>`,
  };

  test.each(Object.keys(files).slice(1))('that are missing say which file to save, and where: %s', async (name) => {
    const folder = folderOf(Object.fromEntries(Object.entries(files).filter(([each]) => each !== name)));
    const error = await rejection(generated(join(folder, 'a.wsdl')));
    expect(error).toMatchObject({ code: 'unresolved-reference', line: expect.any(Number) });
    expect(error.message).toContain(REMOTE);
    expect(error.message).toContain(`Save it as ${join(folder, name)}`);
  });

  test('that are missing are named even if another schema has their namespace', async () => {
    const schema = types(
      `<xs:import namespace="urn:t" schemaLocation="more.xsd"/><xs:element name="a" type="t:More"/>`,
    );
    expect((await rejection(from(service({ schema })))).message).toMatch(/Save it as .*more\.xsd/);
  });

  test('are followed, and are served from the address of the handler', async () => {
    const classes = await from(files);
    expect((await echo(classes, { value: 1 })).reply.value).toBe(1);
    const handle = createHandler(classes.ports.B, {}, await classes.load('wsdl'));
    let text = `location="${url}?wsdl"`;
    for (const expected of ['<binding', '<portType', 'type="xs:int"']) {
      text = await (await handle(new Request(/ocation="(.*?)"/.exec(text)[1]))).text();
      expect(text).toContain(expected);
      expect(text).not.toContain(REMOTE);
    }
    expect((await handle(new Request(`${url}?import=9`))).status).toBe(404);
  });
});

test.each([
  ['<description xmlns="http://www.w3.org/ns/wsdl"/>', /WSDL 2\.0/],
  [service({}).replace('type="t:T"', 'type="t:U"'), /no portType "U".*\n.*a\.wsdl, line 5/],
  [service({ parts: '\n<part name="a" element="t:c"/>' }), /no element "c".*\n.*a\.wsdl, line 4/],
])('a faulty WSDL is a located error', async (wsdl, message) => {
  expect((await rejection(from(wsdl))).message).toMatch(message);
});

test("a WSDL's text stays text in the code, and in the headers of a request", async () => {
  const wsdl = service({})
    .replaceAll('name="op"', 'name="__proto__"')
    .replace('<input message', '<documentation>*/ throw 1; /*</documentation>$&')
    .replace('<input>', `<soap:operation soapAction="a'&quot;é&#10;X: y"/>$&`);
  const { client, requests } = mocked((await from(wsdl)).ports.B, envelope('<a xmlns="urn:t">1</a>'));
  const [[name, method]] = Object.entries(client);
  await method({ value: 1 });
  expect([name, requests[0].headers.get('soapaction')]).toEqual(['__proto__', `"a'\\"%C3%A9 X: y"`]);
});
