import type { Bindable } from '../binding/index.js';

/** The version of SOAP that a port speaks. */
export type SoapVersion = '1.1' | '1.2';

/** Classes by name: the headers of a message, or the faults of an operation. */
export type SoapClasses = { readonly [name: string]: Bindable };

/** The request or the reply of an operation. With neither `element` nor `parts`, its body is empty. */
export interface SoapMessage {
  /** The root class of the body's one element. */
  readonly element?: Bindable;
  /** For a body with several elements, a class that has a field for each. */
  readonly parts?: Bindable;
  /** The root classes of the declared headers. */
  readonly headers?: SoapClasses;
  /** The message's action in WS-Addressing. A request's default is the operation's `action`. */
  readonly action?: string;
  /** The message uses SOAP encoding. */
  readonly encoded?: boolean;
  /** `false` if the option `schema` does not apply, because the schema has another element of the same name. */
  readonly validated?: boolean;
}

/** One operation of a port. It is one-way if it has no `output`. */
export interface SoapOperation {
  /** The SOAP action. */
  readonly action?: string;
  /** The body's element is the wrapper of a remote procedure call, whose name in a reply does not matter. */
  readonly rpc?: boolean;
  readonly input: SoapMessage;
  readonly output?: SoapMessage;
  /** The root classes of the details of the declared faults. */
  readonly faults?: SoapClasses;
}

/** A port of a WSDL, as `xmlbind generate` writes it into `ports`. */
export interface SoapPort {
  /** The port's name in the WSDL. */
  readonly name?: string;
  readonly version: SoapVersion;
  /** The address that the WSDL gives. */
  readonly url?: string;
  /** The version of WS-Addressing that the WSDL asks for. */
  readonly addressing?: '1.0' | '2004/08';
  /** The WSDL asks for MTOM. */
  readonly mtom?: boolean;
  readonly operations: { readonly [name: string]: SoapOperation };
}

type InstanceOf<Type> = Type extends Bindable<infer Instance> ? Instance : never;

/** What a message's body is read as. An empty body is `undefined`. */
export type BodyOf<Message> = Message extends { readonly element: infer Type } | { readonly parts: infer Type }
  ? InstanceOf<Type>
  : undefined;

/** The declared headers of a message, each optional. */
export type HeadersOf<Message> = Message extends { readonly headers: infer Types }
  ? { -readonly [Name in keyof Types]?: InstanceOf<Types[Name]> }
  : unknown;

/** The output message of an operation, or `undefined` if it is one-way. */
export type OutputOf<Operation> = Operation extends { readonly output: infer Message } ? Message : undefined;
