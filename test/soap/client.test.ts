import { describe, expect, test, vi } from 'vitest';
import { AnyElement, build, XmlError } from 'xmlbind';
import { createClient, SoapFault, SoapReplyError } from 'xmlbind/soap';
import { ports as parcels } from '../../samples/soap/generated/index.js';
import { envelope, generated, mocked, rejection, SOAP_12, url, wsdlPath, xmlResponse } from './support.js';

const { ports, Dog, NoStock, Put } = await generated(wsdlPath('shop'));
const { ports: rpc } = await generated(wsdlPath('tracker'));

const reply = (content, header) => envelope(`<PutResponse xmlns="urn:shop">${content}</PutResponse>`, header);
const OK = reply('<id>1</id>');
const read = (content, options) => mocked(ports.P11, reply(content), options).client.Put({ id: 1n });

async function sent(input, callOptions, options, port = ports.P11) {
  const { client, requests } = mocked(port, OK, options);
  await client.Put(input, callOptions);
  return requests[0];
}

describe('a request', () => {
  test('has the action and the media type of SOAP 1.1, and no addressing', async () => {
    const { headers, body } = await sent({ id: 1n });
    expect(Object.fromEntries(headers)).toEqual({
      'content-type': 'text/xml; charset=utf-8',
      soapaction: '"urn:shop/Put"',
    });
    expect(body).toMatch(/soap\/envelope\/"><soap:Body><Put xmlns="urn:shop"><id>1<\/id><\/Put><\/soap:Body>/);
  });

  test('puts the children of an unqualified schema in no namespace', async () => {
    expect((await sent({ id: 1n, addr: { city: 'Oslo' } })).body).toContain('<addr><city xmlns="">Oslo</city></addr>');
  });

  test('on a SOAP 1.2 port has the action in the media type, and WS-Addressing', async () => {
    const { headers, body } = await sent({ id: 1n }, {}, {}, ports.P12);
    expect(Object.fromEntries(headers)).toEqual({
      'content-type': 'application/soap+xml; charset=utf-8; action="urn:shop/Put"',
    });
    expect(body).toContain(`xmlns:soap="${SOAP_12}"`);
    expect(body).toMatch(/<wsa:Action xmlns:wsa="http:\/\/www.w3.org\/2005\/08\/addressing">urn:shop\/Put</);
    expect(body).toMatch(/<wsa:MessageID[^>]*>urn:uuid:[\da-f-]{36}</);
    expect(body).toMatch(new RegExp(`<wsa:To[^>]*>${url}<`));
    expect((await sent({ id: 1n }, {}, { addressing: false }, ports.P12)).body).not.toContain('wsa');
  });

  test("has a declared header, the call's before the client's", async () => {
    const soapHeaders = { Session: { key: 'client' } };
    const header = (key) => `<soap:Header><Session xmlns="urn:shop"><key>${key}</key></Session></soap:Header>`;
    expect((await sent({ id: 1n }, {}, { soapHeaders })).body).toContain(header('client'));
    expect((await sent({ id: 1n }, { Session: { key: 'call' } }, { soapHeaders })).body).toContain(header('call'));
  });

  test('has undeclared SOAP headers and HTTP headers', async () => {
    const trace = Object.assign(new AnyElement('Trace', 'urn:t'), { children: ['a<b'] });
    const { body, headers } = await sent(
      { id: 1n },
      { otherHeaders: [trace] },
      { httpHeaders: { soapaction: 'x', a: 'b' } },
    );
    expect(body).toContain('<Trace xmlns="urn:t">a&lt;b</Trace>');
    expect([headers.get('soapaction'), headers.get('a')]).toEqual(['x', 'b']);
  });

  test('writes xsi:type for a subclass, exact numbers and nil', async () => {
    const pet = build(Dog, { name: 'Rex', age: 3 });
    const { body } = await sent(build(Put, { id: 9007199254740993n, price: '12345678901234567.89', note: null, pet }));
    expect(body).toMatch(/<id>9007199254740993<\/id><price>12345678901234567.89<\/price><note [^>]*nil="true"\/>/);
    expect(body).toMatch(/<pet [^>]*xsi:type="(\w+:)?Dog"/);
  });

  test.each([
    [{}, {}, 'missing-field'],
    [{ idd: 1n }, {}, 'unknown-content'],
    [{ id: 1n, addr: { city: 'Oslo', country: 'NO' } }, {}, 'unknown-content'],
    [{ id: 'one' }, {}, 'invalid-value'],
    [{ id: 1n }, { Sesion: { key: 'k' } }, 'invalid-argument'],
  ])('that is wrong is not sent: %o %o', async (input, options, code) => {
    const { client, requests } = mocked(ports.P11, OK);
    expect(await rejection(client.Put(input, options))).toMatchObject({ code });
    expect(requests).toEqual([]);
  });

  test('a mistake in the port or the options is found when the client is made', () => {
    expect(() => createClient(ports)).toThrow('ports.P11');
    expect(() => createClient(ports.P11, { timeOut: 5 })).toThrow('"timeout"');
    expect(() => createClient(ports.P11, { timeout: '5s' })).toThrow('a number');
    expect(() => createClient(ports.P11, { soapHeaders: { Nope: {} } })).toThrow('"Nope"');
    expect(() => createClient({ ...ports.P11, url: undefined })).toThrow('option url');
  });
});

describe('a reply', () => {
  test('has a list for one item and for several, in order', async () => {
    const items = async (content) =>
      Object.values(await read(`<id>1</id>${content}`)).find((value) => value?.[0]?.name);
    expect(await items('<hit>a</hit>')).toEqual([{ name: 'hit', value: 'a' }]);
    const names = (await items('<hit>a</hit><miss>b</miss><hit>c</hit>')).map(({ name, value }) => name + value);
    expect(names).toEqual(['hita', 'missb', 'hitc']);
  });

  test('keeps numbers, offsets, nil and subtypes', async () => {
    const result = await read(`<id>9007199254740993</id><price>12345678901234567.89</price><day>2026-03-01+01:00</day>
      <at>2026-03-01T10:00:00</at><note xsi:nil="true"/><pet xsi:type="Dog"><name>Rex</name><age>3</age></pet>`);
    expect(result).toMatchObject({ id: 9007199254740993n, price: '12345678901234567.89', note: null });
    expect([result.day.offset, result.at.offset]).toEqual([60, undefined]);
    expect(result.pet).toBeInstanceOf(Dog);
  });

  test('that has more than the WSDL says is read, with a warning for what is passed over', async () => {
    const warnings = [];
    const content =
      '<id>1</id><id>2</id><colour a="1">red</colour><pet xsi:type="Cat"><name>Tom</name><lives>9</lives></pet>';
    const result = await read(content, { onWarning: ({ code }) => warnings.push(code) });
    expect(result).toMatchObject({ id: 1n, pet: { name: 'Tom' } });
    expect(warnings).toEqual(['wrong-count', 'unknown-content', 'unknown-type', 'unknown-content']);
  });

  test('that has a new value of an enumeration keeps it, with a warning', async () => {
    const parcel = `<number>1</number><status>lost</status><grams>1</grams><price>1</price>
      <booked>2026-03-01T10:00:00Z</booked><to><street/><city/></to>`;
    const xml = envelope(`<TrackResponse xmlns="urn:example:parcels"><parcel>${parcel}</parcel></TrackResponse>`);
    const onWarning = vi.fn();
    expect((await mocked(parcels.ParcelsPort, xml, { onWarning }).client.Track({ number: 1n })).parcel.status).toBe(
      'lost',
    );
    expect(onWarning.mock.calls).toMatchObject([[{ code: 'invalid-value', field: 'Parcel.status' }]]);
    const { client } = mocked(parcels.ParcelsPort, xml.replace('<grams>1', '<grams>x'));
    expect(await rejection(client.Track({ number: 1n }))).toMatchObject({ code: 'invalid-value' });
  });

  test('that lacks a required value is a located error, unless onError says to warn', async () => {
    expect(await rejection(read(''))).toMatchObject({ code: 'missing-field', path: '/s:Envelope/s:Body/PutResponse' });
    expect(await read('<tag>a</tag>', { onError: 'warn' })).toMatchObject({ tag: ['a'] });
  });

  test.each([
    ['lacks a value', ''],
    ['has a nil value', '<id xsi:nil="true"/>'],
    ['has a value in another namespace', '<id xmlns="">1</id>'],
  ])('that %s brings no advice to edit the generated class', async (_, content) => {
    const error = await rejection(read(content));
    expect(error.advice).toBe("To get the rest of the reply, pass onError: 'warn' to createClient.");
    const items = mocked(ports.P11, reply(content)).client.Put.each('tag', { id: 1n });
    expect((await rejection(items[Symbol.asyncIterator]().next())).advice).toBe(error.advice);
    const warnings = [];
    await read(content, { onError: 'warn', onWarning: ({ message }) => warnings.push(message) });
    expect(warnings.map((message) => `${message} ${error.advice}`)).toContain(error.reason);
  });

  test('that is cut short brings no advice to set a mode, which a client lacks', async () => {
    const { client } = mocked(ports.P11, OK.replace('</s:Envelope>', ''));
    expect((await rejection(client.Put({ id: 1n }))).message).not.toContain('mode');
  });

  test.each([
    ['another element', envelope('<Other xmlns="urn:shop"><id>1</id></Other>'), 'wrong-root'],
    ['an empty body', envelope(''), 'wrong-root'],
    ['no end', OK.replace('</s:Envelope>', ''), 'truncated'],
    ['a DOCTYPE', `<!DOCTYPE a [<!ENTITY e "1">]>${reply('<id>&e;</id>')}`, 'not-an-envelope'],
  ])('with %s is refused', async (_, xml, code) => {
    expect(await rejection(mocked(ports.P11, xml).client.Put({ id: 1n }))).toMatchObject({ code });
  });

  test('is decoded by the charset of its media type', async () => {
    const bytes = Buffer.from(reply('<id>1</id><note>Tromsø</note>'), 'latin1');
    const seen = [];
    const respond = () => xmlResponse(bytes, 200, 'text/xml; charset=ISO-8859-1');
    const { client } = mocked(ports.P11, respond, { onReceive: (xml) => seen.push(xml) });
    expect((await client.Put({ id: 1n })).note).toBe('Tromsø');
    expect(seen[0]).toContain('Tromsø');
  });

  test('that was read can be sent again', async () => {
    const result = await read('<id>5</id><pet xsi:type="Dog"><name>Rex</name><age>3</age></pet>');
    expect((await sent(result)).body).toMatch(/<Put [^>]*><id>5<\/id><pet [^>]*type="(\w+:)?Dog"/);
  });

  test('that is sent again has its repeated choice in order, and nothing that the WSDL lacks', async () => {
    const result = await read('<id>5</id><colour>red</colour><hit>a</hit><miss>b</miss><hit>c</hit>');
    expect((await sent(result)).body).toContain('<id>5</id><hit>a</hit><miss>b</miss><hit>c</hit></Put>');
  });

  test.each([502, 200])(
    "that is a proxy's page with status %i gives the status and the start of the body",
    async (status) => {
      const page = `<!DOCTYPE html><html><body><h1>Bad Gateway</h1><br>${'x'.repeat(10_000)}`;
      const error = await rejection(
        mocked(ports.P11, () => xmlResponse(page, status, 'text/html')).client.Put({ id: 1n }),
      );
      expect(error).toBeInstanceOf(SoapReplyError);
      expect(error).toBeInstanceOf(XmlError);
      expect(error).toMatchObject({ status, body: page.slice(0, 2000) });
      expect(error.message).toMatch(new RegExp(`${status}.*Bad Gateway`));
      expect(error.message.length).toBeLessThan(500);
    },
  );

  test('that is a redirect is not followed', async () => {
    const moved = (init) => new Response(init.redirect, { status: 301, headers: { location: 'http://127.0.0.1/new' } });
    const error = await rejection(mocked(ports.P11, moved).client.Put({ id: 1n }));
    expect(error).toMatchObject({ status: 301, body: 'manual', advice: expect.stringContaining('/new') });
  });

  test('that is an empty 202 ends a one-way call, and no other', async () => {
    const accepted = () => new Response(null, { status: 202 });
    expect(await mocked(rpc.Literal, accepted).client.log({ line: 'a' })).toBeUndefined();
    expect(await rejection(mocked(ports.P11, accepted).client.Put({ id: 1n }))).toMatchObject({ status: 202 });
    const failing = mocked(rpc.Literal, () => new Response(null, { status: 500 }));
    expect(await rejection(failing.client.log({ line: 'a' }))).toMatchObject({ status: 500 });
  });
});

describe('a fault', () => {
  const faultOf = (xml, port = ports.P11, status = 500) =>
    rejection(mocked(port, () => xmlResponse(xml, status)).client.Put({ id: 1n }));
  const fault = (detail, code = 's:Client') =>
    envelope(
      `<s:Fault><faultcode xmlns:x="urn:x">${code}</faultcode><faultstring>Sold out</faultstring><detail>${detail}</detail></s:Fault>`,
    );

  test.each([500, 200])('with status %i has its declared detail', async (status) => {
    const error = await faultOf(fault('<trace/><NoStock xmlns="urn:shop"><left>0</left></NoStock>'), ports.P11, status);
    expect(error).toBeInstanceOf(SoapFault);
    expect(error).toMatchObject({ code: 'Client', message: 'Sold out', status, detail: { left: 0 } });
    expect(error.detail).toBeInstanceOf(NoStock);
    expect(error.details[1].localName).toBe('trace');
  });

  test('whose detail is in the wrong namespace still has its class', async () => {
    expect((await faultOf(fault('<NoStock><left>0</left></NoStock>'))).detail).toEqual(build(NoStock, { left: 0 }));
  });

  test.each([
    ['is undeclared', '<Other>why</Other>'],
    ['breaks its schema', '<NoStock xmlns="urn:shop"><left>why</left></NoStock>'],
    ['is text', 'why'],
  ])('whose detail %s has it as an AnyElement', async (_, detail) => {
    const error = await faultOf(fault(detail, 'x:Closed'));
    expect(error).toMatchObject({ code: 'Closed', codeNamespace: 'urn:x' });
    expect(error.detail).toBeInstanceOf(AnyElement);
    expect(error.detail.text).toBe('why');
  });

  test('of SOAP 1.2 has its subcodes and its reason in English', async () => {
    const body = `<s:Fault xmlns:x="urn:x"><s:Code><s:Value>s:Sender</s:Value><s:Subcode><s:Value>x:A</s:Value>
      <s:Subcode><s:Value>x:B</s:Value></s:Subcode></s:Subcode></s:Code>
      <s:Reason><s:Text xml:lang="nb">Utsolgt</s:Text><s:Text xml:lang="en">Sold out</s:Text></s:Reason>
      <s:Detail><NoStock xmlns="urn:shop"><left>0</left></NoStock></s:Detail></s:Fault>`;
    expect(await faultOf(envelope(body, '', SOAP_12), ports.P12, 400)).toMatchObject({
      code: 'Client',
      reason: 'Sold out',
      subcodes: [{ namespace: 'urn:x', localName: 'A' }, { localName: 'B' }],
      detail: { left: 0 },
    });
  });
});

describe('limits', () => {
  const never = () => new Promise(() => {});
  function endless(text) {
    const state = { cancel: vi.fn() };
    const pull = (controller) => (text ? controller.enqueue(Buffer.from(text)) : never());
    state.respond = () => xmlResponse(new ReadableStream({ pull, cancel: state.cancel }));
    return state;
  }

  test('the time limit holds before the headers and after them, and nothing is retried', async () => {
    const stalled = endless('');
    for (const respond of [never, stalled.respond]) {
      const { client, requests } = mocked(ports.P11, respond, { timeout: 20 });
      expect(await rejection(client.Put({ id: 1n }))).toMatchObject({
        code: 'aborted',
        cause: { name: 'TimeoutError' },
      });
      expect(requests).toHaveLength(1);
    }
    expect(stalled.cancel).toHaveBeenCalled();
  });

  test('the size limit ends an endless reply', async () => {
    const flood = endless('<a>'.repeat(100));
    const { client } = mocked(ports.P11, flood.respond, { maxBytes: 10_000 });
    expect(await rejection(client.Put({ id: 1n }))).toMatchObject({ code: 'limit-exceeded' });
    expect(flood.cancel).toHaveBeenCalled();
  });

  test('a signal ends a call, and one that has fired sends nothing', async () => {
    const { client, requests } = mocked(ports.P11, never);
    expect(await rejection(client.Put({ id: 1n }, { signal: AbortSignal.abort('why') }))).toMatchObject({
      cause: 'why',
    });
    expect(requests).toEqual([]);
    expect(await rejection(client.Put({ id: 1n }, { signal: AbortSignal.timeout(5) }))).toMatchObject({
      code: 'aborted',
    });
  });

  test('a failed connection names the address, without its secrets', async () => {
    const refuse = () => Promise.reject(new TypeError('fetch failed', { cause: new Error('ECONNREFUSED') }));
    const error = await rejection(mocked(ports.P11, refuse, { url: `${url}?key=secret` }).client.Put({ id: 1n }));
    expect(error).toMatchObject({ code: 'source-failed', message: `The request to ${url} failed: ECONNREFUSED` });
  });
});

test('hooks see the envelopes, and a string that they return takes their place', async () => {
  const { client, requests } = mocked(ports.P11, OK, {
    onSend: async (xml, { operation }) => xml.replace('<soap:Body>', `<soap:Body id="${operation}">`),
    onReceive: (xml) => xml.replace('>1<', '>2<'),
  });
  expect((await client.Put({ id: 1n })).id).toBe(2n);
  expect(requests[0].body).toContain('<soap:Body id="Put">');
});

describe('a list that is streamed', () => {
  const [head, tail] = reply('<id>1</id>|', '<Left xmlns="urn:x">9</Left>').split('|');
  async function all(items) {
    const list = [];
    for await (const item of items) list.push(item);
    return list;
  }

  test('gives items before the reply ends, under limits for each item, and leaving the loop cancels it', async () => {
    let count = 0;
    const cancel = vi.fn();
    const body = new ReadableStream({
      pull: (controller) => controller.enqueue(Buffer.from(count++ === 0 ? head : `<tag>${count}</tag>`)),
      cancel,
    });
    const { client } = mocked(ports.P11, () => xmlResponse(body), { maxBytes: 1000, timeout: 150 });
    const headers = [];
    let taken = 0;
    for await (const _ of client.Put.each('tag', { id: 1n }, { onHeaders: (_, others) => headers.push(...others) })) {
      if (taken === 0) await new Promise((resolve) => setTimeout(resolve, 200));
      if (++taken === 500) break;
    }
    expect([taken, cancel.mock.calls.length, headers[0].text]).toEqual([500, 1, '9']);
    expect(count).toBeLessThan(520);
  });

  test('is the same in pieces of one byte, and when a hook makes it be read whole', async () => {
    const xml = `${head}<tag>a</tag><tag>é</tag>${tail}`;
    const bytes = () => xmlResponse(ReadableStream.from([...Buffer.from(xml)].map((byte) => Uint8Array.of(byte))));
    expect(await all(mocked(ports.P11, bytes).client.Put.each('tag', { id: 1n }))).toEqual(['a', 'é']);
    const { client } = mocked(ports.P11, xml, { onReceive: (text) => text.replace('é', 'b') });
    expect(await all(client.Put.each('tag', { id: 1n }))).toEqual(['a', 'b']);
  });

  test.each([
    [envelope('<s:Fault><faultcode>s:Server</faultcode><faultstring>No</faultstring></s:Fault>'), { code: 'Server' }],
    ['<html>', { code: 'not-an-envelope', status: 200 }],
    [`${head}<tag>a</tag>`, { code: 'truncated' }],
  ])('throws what a call would', async (xml, expected) => {
    expect(await rejection(all(mocked(ports.P11, xml).client.Put.each('tag', { id: 1n })))).toMatchObject(expected);
  });

  test('gives no warning for the headers around it', async () => {
    const header = '<Quota xmlns="urn:example:parcels" s:mustUnderstand="1"><callsLeft>1</callsLeft></Quota>';
    const xml = envelope('<ListResponse xmlns="urn:example:parcels"/>', header);
    const [onWarning, onHeaders] = [vi.fn(), vi.fn()];
    const { client } = mocked(parcels.ParcelsPort, xml, { onWarning });
    await client.List.each('parcel', {}, { onHeaders }).next();
    await client.List({}, { onHeaders });
    expect([onWarning.mock.calls, onHeaders.mock.calls.length]).toEqual([[], 2]);
  });

  test('must be a list, or nothing is sent', async () => {
    const { client, requests } = mocked(ports.P11, OK);
    expect((await rejection(all(client.Put.each('id', { id: 1n })))).message).toContain("It has 'tag'");
    expect(requests).toEqual([]);
  });
});
