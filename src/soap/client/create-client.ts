import type { ItemAt } from '../../binding/internal.js';
import { XmlError } from '../../engine/index.js';
import { checkCallback, optionsCheck, quote } from '../../engine/internal.js';
import type { BodyLiteral } from '../literals.js';
import { checkLimit, checkPort } from '../options.js';
import type { BodyOf, OutputOf, SoapOperation, SoapPort } from '../port.js';
import { Call } from './call.js';
import type { SoapCallOptions, SoapClientOptions } from './options.js';
import { streamList } from './stream-list.js';

type Reply<Operation> = BodyOf<OutputOf<Operation>>;

/** The route itself if it leads to a list, and else the fields that it could start with. */
type ListRoute<Body, Route> = [ItemAt<Body, Route>] extends [never] ? `${keyof Body & string}.` : Route;

/** One operation of a client. */
export interface SoapMethod<Operation extends SoapOperation> {
  (input: BodyLiteral<Operation['input']>, options?: SoapCallOptions<Operation>): Promise<Reply<Operation>>;
  /**
   * Calls the operation, and hands out the items of one list in the reply as they arrive. A list in a nested object
   * is `'result.records'`. The request is sent when the loop starts.
   */
  each<const Route extends string>(
    list: Route & ListRoute<Reply<Operation>, Route>,
    input: BodyLiteral<Operation['input']>,
    options?: SoapCallOptions<Operation>,
  ): AsyncIterable<ItemAt<Reply<Operation>, Route>>;
}

/** The client of a port: a method for each operation. */
export type SoapClient<Port extends SoapPort> = Methods<Port['operations']>;

type Methods<Operations extends SoapPort['operations']> = {
  readonly [Name in keyof Operations]: SoapMethod<Operations[Name]>;
};

const checkNames = /* @__PURE__ */ optionsCheck(
  'url fetch timeout maxBytes soapHeaders httpHeaders security mtom addressing schema onSend onReceive onWarning onError',
);

/**
 * Makes a client for a generated port. A call sends one request, and is never retried.
 *
 * ```ts
 * const client = createClient(ports.ShopPort, { url: 'https://shop.example/soap' });
 * const { id } = await client.Put({ id: 7n });
 * ```
 */
export function createClient<Port extends SoapPort>(
  port: Port,
  options: SoapClientOptions<NoInfer<Port>> = {},
): SoapClient<Port> {
  const settings = options as SoapClientOptions;
  checkPort(port);
  checkClientOptions(port, settings);
  const methods = Object.keys(port.operations).map((name) => {
    const method = async (input: unknown, callOptions?: SoapCallOptions): Promise<unknown> => {
      const call = new Call(port, name, settings, callOptions);
      try {
        return await call.receive(await call.send(input));
      } finally {
        call.exchange.close();
      }
    };
    const each = (list: string, input: unknown, callOptions?: SoapCallOptions): AsyncIterable<unknown> =>
      streamList(() => new Call(port, name, settings, callOptions), list, input);
    return [name, Object.assign(method, { each })];
  });
  return Object.fromEntries(methods);
}

function checkClientOptions(port: SoapPort, options: SoapClientOptions): void {
  checkNames(options);
  const { url = port.url, fetch, security, soapHeaders } = options;
  for (const name of ['timeout', 'maxBytes'] as const) checkLimit(name, options[name]);
  for (const name of ['onSend', 'onReceive', 'onWarning'] as const) checkCallback(name, options[name]);
  if (!url) refuse('The WSDL gives this port no address. Pass the option url.');
  if (fetch !== undefined && typeof fetch !== 'function') refuse('The option fetch is a function like fetch.');
  if (security && (typeof security.username !== 'string' || typeof security.password !== 'string')) {
    refuse('The option security needs a username and a password, both strings.');
  }
  for (const key of Object.keys(soapHeaders ?? {})) {
    const isDeclared = Object.values(port.operations).some(({ input }) => Object.hasOwn(input.headers ?? {}, key));
    if (!isDeclared) refuse(`No operation declares the header ${quote(key)}. Send it in a call's otherHeaders.`);
  }
}

function refuse(reason: string): never {
  throw new XmlError('invalid-argument', reason);
}
