import fc from 'fast-check';
import { XmlDocument } from 'libxml2-wasm';
import { describe, expect, test } from 'vitest';
import { attributeRule, restRule, tagRule, textRule, XmlParser } from '../../../src/engine/index.js';
import { errorOf } from '../../support/errors.js';

function idsAt(path, xml, options = {}) {
  const ids = [];
  new XmlParser([attributeRule(path, ['id'], (_, id) => ids.push(id))], options).parse(xml);
  return ids;
}

const cut = (xml, size) => xml.match(new RegExp(`[^]{1,${size}}`, 'g'));

const name = fc.constantFrom('a', 'b');
const digit = fc.constantFrom('1', '2');

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      name,
      fc.constantFrom('', ' x="1"', ' x="2"', ' xmlns:p="urn:1"', ' x="1" xmlns:p="urn:2"'),
      fc.array(tie('node'), { maxLength: 4 }),
    )
    .map(([tag, more, nodes]) =>
      nodes.length ? `<${tag} id=""${more}>${nodes.join('')}</${tag}>` : `<${tag} id=""${more}/>`,
    ),
  node: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('1', '2', '<!--c-->', '<![CDATA[1]]>', '<b>1</b>', '<?p?>'),
    tie('element'),
    tie('element'),
  ),
}));

const documents = fc.array(element, { minLength: 1, maxLength: 4 }).map((elements) => {
  let id = 0;
  return `<r>${elements.join('\n')}</r>`.replaceAll('<b>', '<b id="">').replaceAll('id=""', () => `id="${id++}"`);
});

const comparison = fc.tuple(fc.constantFrom('=', '!='), digit).map(([operator, value]) => `${operator}"${value}"`);
const { step } = fc.letrec((tie) => ({
  step: fc
    .tuple(fc.constantFrom('a', 'b', '*'), fc.array(tie('test'), { maxLength: 2 }))
    .map(([tag, tests]) => tag + tests.map((each) => `[${each}]`).join('')),
  test: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      digit,
      name,
      fc.tuple(fc.constantFrom('.', '@x', 'b', 'a/b', 'b/@x', './/b'), comparison).map((parts) => parts.join('')),
    ),
    fc.tuple(tie('step'), fc.oneof(fc.constant(''), comparison)).map((parts) => parts.join('')),
  ),
}));
const paths = fc
  .tuple(fc.constantFrom('/r/', '//', '/r[a]/'), fc.array(step, { minLength: 1, maxLength: 2 }))
  .map(([start, steps]) => start + steps.join('/'));

describe('tests on content', () => {
  test("match what libxml2's XPath does, with both tokenizers", () => {
    fc.assert(
      fc.property(documents, paths, (xml, path) => {
        const tree = XmlDocument.fromString(xml);
        const expected = tree.find(path).map((node) => node.attr('id')?.value);
        tree.dispose();
        expect(idsAt(path, xml)).toEqual(expected);
        expect(idsAt(path, xml, { tokenizer: 'saxes' })).toEqual(expected);
      }),
      { seed: 15, numRuns: 200 },
    );
  });

  test('change nothing that other rules see, however the input is cut', async () => {
    async function seen(chunks, path) {
      const lines = [];
      const note = (what, context) =>
        lines.push(
          `${what} ${context.path} ${context.line}:${context.column} ${context.namespaceOf('p')} ${context.attributes.length} ${context.declarations}`,
        );
      const rules = [
        tagRule('//*', note),
        textRule('//*', note),
        textRule('//a', note, { content: 'outer' }),
        restRule('//b', { comment: note }),
      ];
      await new XmlParser(path ? [...rules, tagRule(path, () => {})] : rules).parseStream(chunks);
      return lines;
    }
    await fc.assert(
      fc.asyncProperty(documents, paths, fc.integer({ min: 1, max: 300 }), async (xml, path, size) => {
        // The padding makes the window move while elements are held.
        const padded = xml.replaceAll('<?p?>', `<?p ${'é\n'.repeat(700)}?>`);
        expect(await seen(cut(padded, size * 7), path)).toEqual(await seen([padded]));
      }),
      { seed: 15, numRuns: 40 },
    );
  });

  test('ignore white space around the text, and match names by namespace', () => {
    const xml = '<r xmlns:n="urn:n"><a id="1"><n:b>\n  x\n</n:b></a><a id="2"><b>x</b></a><a id="3"><B>x</B></a></r>';
    expect(idsAt('/r/a[p:b="x"]', xml, { prefixes: { p: 'urn:n' } })).toEqual(['1']);
    expect(idsAt('/r/a[ [urn:n]b = "x" ]', xml)).toEqual(['1']);
    expect(idsAt('/r/a[b="x"]', xml, { matching: 'loose' })).toEqual(['2', '3']);
  });

  test('see through entities, and repaired documents', () => {
    const xml = '<!DOCTYPE r [<!ENTITY e "<b k=\'&#38;lt;\'>x</b>">]><r><a id="1">&e;</a></r>';
    expect(idsAt('/r/a[b[@k="<"]="x"]', xml)).toEqual(['1']);
    expect(idsAt('/r/a[b="x"]', '<r><a id="1"><b>x</a><a id="2"><b>x', { mode: 'recover' })).toEqual(['1', '2']);
  });

  test('hold an element only until its tested child has ended', async () => {
    const seen = [];
    async function* source() {
      yield '<r><kind>x</kind><item>1</item>';
      expect(seen).toEqual(['1']);
      yield '</r>';
    }
    await new XmlParser([textRule('/r[kind="x"]/item', (text) => seen.push(text))]).parseStream(source());
    expect(seen).toEqual(['1']);
  });

  test('refuse to hold more than the limit valueSize', () => {
    const error = errorOf(() =>
      idsAt('/r/a[b]', `<r>\n<a>${'<c/>'.repeat(100)}</a></r>`, { limits: { valueSize: 500 } }),
    );
    expect(error).toMatchObject({ code: 'limit-exceeded', line: 2, column: 1 });
  });

  test.each([
    ['/a[text()="v"]', 'no functions'],
    ['/a[b=v]', 'in quotes'],
    ['/a[.]', 'expected = or !='],
    ['/a[//b]', './/b'],
    ['/a[../b]', 'parent'],
    ['/a[b and c]', 'a[@x][@y]'],
    ['/a[p:b]', 'not declared'],
  ])('%s is refused', (path, advice) => {
    expect(errorOf(() => idsAt(path, '<a/>')).message).toContain(advice);
  });
});
