import type { Fault } from '../errors/fault.js';

/** An entity whose replacement text is known. */
interface InternalEntity<Kind> {
  readonly kind: Kind;
  readonly name: string;
  readonly text: string;
  /** The bytes that one expansion is charged. `undefined` for the caller's own entities, which count against nothing. */
  readonly size: number | undefined;
}

/** Its replacement text is to be parsed: as content, or for a parameter entity as declarations. */
export type MarkupEntity = InternalEntity<'markup'>;

/** What a reference to a general entity leads to. */
export type Entity =
  /** There is nothing in it to parse: it has no `<`, `&` or `]]>`, or it comes from the `entities` option. */
  | InternalEntity<'text'>
  | MarkupEntity
  /** External, or undeclared in a document that is well-formed all the same. A fault only where its text is wanted. */
  | { readonly kind: 'lacking'; readonly name: string; readonly fault: Fault }
  /** Undeclared where that is ill-formed, or unparsed. Always a fault. */
  | { readonly kind: 'forbidden'; readonly name: string; readonly fault: Fault };

/** What an element or an attribute that a DTD adds is charged besides its text, since it may become an object. */
export const COST_OF_NODE = 32;

export function internalEntity(name: string, text: string): Entity {
  if (!/[<&]|]]>/.test(text)) return { kind: 'text', name, text, size: utf8Size(text) };
  let size = utf8Size(text);
  for (const _ of text.matchAll(/<[^!/?]|=\s*["']/g)) size += COST_OF_NODE;
  return { kind: 'markup', name, text, size };
}

/** The limits are in bytes of UTF-8. */
export function utf8Size(text: string): number {
  let size = text.length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80) size += code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 1 : 2;
  }
  return size;
}
