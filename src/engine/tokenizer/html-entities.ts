import { loadOnDemand } from '../on-demand.js';

type DecodeHtml = (text: string) => string;

/** HTML's names for U+00A0 to U+00FF, in order. */
const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute ' +
  'micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig ' +
  'Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash ' +
  'Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ' +
  'ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc ' +
  'uuml yacute thorn yuml';
const TYPOGRAPHY = 'ndash– mdash— lsquo‘ rsquo’ sbquo‚ ldquo“ rdquo” bdquo„ bull• hellip… euro€ trade™ oelig\u0153';

let common: Map<string, string> | undefined;
let decodeHtml: DecodeHtml | null | undefined;

/** Supplies the full table where it cannot be loaded on demand. The functions that read feeds do. */
export function provideHtmlEntities(decode: DecodeHtml): void {
  decodeHtml = decode;
}

/**
 * The text of an HTML entity, for recovery. The common ones are here; the table of all 2,000 is too large to put
 * into every bundle, so it is loaded when a document first needs it.
 */
export function htmlEntity(name: string): string | undefined {
  common ??= new Map([
    ...LATIN_1.split(' ').map((key, index) => [key, String.fromCharCode(0xa0 + index)] as const),
    ...TYPOGRAPHY.split(' ').map((entry) => [entry.slice(0, -1), entry.slice(-1)] as const),
  ]);
  if (common.has(name)) return common.get(name);
  if (decodeHtml === undefined) {
    decodeHtml = loadOnDemand<{ decodeHTMLStrict: DecodeHtml }>('entities/decode')?.decodeHTMLStrict ?? null;
  }
  const reference = `&${name};`;
  const text = decodeHtml?.(reference);
  return text === reference ? undefined : text;
}
