import type { XmlLiteral } from '../binding/build/literal.js';
import type { BodyOf, HeadersOf } from './port.js';

/** What is given for a message's body: a literal or an instance, or nothing if no field is required. */
export type BodyLiteral<Message> = [BodyOf<Message>] extends [undefined]
  ? Nothing | { readonly [key: string]: never }
  : XmlLiteral<BodyOf<Message>> | (Record<never, never> extends XmlLiteral<BodyOf<Message>> ? Nothing : never);

// biome-ignore lint/suspicious/noConfusingVoidType: only `void` lets an argument or a return value be left out
type Nothing = void;

/** What is given for a message's declared headers. */
export type HeaderLiterals<Message> = {
  readonly [Name in keyof HeadersOf<Message>]?: XmlLiteral<NonNullable<HeadersOf<Message>[Name]>> | undefined;
};
