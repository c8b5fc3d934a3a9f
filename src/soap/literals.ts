import type { WrittenLiteral } from '../binding/internal.js';
import type { BodyOf, HeadersOf } from './port.js';

/** What is given for a message's body: a literal or an instance, or nothing if no field is required. */
export type BodyLiteral<Message> = [BodyOf<Message>] extends [undefined]
  ? Nothing | { readonly [key: string]: never }
  : WrittenLiteral<BodyOf<Message>> | (Record<never, never> extends WrittenLiteral<BodyOf<Message>> ? Nothing : never);

// biome-ignore lint/suspicious/noConfusingVoidType: only `void` lets an argument or a return value be left out
type Nothing = void;

/** What is given for a message's declared headers. */
export type HeaderLiterals<Message> = {
  readonly [Name in keyof HeadersOf<Message>]?: WrittenLiteral<NonNullable<HeadersOf<Message>[Name]>> | undefined;
};
