import type { PlatformRequest } from './platform.js';

export const JSON_TYPE = 'application/json';

/** A request's media type in lower case, without parameters. */
function mediaTypeOf({ headers }: PlatformRequest): string {
  return (headers['content-type'] ?? '').split(';')[0].trim().toLowerCase();
}

export function hasJsonBody(request: PlatformRequest): boolean {
  return /^application\/(?:.+\+)?json$/.test(mediaTypeOf(request));
}

/**
 * The offered media type that the client likes best (RFC 9110, 12.5.1). Where `Accept` does not decide, a client that
 * sent XML gets XML, and any other gets the first that is offered.
 */
export function negotiate(request: PlatformRequest, offered: readonly string[]): string {
  const ranges = (request.headers.accept ?? '*/*').toLowerCase().split(',').map(parseRange);
  const sentXml = /[/+]xml$/.test(mediaTypeOf(request));
  const ranked = offered.map((type) => {
    // The most specific range that matches decides.
    const matches = [type, type.replace(/\/.*/, '/*'), '*/*'].map((each) => ranges.find(({ range }) => range === each));
    const vagueness = matches.findIndex(Boolean);
    const quality = matches[vagueness]?.quality ?? 0;
    return { type, quality, vagueness: quality > 0 ? vagueness : 0, differs: Number(sentXml && type === JSON_TYPE) };
  });
  return ranked.sort((a, b) => b.quality - a.quality || a.vagueness - b.vagueness || a.differs - b.differs)[0].type;
}

function parseRange(text: string): { readonly range: string; readonly quality: number } {
  const [range, ...parameters] = text.split(';').map((part) => part.trim());
  const quality = Number(parameters.find((each) => each.startsWith('q='))?.slice(2) ?? 1);
  return { range, quality: Number.isNaN(quality) ? 1 : quality };
}
