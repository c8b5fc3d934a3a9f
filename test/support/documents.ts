import fc from 'fast-check';

const joined = (item, maxLength) => fc.array(item, { maxLength }).map((parts) => parts.join(''));
const pieces = (...choices) => joined(fc.constantFrom(...choices), 6);

const COMMON = [
  'a',
  ' ',
  'é',
  '€',
  '😀',
  '\n',
  '\r\n',
  '\r',
  '\t',
  '>',
  '] ',
  ']] ',
  '0123456789abcdefghijklmnopqrstuvwxyz',
];
const REFERENCES = ['&amp;', '&lt;', '&gt;', '&quot;', '&apos;', '&#65;', '&#x1F600;', '&#13;', '&#x0a;'];
const name = fc.constantFrom('a', 'b', 'Aa', 'BB', 'p:a', 'q:a', 'é-1', '__proto__', 'a.rather_long-name');
const space = fc.constantFrom('', '', ' ', '\r\n');

const attributes = fc
  .uniqueArray(
    fc.oneof(
      fc.tuple(name, pieces(...COMMON, ...REFERENCES, "'")),
      fc.tuple(fc.constantFrom('xmlns', 'xmlns:p'), fc.constantFrom('urn:1', 'urn:2')),
    ),
    { maxLength: 3, selector: ([key]) => key },
  )
  .chain((list) => space.map((gap) => list.map(([key, value]) => ` ${key}${gap}=${gap}"${value}"`).join('') + gap));

const { content } = fc.letrec((tie) => ({
  element: fc
    .tuple(name, attributes, fc.option(tie('content'), { freq: 4 }), space)
    .map(([tag, list, inner, gap]) => (inner === null ? `<${tag}${list}/>` : `<${tag}${list}>${inner}</${tag}${gap}>`)),
  content: joined(
    fc.oneof(
      { maxDepth: 3 },
      pieces(...COMMON, ...REFERENCES, '"'),
      pieces(...COMMON, '<', '&').map((text) => `<![CDATA[${text}]]>`),
      pieces(...COMMON, '<', '- ').chain((text) => fc.constantFrom(`<!--${text}-->`, `<?pi x${text}?>`)),
      { arbitrary: tie('element'), weight: 3 },
    ),
    4,
  ),
}));

/** Well-formed documents with no DOCTYPE. */
export const wellFormed = fc
  .tuple(fc.constantFrom('', '<?xml version="1.0"?>', '<!--c-->\n'), content, space)
  .map(([prolog, inner, gap]) => `${prolog}<r xmlns:p="urn:p" xmlns:q="urn:q">${inner}</r>${gap}`);

const DAMAGE = [
  ...'<>&;"\'=/!?[]-: \0\x0b\uffff#x',
  '',
  '',
  '</a>',
  '<a>',
  ']]>',
  '<!--',
  '<![CDATA[',
  '&#0;',
  '&x;',
  '&nbsp;',
];

/** Those documents with a few characters replaced, put in or taken out. Some are still well-formed. */
export const damaged = fc
  .tuple(
    wellFormed,
    fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...DAMAGE)), { minLength: 1, maxLength: 3 }),
  )
  .map(([xml, edits]) => {
    const characters = [...xml];
    for (const [place, length, text] of edits) characters.splice(place % characters.length, length, text);
    return characters.join('');
  });
