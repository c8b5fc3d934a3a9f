import type { AnyElement, UnmarshalOptions } from '../../binding/index.js';
import type { BodyLiteral, HeaderLiterals } from '../literals.js';
import type { BodyOf, HeadersOf, OutputOf, SoapOperation, SoapPort } from '../port.js';
import type { SoapHooks } from '../wire/hooks.js';
import type { Authenticate } from './authenticator.js';
import type { WsdlDocument } from './serve-wsdl.js';

/** The second argument of a service's method: the SOAP headers that the operation declares, by name, and these. */
export type SoapContext<Operation extends SoapOperation = SoapOperation> = HeadersOf<Operation['input']> & {
  /** The HTTP request. Its body has been read. */
  readonly request: Request;
  /** The request's signal. */
  readonly signal: AbortSignal;
  /** The name in the UsernameToken that `authenticate` accepted. */
  readonly caller: string | undefined;
  /** The request's SOAP headers that the operation does not declare. */
  readonly otherHeaders: readonly AnyElement[];
  /** Set the reply's declared SOAP headers on this object. */
  readonly replyHeaders: Writable<HeaderLiterals<OutputOf<Operation>>>;
};

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** The implementation of a port: a method for each operation. */
export type SoapService<Port extends SoapPort> = Methods<Port['operations']>;

type Methods<Operations extends SoapPort['operations']> = {
  readonly [Name in keyof Operations]: (
    input: BodyOf<Operations[Name]['input']>,
    context: SoapContext<Operations[Name]>,
  ) => BodyLiteral<OutputOf<Operations[Name]>> | PromiseLike<BodyLiteral<OutputOf<Operations[Name]>>>;
};

/** The options of `createHandler`. */
export interface SoapHandlerOptions extends SoapHooks, Pick<UnmarshalOptions, 'schema' | 'onWarning'> {
  /** What a GET is answered with: `wsdl` from the generated module of that name, or the text of a WSDL. */
  readonly wsdl?: string | readonly WsdlDocument[] | undefined;
  /** The address that the served WSDL gives. Default: the request's URL. */
  readonly url?: string | URL | undefined;
  /** The most bytes that a request may have, as sent and once decompressed. Default 1 MiB. */
  readonly maxBytes?: number | undefined;
  /** Requires a WS-Security UsernameToken, and decides whether it is genuine. */
  readonly authenticate?: Authenticate | undefined;
  /** Undeclared headers that the service deals with, as `[uri]name`. They may have `mustUnderstand`. */
  readonly understands?: readonly string[] | undefined;
  /** Whether replies use MTOM. Default: if the request does, or the WSDL asks for it. */
  readonly mtom?: boolean | undefined;
  /** Is given each error that the client is not shown. Default: `console.error`. */
  readonly onInternalError?: ((error: unknown) => void) | undefined;
}
