import { legacyName } from './legacy.js';

/** The encodings that we decode ourselves, by their labels' letters and digits. `UTF-16` and `UTF-32` fit either order. */
const OWN: readonly (readonly [RegExp, string])[] = [
  [/^(utf8(n|bom|sig|mb[34])?|(unicode11|x?unicode20|cs|al32)utf8|cp65001)$/, 'UTF-8'],
  [/^(iso(88591(1987)?|ir100)|88591|(cs)?(iso)?latin1|l1|(cp|ibm)819|cp28591)$/, 'ISO-8859-1'],
  [/^(windows|win|x?cp|ms|ansi)1252$/, 'windows-1252'],
  [/^((us|cs)?ascii|us|ansix3419(68|86)|iso646us|isoir6|(cp|ibm)367)$/, 'US-ASCII'],
  [/^(utf16|(iso10646)?ucs2|(cs)?unicode)$/, 'UTF-16'],
  [/^(utf16le|ucs2le|unicodefeff|unicodelittle(unmarked)?|cp1200)$/, 'UTF-16LE'],
  [/^(utf16be|ucs2be|unicodefffe|unicodebig(unmarked)?|cp1201)$/, 'UTF-16BE'],
  [/^(utf32|(iso10646|cs)?ucs4)$/, 'UTF-32'],
  [/^(utf32|ucs4)le$/, 'UTF-32LE'],
  [/^(utf32|ucs4)be$/, 'UTF-32BE'],
];

/** How Java, Python, .NET and iconv spell legacy encodings, and the WHATWG label for each. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(?:windows|win|cp|ms)(125\d|874)$/, 'windows-$1'],
  [/^(?:iso)?8859(\d\d?)$/, 'iso-8859-$1'],
  [/^latin([2-6])$/, 'latin$1'],
  [/^latin7$/, 'iso-8859-13'],
  [/^latin8$/, 'iso-8859-14'],
  [/^latin9$/, 'iso-8859-15'],
  [/^latin10$/, 'iso-8859-16'],
  [/^koi8([ru])$/, 'koi8-$1'],
  [/^(cp|ibm)866$/, 'ibm866'],
  [/^tis620$/, 'windows-874'],
  [/^macroman$/, 'macintosh'],
  [/^maccyrillic$/, 'x-mac-cyrillic'],
  [/^euc(jp|kr)$/, 'euc-$1'],
  [/^iso2022jp$/, 'iso-2022-jp'],
  [/^(shiftjis|(windows|cp|ms)932)$/, 'shift_jis'],
  [/^(euccn|gb2312|(windows|cp|ms)936)$/, 'gbk'],
  [/^gb18030(20\d\d)?$/, 'gb18030'],
  [/^(uhc|(x?windows|cp|ms)949)$/, 'euc-kr'],
  [/^(big5(hkscs)?|(x?windows|cp|ms)950)$/, 'big5'],
];

/** WHATWG maps the first five to its "replacement" encoding. In all of them, markup can hide in what looks like text. */
const UNSAFE = /^((cs)?iso2022kr|iso2022cn(ext)?|hz(gb2312)?|replacement|(unicode11)?utf7)$/;

const EBCDIC = /ebcdic|^(cp|ibm)0*(37|273|277|278|280|284|285|297|500|871|875|1026|1047|114\d)$/;

function keyOf(label: string): string {
  return label.toLowerCase().replace(/[\s_.:-]/g, '');
}

/** The name of the encoding with this label, if it is one that needs no tables. */
export function ownEncoding(label: string): string | undefined {
  const key = keyOf(label);
  return OWN.find(([pattern]) => pattern.test(key))?.[1];
}

/** The name of the encoding with this label, if we can read it. */
export function encodingOf(label: string): string | undefined {
  const own = ownEncoding(label);
  if (own) return own;
  const key = keyOf(label);
  const spelling = SPELLINGS.find(([pattern]) => pattern.test(key));
  return legacyName(spelling ? key.replace(...spelling) : label);
}

/** Says what an encoding is that we know of and do not read. */
export function describeUnsupported(label: string): string | undefined {
  const key = keyOf(label);
  if (EBCDIC.test(key)) return 'a form of EBCDIC, which is not supported';
  return UNSAFE.test(key) ? 'which is not supported because its escape sequences can hide markup' : undefined;
}
