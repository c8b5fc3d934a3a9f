import { beforeAll, expect, test } from 'vitest';
import { attributeRule, textRule, XmlParser, XmlReader } from 'xmlbind/engine';
import { eventsOf } from '../../support/events.js';

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const texts = new XmlParser([textRule('/r/*', (text, { user, name }) => user.push(`${name}=${text}`))]);

function textsOf(xml) {
  const found = [];
  texts.parse(xml, found);
  return found;
}

// This much input starts WebAssembly.
beforeAll(() => textsOf(`<r>${' '.repeat(20_000)}</r>`));

test('a parse inside a handler leaves the outer one undisturbed, though it renumbers the names', () => {
  const inner = (n) => `<r>${times(700, (k) => `<i${n}-${k}>é</i${n}-${k}>`).join('')}</r>`;
  const found = [];
  const handler = (text, { name, line }) => found.push([name, text, line, textsOf(inner(line)).length]);
  const xml = `<r>${times(12, (n) => `<o${n}>&lt;the value ${n} in é</o${n}>`).join('\n')}</r>`;
  new XmlParser([textRule('/r/*', handler)]).parse(xml);
  expect(found).toEqual(times(12, (n) => [`o${n}`, `<the value ${n} in é`, n + 1, 700]));
});

test('two pull readers can take turns', () => {
  const readers = ['a', 'b'].map(
    (name) => new XmlReader(`<r>${`<${name}>the text of ${name}</${name}>`.repeat(3)}</r>`),
  );
  for (const reader of readers) reader.nextTag();
  const found = times(6, (n) => readers[n % 2].nextTag() && readers[n % 2].nextText());
  expect(found).toEqual(times(6, (n) => `the text of ${'ab'[n % 2]}`));
});

test('more names and tokens than a tape holds are all read', () => {
  const xml = `<r>${times(9000, (n) => `<n${n}>${n}</n${n}>`).join('')}</r>`;
  expect(textsOf(xml)).toEqual(times(9000, (n) => `n${n}=${n}`));
});

test('a tag that is larger than a tape, and a name that is longer than its table allows, are read', () => {
  const long = 'n'.repeat(300);
  const found = [];
  const rule = attributeRule(`/r/${long}`, ['a4999'], (_, value) => found.push(value));
  const attributes = times(5000, (n) => ` a${n}="${n}"`).join('');
  new XmlParser([rule]).parse(`<r><b${attributes}/><${long}${attributes}></${long}></r>`);
  expect(found).toEqual(['4999']);
});

test('reading goes on after a comment that is larger than the kernel', () => {
  const events = eventsOf(`<r><!--${'é'.repeat(200_000)}--><a>1</a></r>`);
  expect(events.map(([kind, text]) => (kind === 'text' ? text : kind))).toEqual([
    'start',
    'comment',
    'start',
    '1',
    'end',
    'end',
  ]);
});
