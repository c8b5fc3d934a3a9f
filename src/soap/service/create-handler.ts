import { XmlError } from '../../engine/index.js';
import { checkCallback, intendedName, optionsCheck, quote } from '../../engine/internal.js';
import { checkLimit, checkPort } from '../options.js';
import type { SoapPort } from '../port.js';
import { Authenticator } from './authenticator.js';
import { Invocation, type Service } from './invocation.js';
import type { SoapHandlerOptions, SoapService } from './options.js';
import { serveWsdl } from './serve-wsdl.js';

const checkNames = /* @__PURE__ */ optionsCheck(
  'wsdl url maxBytes authenticate understands mtom schema onSend onReceive onWarning onInternalError',
);

/**
 * Makes the HTTP handler of a generated port. It never rejects: bad input gets a client fault, and any error but a
 * `SoapFault` gets a server fault that tells nothing of it. An operation with no method gets a server fault too.
 *
 * ```ts
 * const handle = createHandler(ports.ShopPort, { Put: ({ id }) => ({ id }) });
 * const response = await handle(request);
 * ```
 */
export function createHandler<Port extends SoapPort>(
  port: Port,
  methods: Partial<SoapService<NoInfer<Port>>>,
  options: SoapHandlerOptions = {},
): (request: Request) => Promise<Response> {
  checkPort(port);
  checkMethods(port, methods);
  checkNames(options);
  checkLimit('maxBytes', options.maxBytes);
  for (const name of ['authenticate', 'onSend', 'onReceive', 'onWarning', 'onInternalError'] as const) {
    checkCallback(name, options[name]);
  }
  const { authenticate, wsdl, url } = options;
  const documents = typeof wsdl === 'string' ? [{ text: wsdl }] : wsdl;
  const service: Service = { port, methods, options, authenticator: authenticate && new Authenticator(authenticate) };

  return async (request) => {
    const invocation = new Invocation(service, request);
    if (request.method === 'POST') return invocation.respond();
    if (documents && (request.method === 'GET' || request.method === 'HEAD')) {
      try {
        return serveWsdl(documents, port.name, new URL(request.url), url);
      } catch (thrown) {
        return invocation.fail(thrown);
      }
    }
    const allow = documents ? 'GET, HEAD, POST' : 'POST';
    return new Response('Send SOAP requests with POST.', { status: 405, headers: { allow } });
  };
}

function checkMethods({ operations }: SoapPort, methods: unknown): void {
  if (typeof methods !== 'object' || methods === null) {
    throw new XmlError('invalid-argument', 'Expected an object that has a method for each operation.');
  }
  const absent = Object.keys(operations).filter((name) => !(name in methods));
  for (const [key, method] of Object.entries(methods)) {
    if (typeof method !== 'function' || Object.hasOwn(operations, key)) continue;
    const meant = intendedName(key, absent);
    if (meant) throw new XmlError('invalid-argument', `There is no operation ${quote(key)}. Did you mean "${meant}"?`);
  }
}
