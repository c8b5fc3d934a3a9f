import { textRule, XmlParser } from '../../src/engine/index.js';
import { defineBinding, marshal, unmarshal, XmlAttr, XmlPath } from '../../src/index.js';
import { outcome, type Target } from '../target.js';

const DOCUMENT = '<r xmlns:p="u" x="1"><a x="1">t<b x="v">v</b><b/></a><a><p:c p:x="2">u</p:c></a><b>v</b></r>';
const prefixes = { p: 'u' };

/** Paths: parsed, matched by a rule, and read and written by a field. */
export const target: Target = {
  seeds: [
    '/r/a/b',
    '//b[@x="v"]|/r/*[2]',
    "a[@x!='1']/p:c/@p:x",
    './/[u]c',
    'a[b="v"]/*:b',
    'a[b/@x="v"]',
    'b[.="v"]',
    '.',
  ],
  words: [
    '/',
    '//',
    '.',
    '|',
    '*',
    '@',
    '[',
    ']',
    '[1]',
    '[@x]',
    '="v"',
    '!=',
    'p:',
    '[u]',
    'a',
    'b',
    'name()',
    'text()',
  ],
  run(input) {
    const path = input.toString();
    outcome(() => new XmlParser([textRule(path, () => {})], { prefixes }).parse(DOCUMENT));
    for (const field of [() => XmlPath(path, [String]), () => XmlAttr(path, String, { optional: true })]) {
      outcome(() => {
        const binding = defineBinding<{ v?: never }>(class {}, {
          root: 'r',
          prefixes,
          fields: { v: field() as never },
        });
        marshal(binding, unmarshal(binding, DOCUMENT, { preserve: input.length % 2 === 0 }));
      });
    }
  },
};
