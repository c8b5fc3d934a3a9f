import { describe, expect, test } from 'vitest';
import { build } from 'xmlbind';
import { SoapFault } from 'xmlbind/soap';
import { envelope, generated, joined, mocked, post, rejection, wsdlPath, xmlResponse } from './support.js';

const { ports, Bug, Denied, Issue, load } = await generated(wsdlPath('tracker'));

const NAMES = 'xmlns:t="urn:tracker" xmlns:enc="http://schemas.xmlsoap.org/soap/encoding/"';
const reply = (content, rest = '') =>
  envelope(`<t:findResponse>${content}</t:findResponse>${rest}`).replace('<s:Body', `$& ${NAMES}`);
const QUERY = { text: 'a', labels: null };
const find = (xml, options) => mocked(ports.Encoded, xml, options).client.find(QUERY);

describe('rpc/literal', () => {
  test('wraps unqualified parts in an element of the operation', async () => {
    const { client, exchanges } = joined(ports.Literal, { add: ({ a, b }) => ({ sum: a + b }) });
    expect(await client.add({ a: 1, b: 2 })).toMatchObject({ sum: 3 });
    expect(exchanges[0].sent).toMatch(/<(\w+):add xmlns:\1="urn:tracker"><a>1<\/a><b>2<\/b><\/\1:add>/);
  });

  test('is validated by the generated schema, which has the wrappers', async () => {
    const { schema } = await load('schema');
    const { client, handle } = joined(ports.Literal, { add: ({ a, b }) => ({ sum: a + b }) }, { schema }, { schema });
    expect((await client.add({ a: 1, b: 2 })).sum).toBe(3);
    const { text } = await post(handle, envelope('<t:add xmlns:t="urn:tracker"><b>1</b><a>2</a></t:add>'));
    expect(text).toContain('soap:Client');
  });

  test.each([
    ['another name for the wrapper', '<t:result xmlns:t="urn:other"><sum>3</sum></t:result>'],
    ['qualified parts', '<addResponse xmlns="urn:tracker"><sum>3</sum></addResponse>'],
    ['another name for the return value', '<t:addResponse xmlns:t="urn:tracker"><return>3</return></t:addResponse>'],
  ])('reads a reply with %s', async (_, body) => {
    expect(await mocked(ports.Literal, envelope(body)).client.add({ a: 1, b: 2 })).toMatchObject({ sum: 3 });
  });
});

describe('rpc/encoded', () => {
  test('a request has the style, the type of each value and the size of each array', async () => {
    const { client, requests } = mocked(ports.Encoded, reply('<found/>'));
    await client.find({ text: null, labels: { item: ['a', 'b'] } });
    const { body, headers } = requests[0];
    expect(headers.get('soapaction')).toBe('""');
    expect(body).toMatch(/<m:find [^>]*encodingStyle="http:\/\/schemas.xmlsoap.org\/soap\/encoding\/"/);
    expect(body).toContain(
      '<text xsi:nil="true"/><labels soapenc:arrayType="xsd:string[2]" xsi:type="soapenc:Array">' +
        '<item xsi:type="xsd:string">a</item><item xsi:type="xsd:string">b</item></labels>',
    );
  });

  test('references are followed, to one object each, in a circle too', async () => {
    const values = `<multiRef id="list" enc:root="0" enc:arrayType="t:Issue[3]">
        <x href="#bug"/><x href="#issue"/><x xsi:nil="true"/></multiRef>
      <multiRef id="bug" xsi:type="t:Bug"><severity href="#n"/><id href="#n"/><title xsi:type="enc:string">Crash</title>
        <parent href="#issue"/><labels enc:arrayType="enc:string[1]"><enc:string>ui</enc:string></labels></multiRef>
      <multiRef id="issue" xsi:type="enc:Struct"><id>9007199254740993</id><parent href="#bug"/></multiRef>
      <multiRef id="n">7</multiRef>`;
    const [bug, issue, nothing] = (await find(reply('<found href="#list"/>', values))).found.item;
    expect([bug.constructor, issue.constructor, nothing]).toEqual([Bug, Issue, null]);
    expect([bug.id, bug.severity, bug.title, bug.labels.item]).toEqual([7n, 7, 'Crash', ['ui']]);
    expect([issue.id, issue.title]).toEqual([9007199254740993n, null]);
    expect(bug.parent).toBe(issue);
    expect(issue.parent).toBe(bug);
  });

  test('the return value may have any name, and follow the values that it refers to', async () => {
    const xml = reply('<return href="#a"/>').replace('<t:findR', '<v id="a" enc:root="0"><i><id>1</id></i></v>$&');
    expect((await find(xml)).found.item).toMatchObject([{ id: 1n }]);
  });

  test('a new member and a new value of an enumeration are read, each with a warning', async () => {
    const warnings = [];
    const xml = reply('<found><i><id>1</id><votes>2</votes><state>parked</state></i></found>');
    const { found } = await find(xml, { onWarning: ({ path }) => warnings.push(path) });
    expect([found.item[0].state, warnings]).toEqual([
      'parked',
      [expect.stringMatching(/i\/votes$/), expect.stringMatching(/i\/state$/)],
    ]);
  });

  const chain = (length, links) =>
    Array.from({ length }, (_, at) => `<v id="v${at}"><id>1</id>${links(`href="#v${at + 1}"`)}</v>`).join('') +
    `<v id="v${length}"><id>1</id></v>`;

  test.each([
    ['dangling-reference', reply('<found href="#gone"/>')],
    ['dangling-reference', reply('<found href="#a"/>', '<v id="a" href="#a"/>')],
    ['invalid-value', reply('<found><i><id>one</id></i></found>')],
    ['invalid-value', reply('<found><i enc:position="[4]"><id>1</id></i></found>')],
    ['missing-field', reply('<found><i/></found>')],
    [
      'limit-exceeded',
      reply(
        '<found><i href="#v0"/></found>',
        chain(2000, (to) => `<parent ${to}/>`),
      ),
    ],
    [
      'limit-exceeded',
      reply(
        '<found><i href="#v0"/></found>',
        chain(40, (to) => `<parent ${to}/><other ${to}/>`),
      ),
    ],
  ])('a bad graph is a located %s', async (code, xml) => {
    expect(await rejection(find(xml))).toMatchObject({ code, line: 1, path: expect.stringContaining('findResponse') });
  });

  test("a fault's detail is known by its type, whatever its name", async () => {
    const fault = `<s:Fault><faultcode>s:Server.userException</faultcode><faultstring>No</faultstring>
      <detail><com.example.Denied href="#a"/><hostname>h</hostname></detail></s:Fault>
      <multiRef ${NAMES} id="a" xsi:type="t:Denied"><user>ops</user></multiRef>`;
    const error = await rejection(find(() => xmlResponse(envelope(fault), 500)));
    expect([error.code, error.detail]).toEqual(['Server.userException', build(Denied, { user: 'ops' })]);
    expect(error.detail).toBeInstanceOf(Denied);
  });

  test('a handler reads and writes subtypes, arrays and faults, and refuses what breaks a facet', async () => {
    const methods = {
      find({ text, labels }) {
        if (text === null) throw new SoapFault('No', { detail: build(Denied, { user: 'ops' }) });
        return { found: { item: [build(Bug, { id: 1n, title: text, state: 'open', severity: 2, labels })] } };
      },
    };
    const { client, handle } = joined(ports.Encoded, methods);
    const [bug] = (await client.find({ text: '<&>', labels: { item: ['a', null] } })).found.item;
    expect(bug).toEqual(
      build(Bug, { id: 1n, title: '<&>', state: 'open', severity: 2, labels: { item: ['a', null] } }),
    );
    expect((await rejection(client.find({ text: null, labels: null }))).detail).toBeInstanceOf(Denied);
    const { text } = await post(handle, envelope('<t:find xmlns:t="urn:tracker">\n<text href="#no"/></t:find>'));
    expect(text).toMatch(/soap:Client.*leads to no value.*line 2/);
  });
});
