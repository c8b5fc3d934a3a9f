import type { AnyElement } from '../../binding/index.js';
import { XmlError } from '../../engine/index.js';
import { abridge, parameterOf, quote } from '../../engine/internal.js';
import { XmlRequestError } from '../../http/index.js';
import { blameClient, checkMediaType, RequestBody } from '../../http/internal.js';
import { SoapFault } from '../fault.js';
import { addressingHeader, addressingOf, replyAddressing } from '../headers/addressing.js';
import { rootNameOf } from '../message/class-names.js';
import { element, isSameName, isTrue, nameText, qualify, withAttribute, writeElements } from '../message/elements.js';
import { Envelope, openRoot, type ReceivedXml } from '../message/envelope.js';
import { MessageReader } from '../message/read-message.js';
import { standardCode, writeFault } from '../message/write-fault.js';
import { type WrittenMessage, writeEnvelope, writeMessage } from '../message/write-message.js';
import type { SoapOperation, SoapPort, SoapVersion } from '../port.js';
import { VERSIONS } from '../versions.js';
import { afterReceiving, beforeSending } from '../wire/hooks.js';
import { collect, isMultipart, pack, unpack } from '../wire/packet.js';
import { type Authenticator, isSecurityHeader } from './authenticator.js';
import type { SoapHandlerOptions } from './options.js';
import { route } from './router.js';

/** What all the requests to one handler share. */
export interface Service {
  readonly port: SoapPort;
  readonly methods: object;
  readonly options: SoapHandlerOptions;
  readonly authenticator: Authenticator | undefined;
}

const INTERNAL_ERROR = 'The service could not handle the request.';

/** One request to a handler, up to its response. */
export class Invocation {
  /** The version of the reply. */
  #version: SoapVersion;
  #name: string | undefined;
  #operation: SoapOperation | undefined;
  /** The request's headers that are meant for this node. */
  #headers: readonly AnyElement[] = [];
  /** The headers that tell more of a fault. */
  #faultHeaders: AnyElement[] = [];

  constructor(
    private readonly service: Service,
    private readonly request: Request,
  ) {
    this.#version = service.port.version;
  }

  async respond(): Promise<Response> {
    try {
      return await this.#invoke();
    } catch (thrown) {
      return this.fail(thrown);
    }
  }

  /** The response to an error. Only a fault that the service itself made is shown to the client. */
  async fail(thrown: unknown): Promise<Response> {
    try {
      if (thrown instanceof BadRequest) return await this.#sendFault(thrown, thrown.http);
      if (thrown instanceof SoapFault && thrown.status === undefined) return await this.#sendFault(thrown);
      this.#report(thrown);
      return await this.#sendFault(new SoapFault(INTERNAL_ERROR));
    } catch (another) {
      // The fault could not be written, or the hook failed.
      this.#report(another);
      const xml = writeEnvelope(this.#version, '', writeFault(this.#version, new SoapFault(INTERNAL_ERROR), undefined));
      return this.#response({ xml, objects: [] }, false, { status: 500 });
    }
  }

  async #invoke(): Promise<Response> {
    const { request } = this;
    const { port, methods, options, authenticator } = this.service;
    const contentType = request.headers.get('content-type') ?? '';
    const received = await afterReceiving(await this.#readBody(contentType), options, undefined);
    const envelope = blaming(() => this.#open(received));
    const caller = await authenticator?.check(this.#headers);

    const httpAction = parameterOf(contentType, 'action') ?? request.headers.get('soapaction')?.replace(/^"|"$/g, '');
    const action = addressingHeader(this.#headers, 'Action')?.text.trim() ?? httpAction ?? '';
    const name = blaming(() => route(port, envelope, action));
    // The two actions must not lead to different operations.
    if (httpAction && httpAction !== action) blaming(() => route(port, envelope, httpAction));
    const operation = port.operations[name];
    this.#name = name;
    this.#operation = operation;
    this.#checkUnderstood(operation);
    const method = (methods as Record<string, unknown>)[name];
    if (typeof method !== 'function' || method === Reflect.get(Object.prototype, name)) {
      throw new SoapFault(`The operation ${quote(name)} is not implemented.`);
    }

    const { schema, onWarning } = options;
    const reader = new MessageReader(envelope, operation.input, { schema, onWarning });
    const [{ declared, others }, input] = blaming(() => [reader.headers(this.#headers), reader.body()] as const);
    const replyHeaders = {};
    const context = { ...declared, request, signal: request.signal, caller, otherHeaders: others, replyHeaders };
    const body = await method.call(methods, input, context);

    const { output } = operation;
    if (output === undefined) return new Response(null, { status: 202 });
    const otherHeaders = replyAddressing(this.#headers, output.action ?? `${action}Response`);
    const written = writeMessage(port.version, output, { body, headers: replyHeaders, otherHeaders }, options);
    const mtom = options.mtom ?? (port.mtom === true || isMultipart(contentType));
    return this.#response(await beforeSending(written, options, name), mtom, { status: 200 });
  }

  async #readBody(contentType: string): Promise<ReceivedXml> {
    const { maxBytes = 1 << 20 } = this.service.options;
    try {
      if (!isMultipart(contentType)) checkMediaType(this.request);
      return unpack(await collect(new RequestBody(this.request, maxBytes, undefined)), contentType, maxBytes);
    } catch (thrown) {
      throw asBadRequest(thrown);
    }
  }

  #open(received: ReceivedXml): Envelope {
    const { port, options } = this.service;
    const { envelope: namespace, roleAttribute, ownRoles } = VERSIONS[port.version];
    const root = openRoot(received);
    if (root.localName === 'Envelope' && root.namespace !== namespace) {
      // SOAP 1.2 Part 1, Appendix A: a sender of 1.1 is answered in 1.1.
      if (root.namespace === VERSIONS['1.1'].envelope) this.#version = '1.1';
      const supported = withQName(element(VERSIONS['1.2'].envelope, 'env:SupportedEnvelope'), namespace, 'Envelope');
      this.#faultHeaders = [element(VERSIONS['1.2'].envelope, 'env:Upgrade', supported)];
      const reason = `Expected a SOAP ${port.version} envelope, in the namespace ${namespace}.`;
      throw new SoapFault(reason, { code: 'VersionMismatch' });
    }
    const envelope = new Envelope(received, { onWarning: options.onWarning });
    this.#headers = envelope.headers.filter((it) => ownRoles.includes(it.attribute(roleAttribute, namespace) ?? ''));
    return envelope;
  }

  /** SOAP 1.1 §4.2.3, SOAP 1.2 Part 1 §2.6. */
  #checkUnderstood({ input }: SoapOperation): void {
    const { port, options, authenticator } = this.service;
    const { envelope } = VERSIONS[port.version];
    const isUnderstood = (header: AnyElement): boolean =>
      Object.values(input.headers ?? {}).some((type) => isSameName(rootNameOf(type), header)) ||
      addressingOf(header) !== undefined ||
      (authenticator !== undefined && isSecurityHeader(header)) ||
      (options.understands ?? []).includes(nameText(header));
    const missed = this.#headers
      .filter((header) => isTrue(header.attribute('mustUnderstand', envelope)) && !isUnderstood(header))
      .slice(0, 10);
    if (missed.length === 0) return;
    if (port.version === '1.2') {
      this.#faultHeaders = missed.map((it) =>
        withQName(element(envelope, 'soap:NotUnderstood'), it.namespace, it.localName),
      );
    }
    const names = abridge(missed.map(nameText).join(', '), 600);
    throw new SoapFault(`The header ${names} must be understood, and is not.`, { code: 'MustUnderstand' });
  }

  /** SOAP 1.1 §6.2 gives every fault the status 500. SOAP 1.2 Part 2 §7.5.2.2 gives the sender's faults 400. */
  async #sendFault(fault: SoapFault, http?: ResponseInit): Promise<Response> {
    const version = this.#version;
    const header = writeElements([...replyAddressing(this.#headers, undefined), ...this.#faultHeaders]);
    const xml = writeEnvelope(version, header, writeFault(version, fault, this.#operation));
    const written = await beforeSending({ xml, objects: [] }, this.service.options, this.#name);
    const status = version === '1.2' && standardCode(fault) === 'Sender' ? 400 : 500;
    return this.#response(written, false, http ?? { status });
  }

  #response(written: WrittenMessage, mtom: boolean, init: ResponseInit): Response {
    const { body, contentType } = pack(written, this.#version, mtom);
    return new Response(body as BodyInit, { ...init, headers: { ...init.headers, 'content-type': contentType } });
  }

  #report(error: unknown): void {
    try {
      (this.service.options.onInternalError ?? console.error)(error);
    } catch {
      // A logger that fails must not cost the client its reply.
    }
  }
}

/** A client fault for a request that could not be read. */
class BadRequest extends SoapFault {
  /** The status and the headers, where HTTP has a word for what is wrong. */
  readonly http: ResponseInit | undefined;

  constructor(error: XmlRequestError) {
    const { detail, field, line, column, path } = error.toJSON();
    const location = [line && `line ${line}`, column && `column ${column}`, path].filter(Boolean).join(', ');
    const subject = field && !detail.includes(field) ? `${field}: ` : '';
    super(`${subject}${detail}${location && ` (${location})`}`.replace(/[\uFFFE\uFFFF\p{Cs}]/gu, '\uFFFD'), {
      code: 'Client',
    });
    this.http = error.status === 400 ? undefined : { status: error.status, headers: error.headers };
  }
}

function asBadRequest(thrown: unknown): unknown {
  const error = thrown instanceof XmlError ? blameClient(thrown) : thrown;
  return error instanceof XmlRequestError ? new BadRequest(error) : error;
}

/** Runs a step that reads the request, whose errors are the client's. An `XmlError` from a method is not. */
function blaming<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (thrown) {
    throw asBadRequest(thrown);
  }
}

function withQName(owner: AnyElement, namespace: string, localName: string): AnyElement {
  return withAttribute(owner, 'qname', qualify(owner, { namespace, localName }));
}
