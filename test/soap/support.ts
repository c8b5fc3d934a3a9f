import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generate } from 'xmlbind/codegen';
import { createClient, createHandler } from 'xmlbind/soap';
import { scratch } from '../support/scratch.js';

export const SOAP_11 = 'http://schemas.xmlsoap.org/soap/envelope/';
export const SOAP_12 = 'http://www.w3.org/2003/05/soap-envelope';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** No test opens it: each has a `fetch` of its own. */
export const url = 'http://127.0.0.1/mock';

export const wsdlPath = (name) => fileURLToPath(new URL(`wsdl/${name}.wsdl`, import.meta.url));

export { scratch };

let count = 0;

/** Generates from a WSDL, and gives what the index exports, with `load` for the other modules and the warnings. */
export async function generated(paths, options = {}) {
  const out = join(scratch, `out-${count++}`);
  const warnings = [];
  await generate(paths, { out, decorators: false, onWarning: (warning) => warnings.push(warning), ...options });
  const load = (name) => import(join(out, `${name}.ts`));
  return { ...(await load('index')), load, warnings };
}

export const envelope = (body, header = '', namespace = SOAP_11) =>
  `<s:Envelope xmlns:s="${namespace}" ${XSI}>${header && `<s:Header>${header}</s:Header>`}<s:Body>${body}</s:Body></s:Envelope>`;

export const xmlResponse = (body, status = 200, type = 'text/xml') =>
  new Response(body, { status, headers: { 'content-type': type } });

/** A client whose `fetch` records each request and gives `reply`: an envelope, or a function that gives a response. */
export function mocked(port, reply, options = {}) {
  const requests = [];
  const fetch = async (_, init) => {
    requests.push({ body: init.body, headers: new Headers(init.headers) });
    return typeof reply === 'function' ? reply(init) : xmlResponse(reply);
  };
  return { client: createClient(port, { url, fetch, ...options }), requests };
}

/** A client that is joined to a handler. `exchanges` has the text of what passed between them. */
export function joined(port, methods, clientOptions = {}, handlerOptions = {}) {
  const handle = createHandler(port, methods, handlerOptions);
  const exchanges = [];
  const fetch = async (address, init) => {
    const request = new Request(address, init);
    const sent = await request.clone().text();
    const response = await handle(request);
    exchanges.push({ sent, request, received: await response.clone().text(), response });
    return response;
  };
  return { client: createClient(port, { url, fetch, ...clientOptions }), exchanges, handle };
}

/** Posts to a handler. */
export async function post(handle, body, headers = {}) {
  const response = await handle(
    new Request(url, { method: 'POST', body, headers: { 'content-type': 'text/xml', ...headers } }),
  );
  return { status: response.status, text: await response.text(), headers: response.headers };
}

export const rejection = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a rejection, but got ${String(value)}.`)),
    (error) => error,
  );
