import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { build, XmlError } from 'xmlbind';
import { createHandler, SoapFault } from 'xmlbind/soap';
import { envelope, generated, joined, post, rejection, SOAP_11, SOAP_12, url, wsdlPath } from './support.js';

const { ports, NoStock, load } = await generated(wsdlPath('shop'));
const { ports: rpc } = await generated(wsdlPath('tracker'));

const echo = { Put: (input) => input };
const put = (content = '<id>1</id>') => `<Put xmlns="urn:shop">${content}</Put>`;
const handle = createHandler(ports.P11, echo);

describe.each(['P11', 'P12'])('on the port %s', (name) => {
  const port = ports[name];

  test('a value goes there and back', async () => {
    const input = {
      id: 9007199254740993n,
      note: null,
      tag: ['a', '<b>'],
      addr: { city: 'Oslo' },
      file: Uint8Array.of(0, 255),
    };
    expect(await joined(port, echo).client.Put(input)).toMatchObject(input);
  });

  test('a fault goes back with its detail, and with the status of its version', async () => {
    const Put = () =>
      Promise.reject(new SoapFault('Sold <out>', { code: 'Client', detail: build(NoStock, { left: 0 }) }));
    const error = await rejection(joined(port, { Put }).client.Put({ id: 1n }));
    expect(error).toMatchObject({ code: 'Client', reason: 'Sold <out>', status: name === 'P11' ? 500 : 400 });
    expect(error.detail).toEqual(build(NoStock, { left: 0 }));
  });

  test("a code of the service's own is the code in 1.1, and a subcode in 1.2", async () => {
    const code = { namespace: 'urn:x', localName: 'Closed' };
    const Put = () => Promise.reject(new SoapFault('Closed', { code }));
    const expected = name === 'P11' ? { code: 'Closed', codeNamespace: 'urn:x' } : { code: 'Client', subcodes: [code] };
    expect(await rejection(joined(port, { Put }).client.Put({ id: 1n }))).toMatchObject(expected);
  });

  test.each([
    ['an error', () => Promise.reject(new Error('secret'))],
    ['an XmlError', () => Promise.reject(new XmlError('invalid-value', 'secret'))],
    ["another service's fault", () => Promise.reject(Object.assign(new SoapFault('secret'), { status: 500 }))],
    ['a reply that cannot be written', () => ({ id: 'secret' })],
    ['a fault that cannot be written', () => Promise.reject(new SoapFault('secret', { detail: { secret: 1 } }))],
  ])('%s is logged, and not shown', async (_, Put) => {
    const onInternalError = vi.fn();
    const { client, exchanges } = joined(port, { Put }, {}, { onInternalError });
    expect(await rejection(client.Put({ id: 1n }))).toMatchObject({ code: 'Server', status: 500 });
    expect(exchanges[0].received).not.toMatch(/secret|\.ts/);
    expect(onInternalError).toHaveBeenCalledOnce();
  });
});

test('a method gets the declared header, the request and its own `this`', async () => {
  class Shop {
    prefix = 'key ';
    Put({ id }, { Session, request, signal }) {
      return { id, note: `${this.prefix}${Session.key} ${request.method} ${signal.aborted}` };
    }
  }
  const { note } = await joined(ports.P11, new Shop()).client.Put({ id: 1n }, { Session: { key: 'k' } });
  expect(note).toBe('key k POST false');
});

test('the reply to a request with WS-Addressing relates to it', async () => {
  const { client, exchanges } = joined(ports.P12, echo);
  await client.Put({ id: 1n });
  const [id] = /urn:uuid:[^<]+/.exec(exchanges[0].sent);
  expect(exchanges[0].received).toMatch(new RegExp(`>urn:shop/PutResponse</wsa:Action><wsa:RelatesTo[^>]*>${id}<`));
});

test('a one-way operation is answered with an empty 202', async () => {
  const log = vi.fn();
  const { client, exchanges } = joined(rpc.Literal, { log });
  await client.log({ line: 'a' });
  expect([log.mock.calls[0][0].line, exchanges[0].response.status, exchanges[0].received]).toEqual(['a', 202, '']);
});

describe('routing', () => {
  const add = envelope('<t:add xmlns:t="urn:tracker"><a>1</a><b>2</b></t:add>');
  const sums = createHandler(rpc.Literal, { add: ({ a, b }) => ({ sum: a + b }) });

  test.each([{}, { soapaction: '""' }, { soapaction: '"add"' }, { soapaction: 'unheard-of' }])(
    "goes by the body's element with %o",
    async (headers) => expect((await post(sums, add, headers)).text).toContain('>3</sum>'),
  );

  test('goes by the action where operations share an element', async () => {
    const { Put } = ports.P11.operations;
    const port = {
      ...ports.P11,
      operations: { Put, Again: { ...Put, action: 'again', input: { ...Put.input, action: 'again' } } },
    };
    const both = createHandler(port, { Put: () => ({ id: 1n }), Again: () => ({ id: 2n }) });
    expect((await post(both, envelope(put()), { soapaction: '"again"' })).text).toContain('<id>2</id>');
    expect((await post(both, envelope(put()))).text).toContain('Several operations');
  });

  test("refuses one operation's body under another's action", async () => {
    expect((await post(sums, add, { soapaction: '"log"' })).text).toMatch(/soap:Client.*"log" does not take/);
  });

  test('an operation with no method is a server fault, and a misspelt method an error', async () => {
    const log = envelope('<t:log xmlns:t="urn:tracker"><line/></t:log>');
    expect((await post(sums, log)).text).toMatch(/soap:Server.*not implemented/);
    expect(() => createHandler(ports.P11, { put() {} })).toThrow('Did you mean "Put"');
  });
});

describe('bad input gets a client fault, and no method runs', () => {
  const Put = vi.fn();
  const strict = createHandler(ports.P11, { Put }, { maxBytes: 2000 });
  test.each([
    [envelope(put('\n<id>one</id>')), /Cannot read "one".*line 2, column \d+, \/s:Envelope\/s:Body\/Put\/id/],
    [envelope(put('')), /Put\.id.*line 1/],
    [envelope(put('<id>1</id><id>2</id>')), /Put\/id\[2\]/],
    [envelope(put(), '\n\n<Session xmlns="urn:shop"/>'), /key.*line 3.*s:Header\/Session/],
    [envelope('<Put/>'), /No operation takes the element Put\. Expected \[urn:shop\]Put/],
    [envelope(put()).slice(0, -5), /line 1/],
    [`<!DOCTYPE a [<!ENTITY e "1">]>${envelope(put('<id>&e;</id>'))}`, /must not have a DOCTYPE/],
    [put(), /Expected a SOAP Envelope/],
    [`<s:Envelope xmlns:s="${SOAP_11}"/>`, /Expected the envelope's Body/],
    ['', /empty/],
  ])('%s', async (xml, reason) => {
    const { status, text } = await post(strict, xml);
    expect([status, /<faultcode>(.*?)</.exec(text)[1]]).toEqual([500, 'soap:Client']);
    expect(text).toMatch(reason);
    expect(text).not.toMatch(/optional: true|@Xml/);
    expect(Put).not.toHaveBeenCalled();
  });

  test('and HTTP has its own statuses', async () => {
    expect((await post(strict, envelope(put(' '.repeat(3000))))).status).toBe(413);
    expect((await post(strict, '{}', { 'content-type': 'application/json' })).status).toBe(415);
    expect((await strict(new Request(url))).status).toBe(405);
  });
});

test('with a schema, a request and a reply are validated, and a client validates too', async () => {
  const { schema } = await load('schema');
  const checking = createHandler(ports.P11, echo, { schema });
  const disordered = envelope(put('<tag>a</tag><id>1</id>'));
  expect((await post(handle, disordered)).status).toBe(200);
  expect((await post(checking, disordered)).text).toMatch(/soap:Client.*tag.*line 1/);
  const typed = put('<id>1</id><pet xsi:type="Dog"><name>Rex</name><age>3</age></pet>');
  expect((await post(checking, envelope(typed))).status).toBe(200);

  const onReceive = (xml) => xml.replace('</id>', '</id><extra/>');
  const { client } = joined(ports.P11, echo, { schema, onReceive });
  expect((await rejection(client.Put({ id: 1n }))).message).toContain('extra');
});

test('the other version gets VersionMismatch, in SOAP 1.1', async () => {
  const old = await post(createHandler(ports.P12, echo), envelope(put()));
  expect(old.text).toMatch(/SupportedEnvelope.*<faultcode>soap:VersionMismatch/);
  expect((await post(handle, envelope(put(), '', SOAP_12))).text).toContain('<faultcode>soap:VersionMismatch');
});

describe('mustUnderstand', () => {
  const header = (attributes) => `<x:Lock xmlns:x="urn:x" ${attributes}>7</x:Lock>`;
  const withHeader = (attributes) => envelope(put(), header(attributes));

  test('is a fault on an unknown header', async () => {
    expect((await post(handle, withHeader('s:mustUnderstand="1"'))).text).toMatch(/soap:MustUnderstand.*\[urn:x\]Lock/);
    const xml = envelope(put(), header('s:mustUnderstand="true"'), SOAP_12);
    const { text } = await post(createHandler(ports.P12, echo), xml);
    expect(text).toMatch(/NotUnderstood [^>]*"urn:x"[^>]*qname="\w+:Lock".*soap:MustUnderstand/);
  });

  test.each([
    withHeader('s:mustUnderstand="0"'),
    withHeader('s:mustUnderstand="1" s:actor="urn:another"'),
    envelope(put(), '<Session xmlns="urn:shop" s:mustUnderstand="1"><key>k</key></Session>'),
  ])('is no fault in %s', async (xml) => expect((await post(handle, xml)).status).toBe(200));

  test('is met by the option understands', async () => {
    const Put = (_, { otherHeaders }) => ({ id: BigInt(otherHeaders[0].text) });
    const knowing = createHandler(ports.P11, { Put }, { understands: ['[urn:x]Lock'] });
    expect((await post(knowing, withHeader('s:mustUnderstand="1"'))).text).toContain('<id>7</id>');
  });
});

describe('WS-Security', () => {
  const methods = { Put: ({ id }, { caller }) => ({ id, note: caller }) };
  const authenticate = (token) => token.matches({ ops: 'sésame' }[token.username]);
  const secured = (security) => joined(ports.P11, methods, { security }, { authenticate });
  const textOf = (xml, name) => new RegExp(`:${name}\\b[^>]*>([^<]+)<`).exec(xml)[1];

  test.each([false, true])('with digest %s, only the right password is let in', async (digest) => {
    expect((await secured({ username: 'ops', password: 'sésame', digest }).client.Put({ id: 1n })).note).toBe('ops');
    for (const [username, password] of [
      ['ops', 'wrong'],
      ['nobody', 'undefined'],
      ['nobody', ''],
    ]) {
      const error = await rejection(secured({ username, password, digest }).client.Put({ id: 1n }));
      expect(error.code).toBe('FailedAuthentication');
    }
  });

  test('a digest follows the profile, hides the password, and is good once and for five minutes', async () => {
    const { client, exchanges, handle } = secured({ username: 'ops', password: 'sésame', digest: true });
    await client.Put({ id: 1n });
    const { sent } = exchanges[0];
    const hash = createHash('sha1')
      .update(textOf(sent, 'Nonce'), 'base64')
      .update(`${textOf(sent, 'Created')}sésame`);
    expect(textOf(sent, 'Password')).toBe(hash.digest('base64'));
    expect(Date.parse(textOf(sent, 'Expires')) - Date.parse(textOf(sent, 'Created'))).toBe(300_000);
    expect(sent).not.toContain('sésame');
    expect((await post(handle, sent)).text).toContain('FailedAuthentication');
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 301_000);
    expect((await post(secured().handle, sent)).text).toContain('MessageExpired');
    clock.mockRestore();
  });

  test('a token is required with authenticate, and not understood without it', async () => {
    expect((await rejection(secured().client.Put({ id: 1n }))).code).toBe('InvalidSecurity');
    const { client } = joined(ports.P11, methods, { security: { username: 'ops', password: 'a' } });
    expect((await rejection(client.Put({ id: 1n }))).code).toBe('MustUnderstand');
  });
});

describe('the WSDL', () => {
  test.each([
    ['as generated', async () => (await load('wsdl')).wsdl],
    ['as text', () => readFileSync(wsdlPath('shop'), 'utf8')],
  ])("%s is served with the handler's own port and address", async (_, wsdl) => {
    const response = await createHandler(ports.P12, echo, { wsdl: await wsdl() })(new Request(`${url}?wsdl`));
    const text = await response.text();
    expect(text).toContain(
      `<service name="Shop"><port name="P12" binding="a:B12"><s12:address location="${url}"/></port></service>`,
    );
    expect(text).toContain('<xs:complexType name="Dog">');
  });
});
