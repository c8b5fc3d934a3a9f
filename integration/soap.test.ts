// Our client against node-soap's server, and node-soap's client and zeep against our handler under Express. Every
// address is on loopback, and is given explicitly.
import { execFile, spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { toListener } from '../samples/soap/listener.js';
import { corpusPath, hasCorpus } from '../test/support/corpus.js';
import { checkout, sh } from './shell.js';

const { project } = inject('places');
const folder = join(project, 'soap');
const require = createRequire(join(folder, 'test.js'));
const { build } = require('xmlbind');
const { generate } = require('xmlbind/codegen');
const { createClient, createHandler, SoapFault } = require('xmlbind/soap');
const soap = require('soap');

const wsdlOf = (name) => checkout(`test/soap/wsdl/${name}.wsdl`);

async function load(wsdl, name) {
  await generate(wsdl, { out: join(folder, 'js', name), js: true });
  return { ...require(`./js/${name}/index.mjs`), ...require(`./js/${name}/wsdl.mjs`) };
}

const shop = await load(wsdlOf('shop'), 'shop');
const tracker = await load(wsdlOf('tracker'), 'tracker');

const servers = [];
async function listen(listener?) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return { server, base: `http://127.0.0.1:${server.address().port}` };
}
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

const rejection = (promise) => promise.then(expect.fail, (error) => error);
const FILE = Uint8Array.of(0, 255, 13, 10, 120);

describe("our client calls node-soap's server", () => {
  async function serve(name, port, methods, options = {}) {
    const { server, base } = await listen();
    const service = name === 'shop' ? 'Shop' : 'Tracker';
    // node-soap serves the first port that has the path.
    const xml = readFileSync(wsdlOf(name), 'utf8').replace(new RegExp(`<port name="(?!${port}").*?</port>`), '');
    const served = await new Promise((resolve, reject) => {
      const callback = (error, result) => (error ? reject(error) : resolve(result));
      soap.listen(server, { path: '/unused', services: { [service]: { [port]: methods } }, xml, callback, ...options });
    });
    return { served, url: `${base}/unused` };
  }

  test.each(['P11', 'P12'])('document/literal on %s, with a header and a fault', async (port) => {
    const Put = ({ id, tag, addr }, _, headers) => {
      if (tag.length > 0 && String(id) !== '0')
        return { id: '9007199254740993', note: `${addr.city} ${headers?.Session?.key}`, tag };
      const detail = { NoStock: { attributes: { xmlns: 'urn:shop' }, left: 0 } };
      const Fault =
        port === 'P11'
          ? { faultcode: 'soap:Client', faultstring: 'Sold out', detail, statusCode: 500 }
          : { Code: { Value: 'soap:Sender' }, Reason: { Text: 'Sold out' }, Detail: detail, statusCode: 400 };
      throw { Fault };
    };
    const { url } = await serve('shop', port, { Put }, { forceSoap12Headers: port === 'P12' });
    const client = createClient(shop.ports[port], { url });
    const headers = port === 'P11' ? { Session: { key: 'k' } } : {};
    expect(await client.Put({ id: 1n, addr: { city: 'Tromsø' }, tag: ['a', 'b'] }, headers)).toMatchObject({
      id: 9007199254740993n,
      note: `Tromsø ${headers.Session?.key}`,
      tag: ['a', 'b'],
    });
    const fault = await rejection(client.Put({ id: 0n, tag: ['a'] }));
    expect(fault).toMatchObject({ code: 'Client', reason: 'Sold out', detail: { left: 0 } });
    expect(fault.detail).toBeInstanceOf(shop.NoStock);
  });

  test('rpc/literal, and a one-way operation', async () => {
    const lines = [];
    const methods = { add: ({ a, b }) => ({ sum: Number(a) + Number(b) }), log: ({ line }) => void lines.push(line) };
    const client = createClient(tracker.ports.Literal, { url: (await serve('tracker', 'Literal', methods)).url });
    expect((await client.add({ a: 1, b: 2 })).sum).toBe(3);
    await client.log({ line: 'a' });
    expect(lines).toEqual(['a']);
  });

  test('rpc/encoded', async () => {
    const find = ({ text, labels }) => ({
      found: { item: labels.item.map((label, id) => ({ id, title: `${text.$value} ${label.$value}` })) },
    });
    const client = createClient(tracker.ports.Encoded, { url: (await serve('tracker', 'Encoded', { find })).url });
    const { found } = await client.find({ text: 'crash', labels: { item: ['ui', 'db'] } });
    expect(found.item).toMatchObject([
      { id: 0n, title: 'crash ui' },
      { id: 1n, title: 'crash db' },
    ]);
  });

  test('with a digest of the password', async () => {
    const { served, url } = await serve('shop', 'P11', { Put: () => ({ id: 1 }) });
    served.authenticate = ({ UsernameToken: { Nonce, Created, Password } }) =>
      Password.$value === soap.passwordDigest(Nonce.$value, Created, 'sesame');
    const call = (password) =>
      createClient(shop.ports.P11, { url, security: { username: 'ops', password, digest: true } }).Put({ id: 1n });
    expect((await call('sesame')).id).toBe(1n);
    expect(await rejection(call('wrong'))).toBeInstanceOf(SoapFault);
  });
});

describe('our handler, under Express', () => {
  let base;
  beforeAll(async () => {
    const Put = (input, { Session }) => {
      if (input.id === 0n)
        throw new SoapFault('Sold out', { code: 'Client', detail: build(shop.NoStock, { left: 0 }) });
      return { ...input, note: Session?.key ?? null };
    };
    const find = ({ text, labels }) => ({
      found: { item: [build(tracker.Bug, { id: 1n, title: text, severity: 2, labels })] },
    });
    const { wsdl } = shop;
    const handlers = {
      P11: createHandler(shop.ports.P11, { Put }, { wsdl }),
      P12: createHandler(shop.ports.P12, { Put }, { wsdl }),
      mtom: createHandler(shop.ports.P11, { Put }, { wsdl, mtom: true }),
      secured: createHandler(shop.ports.P11, { Put }, { wsdl, authenticate: (token) => token.matches('sesame') }),
      Literal: createHandler(
        tracker.ports.Literal,
        { add: ({ a, b }) => ({ sum: a + b }), log() {} },
        { wsdl: tracker.wsdl },
      ),
      Encoded: createHandler(tracker.ports.Encoded, { find }, { wsdl: tracker.wsdl }),
    };
    const app = require('express')();
    for (const [path, handle] of Object.entries(handlers)) app.all(`/${path}`, toListener(handle));
    ({ base } = await listen(app));
  });

  const peer = (path, options = {}) =>
    soap.createClientAsync(`${base}/${path}?wsdl`, { endpoint: `${base}/${path}`, disableCache: true, ...options });

  test.each(['P11', 'P12'])("answers node-soap's client on %s", async (port) => {
    const client = await peer(port, { forceSoap12Headers: port === 'P12' });
    if (port === 'P11') client.addSoapHeader({ Session: { key: 'k' } }, '', 'shop', 'urn:shop');
    const [reply] = await client.PutAsync({ id: 7, tag: ['a', 'b'] });
    expect([Number(reply.id), reply.tag, reply.note ?? null]).toEqual([7, ['a', 'b'], port === 'P11' ? 'k' : null]);
    expect(JSON.stringify((await rejection(client.PutAsync({ id: 0 }))).root)).toMatch(/Sold out.*NoStock.*"left":"?0/);
    expect((await rejection(client.PutAsync({ id: 'seven' }))).message).toMatch(/seven.*line 1/);
  });

  test("answers node-soap's remote procedure calls", async () => {
    expect((await (await peer('Literal')).addAsync({ a: 1, b: 2 }))[0]).toEqual({ sum: 3 });
    const [reply] = await (await peer('Encoded')).findAsync({ text: 'crash', labels: { item: ['ui', 'db'] } });
    expect(JSON.stringify(reply)).toMatch(/crash.*ui.*db/);
  });

  test.each(['PasswordText', 'PasswordDigest'])("checks node-soap's %s", async (passwordType) => {
    const client = await peer('secured');
    client.setSecurity(new soap.WSSecurity('ops', 'sesame', { passwordType, mustUnderstand: true }));
    await client.PutAsync({ id: 1 });
    client.setSecurity(new soap.WSSecurity('ops', 'wrong', { passwordType }));
    expect((await rejection(client.PutAsync({ id: 1 }))).message).toContain('FailedAuthentication');
  });

  test("reads node-soap's attachment, and sends one back", async () => {
    const client = await peer('mtom', { parseReponseAttachments: true });
    const file = { $xml: '<xop:Include xmlns:xop="http://www.w3.org/2004/08/xop/include" href="cid:one"/>' };
    const attachments = [
      { mimetype: 'application/octet-stream', contentId: 'one', name: 'one', body: Buffer.from(FILE) },
    ];
    await client.PutAsync({ id: 1, file }, { attachments });
    expect([...client.lastResponseAttachments.parts[0].body]).toEqual([...FILE]);
  });

  test('answers a request that is too large', async () => {
    const body = ReadableStream.from(Array.from({ length: 17 }, () => Buffer.alloc(1 << 16, ' ')));
    const response = await fetch(`${base}/P11`, {
      method: 'POST',
      body,
      duplex: 'half',
      headers: { 'content-type': 'text/xml' },
    });
    expect([response.status, await response.text()]).toEqual([413, expect.stringContaining('soap:Client')]);
  });

  // Debian's own interpreter is the one that sees python3-zeep.
  const python = ['/usr/bin/python3', 'python3'].find((each) => spawnSync(each, ['-c', 'import zeep']).status === 0);

  test.skipIf(!python && !process.env.CI)('answers zeep', async () => {
    const { stdout } = await promisify(execFile)(python ?? 'python3', [
      checkout('integration/soap/zeep-client.py'),
      base,
    ]);
    const echoed = ['9007199254740993', '12345678901234567.89', 'Tromsø', 3, ['a']];
    const refused = ['FailedAuthentication', expect.any(String), null];
    expect(JSON.parse(stdout)).toEqual({
      P11: [...echoed, 'k'],
      P12: [...echoed, null],
      'P11 fault': ['Client', 'Sold out', '0'],
      'P12 fault': ['Sender', 'Sold out', '0'],
      mtom: [...FILE],
      'sesame text': null,
      'sesame digest': null,
      'wrong text': refused,
      'wrong digest': refused,
      add: 3,
      log: null,
      find: [[1, 'crash', 2, ['ui', 'db']]],
    });
  });
});

test('xml-crypto signs in one hook and verifies in the other, attachments included', async () => {
  const { SignedXml } = require('xml-crypto');
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  cpSync(checkout('integration/soap/signing.ts'), join(folder, 'signing.ts'));
  const { signing } = await import(join(folder, 'signing.ts'));
  function onReceive(xml) {
    const signature = new SignedXml({ publicCert: publicKey });
    signature.loadSignature(/<Signature[\s\S]*<\/Signature>/.exec(xml)[0]);
    if (!signature.checkSignature(xml)) throw new SoapFault('Bad signature', { code: 'Client' });
  }
  const handle = createHandler(shop.ports.P11, { Put: (input) => input }, { onReceive, authenticate: () => true });
  const call = (onSend) => {
    const fetch = (url, init) => handle(new Request(url, init));
    const security = { username: 'ops', password: 'sesame' };
    return createClient(shop.ports.P11, { url: 'http://127.0.0.1/mock', fetch, onSend, security, mtom: true }).Put({
      id: 1n,
      file: FILE,
    });
  };
  expect((await call(signing(privateKey))).file).toEqual(FILE);
  expect((await rejection(call((xml) => signing(privateKey)(xml).replace('<id>1', '<id>2')))).reason).toBe(
    'Bad signature',
  );
});

/** Compiles a folder of the project strictly, with no output. */
function compile(name) {
  const strict = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUnusedLocals: true,
    noUncheckedIndexedAccess: true,
  };
  const compilerOptions = {
    ...strict,
    target: 'ES2022',
    module: 'NodeNext',
    types: [],
    noEmit: true,
    skipLibCheck: true,
  };
  writeFileSync(join(folder, name, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return sh('node ../../node_modules/typescript/bin/tsc', join(folder, name));
}

test('the compiler takes right calls and refuses wrong ones', async () => {
  for (const name of ['shop', 'tracker']) await generate(wsdlOf(name), { out: join(folder, 'types', name) });
  cpSync(checkout('integration/soap/types.ts'), join(folder, 'types/types.ts'));
  expect(await compile('types')).toBe('');
});

describe.skipIf(!hasCorpus)('the real services of the corpus', () => {
  const services = hasCorpus ? JSON.parse(readFileSync(corpusPath('wsdl/index.json'), 'utf8')) : [];
  const pathOf = (family, file) => corpusPath(`wsdl/${family}/${file}`);

  test('generate unedited, with every operation, and compile strictly', async () => {
    for (const { family, wsdl, operations } of services) {
      await generate(pathOf(family, wsdl), { out: join(folder, 'corpus', family) });
      // The ports for SOAP 1.1 and 1.2 share their operations. Those of two port types may share only a name.
      const code = readFileSync(join(folder, 'corpus', family, 'ports.ts'), 'utf8');
      const found = [...code.matchAll(/^ {6}(\S+): \{.*?input: \{\s*(?:element: (\w+))?/gms)];
      expect([family, new Set(found.map(([, name, input]) => `${name} ${input}`)).size]).toEqual([family, operations]);
    }
    expect(await compile('corpus')).toBe('');
  });

  test.each(services.filter(({ messages }) => messages.length > 0))(
    'the responses of $family read',
    async ({ family, wsdl, messages }) => {
      const [port] = Object.values((await load(pathOf(family, wsdl), family)).ports);
      for (const { file, operation } of messages) {
        const xml = readFileSync(pathOf(family, file));
        // Only the reply matters here, so the request is empty.
        const { output } = port.operations[operation];
        const options = { url: 'http://127.0.0.1/mock', fetch: () => new Response(xml), onWarning: expect.fail };
        const call = createClient({ ...port, operations: { call: { input: {}, output } } }, options).call();
        // These two are from an older version of the service, and lack elements that the WSDL requires.
        if (['describeGlobal', 'search'].includes(operation)) {
          expect(await rejection(call)).toMatchObject({ code: 'missing-field' });
          continue;
        }
        const reply = await call;
        expect(reply).toBeInstanceOf(output.element);
        expect(Object.values(reply).flat().length, file).toBeGreaterThan(0);
      }
    },
  );
});
