import { decodeHTMLAttribute } from 'entities/decode';
import type { AnyFeedItem } from '../feed.js';
import { isAbsolute, resolve } from '../normalise/links.js';
import { startTags } from './start-tags.js';

const URL_ATTRIBUTE = /^(?:href|src|poster|cite|data|action|formaction|background|longdesc|xlink:href)$/;
/** A candidate of `srcset`: a URL, which may hold commas, then its descriptors up to the next comma. */
const CANDIDATE = /([^\s,]\S*)(?:(?<=,)|([^,]*))/g;
// Every link repeats the base, so these keep the result in proportion to the feed.
const LONGEST_BASE = 2000;
const MOST_GROWTH = 32;

/** Resolves the links in an item's HTML against its `base`, or failing that, its own link. */
export function resolveItemLinks<
  Item extends Pick<AnyFeedItem, 'base' | 'link' | `${'summary' | 'content'}${'' | 'Type'}`>,
>(item: Item): Item {
  const base =
    isAbsolute(item.base) || !isAbsolute(item.link) ? item.base : (resolve(item.base, item.link) ?? item.link);
  if (base === undefined || base.length > LONGEST_BASE) return item;
  if (item.summary && item.summaryType === 'html') item.summary = resolveLinks(item.summary, base);
  if (item.content && item.contentType === 'html') item.content = resolveLinks(item.content, base);
  return item;
}

/** The HTML with its relative URLs resolved, and all else as it is. */
export function resolveLinks(html: string, base: string): string {
  let room = html.length * MOST_GROWTH + base.length * 8;
  // A link to a fragment, such as a footnote, stays within the item.
  function resolveOne(url: string): string {
    if (url === '' || url.startsWith('#') || room < 0) return url;
    const resolved = resolve(url, base) ?? url;
    room -= resolved.length;
    return resolved;
  }

  let result = '';
  let copied = 0;
  for (const { attributes } of startTags(html)) {
    for (const { name, value, start, end } of attributes) {
      if (name !== 'srcset' && !URL_ATTRIBUTE.test(name)) continue;
      const written = decodeHTMLAttribute(value).trim();
      const resolved = name === 'srcset' ? resolveCandidates(written, resolveOne) : resolveOne(written);
      if (resolved === written) continue;
      result += `${html.slice(copied, start)}"${resolved.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
      copied = end;
    }
  }
  return result + html.slice(copied);
}

function resolveCandidates(srcset: string, resolveOne: (url: string) => string): string {
  return srcset.replace(CANDIDATE, (_, written: string, descriptors = '') => {
    const url = written.replace(/(?<!,),+$/, '');
    return resolveOne(url) + written.slice(url.length) + descriptors;
  });
}
