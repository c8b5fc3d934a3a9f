import { readBothWays, XML_WORDS } from '../documents.js';
import type { Target } from '../target.js';

const DECLARATIONS = '<!ENTITY <!ATTLIST <!ELEMENT <!NOTATION SYSTEM PUBLIC NDATA CDATA NMTOKENS ID #FIXED #IMPLIED';

/** The internal subset, entities and default attributes. */
export const target: Target = {
  seeds: [
    '<!DOCTYPE a [<!ENTITY e "<b x=\'&f;\'>t</b>"><!ENTITY f "1&#38;#38;2"><!ATTLIST a x NMTOKENS " 1  2 " y (p|q) #FIXED "p">]><a>&e;</a>',
    '<!DOCTYPE a PUBLIC "p" "s" [<!ENTITY % p "<!ENTITY e \'x\'>">%p;<!ELEMENT a (#PCDATA|b)*><!ELEMENT b ((c,d?)|e+)><!-- c --><?p d?>]><a z="&e;"/>',
    '<!DOCTYPE a [<!NOTATION n SYSTEM "n"><!ENTITY u SYSTEM "u" NDATA n><!ENTITY e SYSTEM "e"><!ATTLIST b xmlns:p CDATA "u">]><a><b><p:c/></b></a>',
  ],
  words: [...XML_WORDS, ...DECLARATIONS.split(' '), '%p;', '&f;', '&#37;', '&#60;', ']>', '<![INCLUDE[', '#PCDATA'],
  run(input) {
    const mode = (['strict', 'tolerant', 'recover'] as const)[input.length % 3];
    readBothWays(input, { mode, limits: { entityAllowance: 20_000, entityExpansion: 10 } });
  },
};
