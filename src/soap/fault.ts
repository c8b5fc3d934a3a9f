import type { QName } from '../binding/index.js';
import { escapeControls } from '../engine/internal.js';

/** What a `SoapFault` is made with, beside its reason. */
export interface SoapFaultOptions {
  /** `'Client'` if the request is to blame, `'Server'`, the default, or a name of your own. */
  readonly code?: 'Client' | 'Server' | 'MustUnderstand' | 'VersionMismatch' | QName | undefined;
  /** More precise codes, the most general first. Only SOAP 1.2 sends them. */
  readonly subcodes?: readonly QName[] | undefined;
  /** An instance of a fault's class or an `AnyElement`, or several. */
  readonly detail?: object | readonly object[] | undefined;
  /** The node or role that caused the fault. */
  readonly actor?: string | undefined;
  readonly cause?: unknown;
}

/**
 * A SOAP fault. A client throws the fault that it receives, and a service throws one to send it.
 *
 * ```ts
 * throw new SoapFault('Sold out', { code: 'Client', detail: build(NoStock, { left: 0 }) });
 * if (error instanceof SoapFault && error.detail instanceof NoStock) console.log(error.detail.left);
 * ```
 */
export class SoapFault extends Error {
  /** The code's local name. SOAP 1.2's `Sender` and `Receiver` are `'Client'` and `'Server'` here too. */
  readonly code: string;
  /** The namespace of a code that is not one of SOAP's own. */
  readonly codeNamespace: string | undefined;
  /** SOAP 1.2's more precise codes, the most general first. */
  readonly subcodes: readonly QName[];
  /** The fault's text, exactly as it was given. */
  readonly reason: string;
  readonly actor: string | undefined;
  /** An instance of the class that the WSDL declares for the fault, or else the first `AnyElement` of `details`. */
  readonly detail: object | undefined;
  /** Every element of the fault's detail, those of a declared class first. */
  readonly details: readonly object[];
  /** The HTTP status, if the fault was received. */
  declare readonly status?: number;

  constructor(reason: string, options: SoapFaultOptions = {}) {
    super(escapeControls(String(reason)), options.cause === undefined ? undefined : { cause: options.cause });
    const { code = 'Server', subcodes = [], detail = [], actor } = options;
    this.code = typeof code === 'string' ? code : code.localName;
    this.codeNamespace = typeof code === 'string' ? undefined : code.namespace;
    this.subcodes = subcodes;
    this.reason = String(reason);
    this.actor = actor;
    this.details = Array.isArray(detail) ? detail : [detail];
    this.detail = this.details[0];
  }

  override get name(): string {
    return 'SoapFault';
  }
}
