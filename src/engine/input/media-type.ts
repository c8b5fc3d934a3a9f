/** RFC 9110, 5.6.6. Every parameter is matched, so that a name inside another's quoted value is passed over. */
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'?([^\s;,']*))/g;

/** The value of a parameter of a media type. `wanted` is in lower case. */
export function parameterOf(mediaType: unknown, wanted: string): string | undefined {
  if (typeof mediaType !== 'string') return undefined;
  for (const [, name, quoted, bare] of mediaType.matchAll(PARAMETER)) {
    if (name.toLowerCase() === wanted) return quoted?.replace(/\\(.)/g, '$1') ?? bare;
  }
  return undefined;
}

/** The charset that a media type gives, if it gives one. */
export function charsetOf(mediaType: unknown): string | undefined {
  const charset = parameterOf(mediaType, 'charset') ?? '';
  // Servers that ask libmagic send these two for "I cannot tell".
  return /^(binary|unknown-8bit|)$/i.test(charset) ? undefined : charset;
}
