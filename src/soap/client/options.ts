import type { AnyElement, UnmarshalOptions } from '../../binding/index.js';
import type { SoapSecurity } from '../headers/username-token.js';
import type { HeaderLiterals } from '../literals.js';
import type { HeadersOf, OutputOf, SoapOperation, SoapPort } from '../port.js';
import type { SoapHooks } from '../wire/hooks.js';

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

type InputsOf<Port extends SoapPort> = Port['operations'][keyof Port['operations']]['input'];
type EachHeaderLiterals<Message> = Message extends unknown ? HeaderLiterals<Message> : never;

/** The options of `createClient`. */
export interface SoapClientOptions<Port extends SoapPort = SoapPort>
  extends SoapHooks,
    Pick<UnmarshalOptions, 'onWarning' | 'schema'> {
  /** `'warn'` reads a reply that lacks a required value or has a bad one, and tells `onWarning`. Default `'throw'`. */
  readonly onError?: 'throw' | 'warn' | undefined;
  /** The service's address. Default: the one in the WSDL. */
  readonly url?: string | URL | undefined;
  /** Takes the place of the global `fetch`, for client certificates, proxies and tests. */
  readonly fetch?: ((url: string, init: RequestInit) => Response | Promise<Response>) | undefined;
  /** The milliseconds that a call may take, up to the end of the reply. Default 60,000. */
  readonly timeout?: number | undefined;
  /** The most bytes that a reply may have, once decompressed. Default 64 MiB. */
  readonly maxBytes?: number | undefined;
  /** Declared SOAP headers, which are sent with each operation that declares them. */
  readonly soapHeaders?: Intersection<EachHeaderLiterals<InputsOf<Port>>> | undefined;
  /** More HTTP headers, such as `authorization`. */
  readonly httpHeaders?: Readonly<Record<string, string>> | undefined;
  /** Sends a WS-Security UsernameToken and a timestamp. */
  readonly security?: SoapSecurity | undefined;
  /** Sends binary values as MTOM attachments. Default: as the WSDL asks. */
  readonly mtom?: boolean | undefined;
  /** Sends the headers of WS-Addressing. Default: as the WSDL asks. */
  readonly addressing?: boolean | undefined;
}

/** The second argument of a client's method: the SOAP headers that the operation declares, by name, and these. */
export type SoapCallOptions<Operation extends SoapOperation = SoapOperation> = HeaderLiterals<Operation['input']> & {
  /** Ends the call with an `aborted` error. */
  readonly signal?: AbortSignal | undefined;
  /** SOAP headers that the WSDL does not declare: instances of root classes, or `AnyElement`s. */
  readonly otherHeaders?: readonly object[] | undefined;
  /** Is given the reply's declared SOAP headers by name, and its others. */
  readonly onHeaders?: ((declared: HeadersOf<OutputOf<Operation>>, others: AnyElement[]) => void) | undefined;
};
