import { type Converter, xs } from '../../binding/index.js';

/** What escaping cannot make into a URI reference of RFC 2396 (Datatypes §3.2.17). Spaces and the like it can. */
const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/%(?![\dA-Fa-f]{2})/, 'a "%" must be followed by two hexadecimal digits, and is itself written "%25"'],
  [/#[^#]*#/, 'it may have only one "#", and another is written "%23"'],
  [
    /^(?![A-Za-z][A-Za-z\d+.-]*:[^#])[^:/?#]*:/,
    'its first ":" must stand between a scheme, such as "https", and more text',
  ],
  [/^(?:[^:/?#]*:)?\/\/\[(?![\dA-Fa-f:.]+\])/, 'a host in brackets must be an IPv6 address'],
  [
    /^(?:(?:[^:/?#]*:)?\/\/[^/?#]*\/|(?![^:/?#]*:[^/]|(?:[^:/?#]*:)?\/\/))[^?#]*[[\]]/,
    'brackets in its path are written "%5B" and "%5D"',
  ],
];

const USUAL = /^[a-z]+:[^%#[\]]+$/;

/** `xs:anyURI` with its syntax checked. Classes read any text as one, since documents in use have such mistakes. */
export const ANY_URI: Converter<string> = {
  ...xs.anyURI,
  parse(text, context) {
    const uri = xs.anyURI.parse(text, context);
    if (!/[%#:[\]]/.test(uri) || USUAL.test(uri)) return uri;
    for (const [mistake, rule] of MISTAKES) if (mistake.test(uri)) throw new Error(`Expected a URI: ${rule}.`);
    return uri;
  },
};
