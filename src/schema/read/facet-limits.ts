import type { Derivation } from './syntax.js';

/** The facets of a restriction other than its patterns and its enumeration, as `restrict` takes them. */
export function facetLimits({ facets }: Derivation): Record<string, string | number> {
  const limits: Record<string, string | number> = {};
  for (const { name, value: facet } of facets) {
    const text = facet.value.text.trim();
    if (name === 'pattern' || name === 'enumeration') continue;
    if (/(ength|Digits)$/.test(name)) limits[name] = Math.min(Number(text), Number.MAX_SAFE_INTEGER);
    else limits[name] = /^-?[\d.]{1,15}$/.test(text) && String(Number(text)) === text ? Number(text) : text;
  }
  return limits;
}
