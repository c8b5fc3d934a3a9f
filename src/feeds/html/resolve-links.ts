import { decodeHTMLAttribute } from 'entities/decode';
import type { AnyFeedItem } from '../feed.js';
import { isAbsolute, resolve } from '../normalise/links.js';
import { startTags } from './start-tags.js';

const URL_ATTRIBUTE = /^(?:href|src|poster|cite|data|action|formaction|background|longdesc|xlink:href)$/;
/** A candidate of `srcset`: a URL, which may hold commas, then its descriptors up to the next comma. */
const CANDIDATE = /([^\s,]\S*)(?:(?<=,)|([^,]*))/g;
/** A longer one would multiply the size of the result. */
const LONGEST_BASE = 2000;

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
  let result = '';
  let copied = 0;
  for (const { attributes } of startTags(html)) {
    for (const { name, value, start, end } of attributes) {
      if (name !== 'srcset' && !URL_ATTRIBUTE.test(name)) continue;
      const written = decodeHTMLAttribute(value).trim();
      const resolved = name === 'srcset' ? resolveCandidates(written, base) : resolveOne(written, base);
      if (resolved === written) continue;
      result += `${html.slice(copied, start)}"${resolved.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
      copied = end;
    }
  }
  return result + html.slice(copied);
}

/** A link to a fragment, such as a footnote, stays within the item. */
function resolveOne(url: string, base: string): string {
  return url === '' || url.startsWith('#') ? url : (resolve(url, base) ?? url);
}

function resolveCandidates(srcset: string, base: string): string {
  return srcset.replace(CANDIDATE, (_, written: string, descriptors = '') => {
    const url = written.replace(/(?<!,),+$/, '');
    return resolveOne(url, base) + written.slice(url.length) + descriptors;
  });
}
