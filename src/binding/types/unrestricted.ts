import type { Converter, ParseContext } from './converter.js';
import type { SimpleType } from './traits.js';

/** What a text is in a restricted type without its facets, or `undefined` if it is no value even there. */
export function parseUnrestricted(type: Converter<unknown>, text: string, context: ParseContext): unknown {
  try {
    return (type as SimpleType<unknown>).traits?.root?.parse(text, context);
  } catch {
    return undefined;
  }
}
