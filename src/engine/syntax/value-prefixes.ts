import { isNcName } from './characters.js';

/** The name before a colon, if a local name or `*` follows the colon. */
const PREFIX = /(?<![\p{L}\p{N}\p{M}._·-])[\p{L}_][\p{L}\p{N}\p{M}._·-]*(?=:[\p{L}\p{N}_*])/gu;

const NONE: readonly string[] = [];

/**
 * The prefixes that a text or an attribute's value may use, as a QName such as `xs:int` or a path such as `p:a/p:*`
 * does. Such a value means nothing once it is parted from their declarations. `note: hi` and `http://host` use none.
 */
export function prefixesIn(value: string): readonly string[] {
  if (!value.includes(':')) return NONE;
  return value.match(PREFIX)?.filter((prefix) => prefix !== 'xml' && prefix !== 'xmlns' && isNcName(prefix)) ?? NONE;
}
