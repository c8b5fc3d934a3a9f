import type { UnmarshalOptions } from '../../binding/index.js';
import { XmlError } from '../../engine/index.js';
import { checkOptions, quote } from '../../engine/internal.js';
import { requestAddressing } from '../headers/addressing.js';
import { securityHeader } from '../headers/username-token.js';
import { rootNameOf } from '../message/class-names.js';
import { isSameName } from '../message/elements.js';
import { Envelope, startsEnvelope } from '../message/envelope.js';
import { readFault } from '../message/read-fault.js';
import { MessageReader } from '../message/read-message.js';
import { writeMessage } from '../message/write-message.js';
import type { SoapOperation, SoapPort } from '../port.js';
import { afterReceiving, beforeSending } from '../wire/hooks.js';
import { collect, pack, quoteAction, unpack } from '../wire/packet.js';
import { Exchange } from './exchange.js';
import type { SoapCallOptions, SoapClientOptions } from './options.js';
import { withClientAdvice } from './reply-advice.js';
import { SoapReplyError } from './reply-error.js';

const CALL_OPTIONS = ['signal', 'otherHeaders', 'onHeaders'];

/** One call of one operation. Its exchange must be closed. */
export class Call {
  readonly operation: SoapOperation;
  readonly exchange: Exchange;
  /** How the reply is read. */
  readonly reading: UnmarshalOptions;

  constructor(
    readonly port: SoapPort,
    readonly name: string,
    readonly client: SoapClientOptions,
    readonly options: SoapCallOptions = {},
  ) {
    this.operation = port.operations[name];
    this.#checkOptions();
    const { onWarning, onError, schema } = client;
    const beyondModel = schema === undefined;
    // Looking for unknown content takes time, so it is done only for a caller who listens.
    const unknown = beyondModel && onWarning ? 'error' : 'ignore';
    this.reading = { onWarning, onError, schema, beyondModel, unknown, warnsWithoutAdvice: true };
    this.exchange = new Exchange(client, options.signal);
  }

  /** Sends the request, and gives the response once its headers have come. */
  async send(body: unknown): Promise<Response> {
    const { port, client, options } = this;
    const { input, action = '' } = this.operation;
    const url = String(client.url ?? port.url);
    const headers: Record<string, unknown> = { ...(client.soapHeaders as object), ...options };
    const own = await this.#standardHeaders(url, headers);
    const content = { isStrict: true, body, headers, otherHeaders: [...own, ...(options.otherHeaders ?? [])] };
    const written = await beforeSending(writeMessage(port.version, input, content, client), client, this.name);
    // WS-Addressing 1.0 SOAP Binding §2.4: an action in the media type must be the message's.
    const httpAction =
      action && own.some(({ localName }) => localName === 'Action') ? (input.action ?? action) : action;
    const packet = pack(written, port.version, client.mtom ?? port.mtom ?? false, httpAction);
    const httpHeaders: Record<string, string> = { 'Content-Type': packet.contentType };
    if (port.version === '1.1') httpHeaders.SOAPAction = quoteAction(httpAction);
    for (const [name, value] of Object.entries(client.httpHeaders ?? {})) {
      httpHeaders[Object.keys(httpHeaders).find((each) => each.toLowerCase() === name.toLowerCase()) ?? name] = value;
    }
    return this.exchange.post(url, httpHeaders, packet.body);
  }

  /** Reads a whole reply, and gives its body or throws its fault. */
  async receive(response: Response, chunks = this.exchange.chunks(response)): Promise<object | undefined> {
    const { exchange, operation, reading } = this;
    const bytes = await collect(chunks);
    exchange.pause();
    const isSuccess = response.status >= 200 && response.status < 300;
    const mayBeEmpty = (operation.output?.element ?? operation.output?.parts) === undefined;
    const unpacked = this.#unpack(response, bytes, isSuccess);
    const received = bytes.length > 0 ? await afterReceiving(unpacked, this.client, this.name) : unpacked;
    let envelope: Envelope;
    try {
      envelope = new Envelope(received, { onWarning: reading.onWarning });
    } catch (cause) {
      if (isSuccess && startsEnvelope(received)) throw withClientAdvice(cause, this.client);
      if (isSuccess && mayBeEmpty && bytes.every((byte) => byte <= 0x20)) return undefined;
      throw new SoapReplyError(response, bytes, cause);
    }
    if (envelope.isFault) throw Object.assign(readFault(envelope, operation, reading), { status: response.status });
    if (!isSuccess) throw new SoapReplyError(response, bytes);
    const reader = new MessageReader(envelope, operation.output ?? {}, reading);
    const body = this.#read(() => reader.body(operation.rpc));
    if (this.options.onHeaders) {
      const { declared, others } = this.#read(() => reader.headers());
      this.options.onHeaders(declared, others);
    }
    return body;
  }

  #read<Part>(readPart: () => Part): Part {
    try {
      return readPart();
    } catch (thrown) {
      throw withClientAdvice(thrown, this.client);
    }
  }

  #unpack(response: Response, bytes: Uint8Array, isSuccess: boolean) {
    try {
      return unpack(bytes, response.headers.get('content-type') ?? '', this.exchange.maxBytes);
    } catch (cause) {
      throw isSuccess ? cause : new SoapReplyError(response, bytes, cause);
    }
  }

  /** The headers of WS-Addressing and WS-Security, but for those that the caller gives. */
  async #standardHeaders(url: string, given: Record<string, unknown>) {
    const { port, client, options } = this;
    const { input, action = '' } = this.operation;
    const addressing = client.addressing ? (port.addressing ?? '1.0') : (client.addressing ?? port.addressing);
    const headers = addressing ? requestAddressing(addressing, input.action ?? action, url) : [];
    if (client.security) headers.push(await securityHeader(client.security, port.version));
    if (headers.length === 0) return headers;
    const declared = Object.entries(input.headers ?? {}).flatMap(([key, type]) => (given[key] ? rootNameOf(type) : []));
    const taken = [...declared, ...(options.otherHeaders ?? [])];
    return headers.filter((header) => !taken.some((name) => isSameName(name as never, header)));
  }

  /** A misspelt header would otherwise be left out in silence. */
  #checkOptions(): void {
    checkOptions(this.options);
    const headers = Object.keys(this.operation.input.headers ?? {});
    const stray = Object.keys(this.options).find((key) => !CALL_OPTIONS.includes(key) && !headers.includes(key));
    if (stray === undefined) return;
    const known = [...headers, ...CALL_OPTIONS].join(', ');
    throw new XmlError('invalid-argument', `${this.name} has no header or option ${quote(stray)}. It has ${known}.`);
  }
}
