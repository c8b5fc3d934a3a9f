import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { XmlError, XmlWriter } from 'xmlbind/engine';
import { decode, readTree, throughLibxml2 } from './readers.js';

const XML = 'http://www.w3.org/XML/1998/namespace';
const XMLNS = 'http://www.w3.org/2000/xmlns/';
const often = (common, rare) =>
  fc.oneof({ arbitrary: fc.constantFrom(...common), weight: 15 }, { arbitrary: fc.constantFrom(...rare), weight: 1 });

const piece = often(
  [...'ab <>&"\'-]?\t\n\ré€😀\x7F\x85\x9F\xA0\u2028\uFEFF', ']]>', '\r\n', '&amp;'],
  ['\0', '\x1B', '\uD83D', '\uDE00', '\uFFFE', '\uFFFF', '--', '?>'],
);
const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
const name = often(
  ['a', 'b', 'p:a', 'q:a', 'p:b', 'ns1:a', 'é'],
  ['', '1', 'a b', 'a:b:c', 'xmlns:', 'xml:a', '€', '𐀀'],
);
const namespace = often(['', 'urn:x', 'urn:y', 'urn:z?a&b'], [XML, XMLNS, '\0']);
const prefix = often(['', 'p', 'q', 'ns1'], ['xml', 'xmlns', 'a:b']);
const call = (method, weight, ...args) => ({ weight, arbitrary: fc.tuple(fc.constant(method), ...args) });
const calls = fc.array(
  fc.oneof(
    call('start', 6, name, namespace),
    call('start', 2, fc.constantFrom('a', 'b')),
    call('end', 5),
    call(
      'attribute',
      5,
      name,
      text,
      namespace.filter((uri) => uri !== XMLNS),
    ),
    call('declare', 3, prefix, namespace),
    call('qualify', 3, name, namespace),
    call('prefixOf', 1, namespace),
    call('element', 2, name, text, namespace),
    call('text', 1, text),
    call('cdata', 1, text),
    call('comment', 1, text),
    call('instruction', 1, name, text),
    call('preserve', 1),
    call('mixed', 1),
    call('take', 1),
  ),
  { maxLength: 40, size: 'max' },
);
const options = fc.record({
  encoding: fc.constantFrom('UTF-8', 'UTF-16', 'ISO-8859-1', 'US-ASCII'),
  indent: fc.constantFrom(0, 2, '\t'),
  newline: fc.constantFrom('\n', '\r\n'),
  quote: fc.constantFrom('"', "'"),
  prefixes: fc.constantFrom({}, { q: 'urn:y' }, { '': 'urn:x', ns1: 'urn:y' }),
});

/** Makes the calls, going on after each refusal, and builds the tree that the accepted ones describe. */
function run(writer, sequence) {
  const open = [{ children: [] }];
  const chunks = [];
  const expanded = (given, uri) => `[${uri}]${given.split(':').at(-1)}`;
  const add = (node) => open.at(-1).children.push(node);
  const addText = (value) => {
    const { children } = open.at(-1);
    open.at(-1).isVerbatim = true;
    if (typeof children.at(-1) === 'string') children[children.length - 1] += value;
    else if (value !== '') add(value);
  };
  const start = (given, uri) => {
    add({ name: expanded(given, uri), attributes: [], prefixes: [], children: [] });
    open.push(open.at(-1).children.at(-1));
  };
  const effects = {
    start: (given) => start(given, writer.namespace),
    end: () => open.pop(),
    attribute: (given, value, uri) => open.at(-1).attributes.push([expanded(given, uri), value]),
    declare: (given, uri) => {
      open.at(-1).prefixes.push([given, uri]);
      // This moves an element that was given no namespace.
      if (open.at(-1).inherits && given === '') open.at(-1).name = open.at(-1).name.replace(/\[.*]/, `[${uri}]`);
    },
    qualify: (_, uri, result) => {
      open.at(-1).prefixes.push([result.includes(':') ? result.split(':')[0] : '', uri]);
    },
    prefixOf: (uri, result) => result !== undefined && open.at(-1).prefixes?.push([result, uri]),
    element: (given, value, uri) => [start(given, uri), addText(value), open.pop()],
    text: addText,
    cdata: addText,
    comment: (comment) => add({ comment }),
    instruction: (target, data) => add({ target, data }),
    preserve: () => [open.at(-1).attributes.push([`[${XML}]space`, 'preserve']), addText('')],
    mixed: () => addText(''),
    take: (result) => chunks.push(result),
  };
  for (const [method, ...args] of sequence) {
    let result: unknown;
    try {
      result = method === 'preserve' ? writer.attribute('xml:space', 'preserve') : writer[method](...args);
    } catch (error) {
      if (error instanceof XmlError) continue;
      throw error;
    }
    if (method === 'start' && args.length === 2) start(...args);
    else effects[method](...args, result);
    if (method === 'start') open.at(-1).inherits = args.length === 1;
  }
  if (!open[0].children.some((node) => node.name)) {
    writer.start('a', '');
    start('a', '');
  }
  while (writer.depth > 0) writer.end();
  return { document: open[0], bytes: Buffer.concat([...chunks, writer.finish().take()]) };
}

/** Blanks may have been added only among children that have no text beside them or around them. */
function expectSame(read, wanted, isVerbatim) {
  expect([read.name, read.attributes]).toEqual([wanted.name, wanted.attributes]);
  for (const [given, uri] of wanted.prefixes ?? []) expect(read.scope[given]).toBe(uri);
  const isDocument = wanted.name === undefined;
  const keeps = isVerbatim || (!isDocument && (wanted.isVerbatim || !wanted.children.some((node) => node.name)));
  const significant = (nodes) => nodes.filter((node) => typeof node !== 'string' || /[^ \t\r\n]/.test(node));
  const found = keeps && !isDocument ? read.children : significant(read.children);
  const expected = isDocument ? significant(wanted.children) : wanted.children;
  expect(found.length).toBe(expected.length);
  expected.forEach((node, index) => {
    if (node.name) expectSame(found[index], node, keeps);
    else expect(found[index]).toEqual(node);
  });
}

describe('any sequence of calls', () => {
  it('is refused, or reads back the same in saxes and in libxml2', () => {
    const property = fc.property(options, fc.boolean(), calls, (given, startsAtOnce, sequence) => {
      const { document, bytes } = run(new XmlWriter(given), startsAtOnce ? [['start', 'a'], ...sequence] : sequence);
      expectSame(readTree(decode(bytes, given.encoding)), document, given.indent === 0);
      expectSame(readTree(throughLibxml2(bytes)), document, given.indent === 0);
    });
    fc.assert(property, { seed: 4, numRuns: 800 });
  });

  it('is never refused for a value that XML can hold', () => {
    const value = text.filter((given) => !/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(given));
    const property = fc.property(options, value, (given, awkward) => {
      const bytes = new XmlWriter(given)
        .start('a')
        .attribute('b', awkward)
        .text(awkward)
        .cdata(awkward)
        .end()
        .toBytes();
      const root = readTree(decode(bytes, given.encoding)).children.find((node) => node.name);
      expect([root.attributes[0][1], root.children.join('')]).toEqual([awkward, awkward + awkward]);
    });
    fc.assert(property, { seed: 4, numRuns: 500 });
  });
});
