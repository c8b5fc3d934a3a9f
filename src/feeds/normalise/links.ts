/** What is looked at of an `AtomLink`. */
interface Link {
  readonly href?: string;
  readonly rel?: string;
  readonly type?: string;
  readonly base?: string;
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
/** Lets `URL` resolve against a base that is only a path. */
const NO_ORIGIN = 'https://origin.invalid';

/** A link, resolved as far as the base allows. An absolute one stays as it is written. */
export function resolve(link: string | undefined, base: string | undefined): string | undefined {
  if (link === undefined || base === undefined || SCHEME.test(link)) return link;
  try {
    if (SCHEME.test(base)) return new URL(link, base).href;
    const { href, origin } = new URL(link, new URL(base, NO_ORIGIN));
    if (origin !== NO_ORIGIN) return href.slice('https:'.length);
    return href.slice(NO_ORIGIN.length + (base.startsWith('/') || link.startsWith('/') ? 0 : 1));
  } catch {
    // The base is no URL, or one such as tag: that nothing can be relative to.
    return link;
  }
}

/** The base inside an element (XML Base §4.2). */
export function baseIn(element: { readonly base?: string } | undefined, outer: string | undefined): string | undefined {
  return resolve(element?.base, outer) ?? outer;
}

/** Feeds escape a URL twice, or inside CDATA, which would give its query a parameter such as `amp;b`. */
export function unescapedUrl(url: string): string {
  return url.includes('&amp;') ? url.replace(/&amp;(?=[\w.%-]+=)/g, '&') : url;
}

export function ifWebUrl(id: string | undefined): string | undefined {
  return id !== undefined && /^https?:\/\/\S+$/i.test(id) ? id : undefined;
}

/** A relation may also be written as its IRI (RFC 4287 §4.2.7.2). */
export function hasRelation({ rel = 'alternate', href }: Link, wanted: string): boolean {
  if (href === undefined) return false;
  return rel === wanted || rel.toLowerCase().replace('http://www.iana.org/assignments/relation/', '') === wanted;
}

export function urlOf(link: Link | undefined, base: string | undefined): string | undefined {
  return link && resolve(link.href, baseIn(link, base));
}

/** Among the alternate links, the first that is a web page. */
export function pageLink(links: readonly Link[]): Link | undefined {
  const alternates = links.filter((link) => hasRelation(link, 'alternate'));
  return alternates.find(({ type }) => type === undefined || /html/i.test(type)) ?? alternates[0];
}

/** The URL of the first link that has a relation. */
export function linkTo(relation: string, links: readonly Link[], base: string | undefined): string | undefined {
  return urlOf(
    links.find((link) => hasRelation(link, relation)),
    base,
  );
}

/** Whether a URL has a scheme. */
export function isAbsolute(url: string | undefined): url is string {
  return url !== undefined && SCHEME.test(url);
}
