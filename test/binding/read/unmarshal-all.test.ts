import { describe, expect, test } from 'vitest';
import { marshal, unmarshal, unmarshalAll, unmarshalEach, XmlAttr, XmlPath, XmlRoot } from '../../../src/index.js';
import { errorOf, rejectionOf } from '../../support/errors.js';

@XmlRoot('e')
class Entry {
  @XmlAttr(Number) n = 0;
  @XmlPath('.', String) text = '';
}

@XmlRoot('reply[status="bad"]')
class Failure {
  @XmlPath() why = '';
}

async function all(items, found = []) {
  for await (const item of items) found.push(item);
  return found;
}

const textsOf = async (source, options) => (await all(unmarshalAll(Entry, source, options))).map(({ text }) => text);
const inChunks = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;

describe('unmarshalAll', () => {
  test('reads elements with no root, of one class or several', async () => {
    const read = await all(
      unmarshalAll(
        [Entry, Failure],
        '<e n="1"/>\n<!--c--><reply><why>w</why><status>bad</status></reply><?p?><e>x</e> ',
      ),
    );
    expect(read).toEqual([{ n: 1, text: '' }, { why: 'w' }, { n: 0, text: 'x' }]);
    expect([await textsOf(''), await textsOf(' <!--c-->\n')]).toEqual([[], []]);
  });

  test.each([1, 2, 3, 7, 1000])('gives each document its own prolog and encoding, in chunks of %i', async (size) => {
    const bytes = Buffer.concat([
      Buffer.from('<e>é</e>\n'),
      Buffer.from(
        `${declared('ISO-8859-1')}<!DOCTYPE e [<!ENTITY x "\xe9">]><e>&x;<![CDATA[<?xml ]]>\xe9</e><e>&x;</e>`,
        'latin1',
      ),
      Buffer.from(`\uFEFF${declared('UTF-8')}\r\n<!DOCTYPE e [<!ENTITY x "ü">]><e>&x;</e>\r\n\uFEFF<e>ö</e>`),
      Buffer.from(`${declared('windows-1251')}<e>\xc4</e>`, 'latin1'),
    ]);
    expect(await textsOf(inChunks(bytes, size), { mode: 'strict' })).toEqual(['é', 'é<?xml é', 'é', 'ü', 'ö', 'Д']);
    const wide = Buffer.from(`\uFEFF${declared('UTF-16')}<e>é</e>`.repeat(2), 'utf16le');
    expect(await textsOf(inChunks(wide, size))).toEqual(['é', 'é']);
  });

  test('hands a document out before the next arrives, and releases the source', async () => {
    const log = [];
    async function* socket() {
      try {
        for (const xml of ['<e/>', `${declared('UTF-8')}<e></e>`, '<e/>', '<e/>'])
          yield Buffer.from(log.push('sent') && xml);
      } finally {
        log.push('closed');
      }
    }
    for await (const _ of unmarshalAll(Entry, socket())) if (log.push('read') === 6) break;
    expect(log.join(' ')).toBe('sent read sent read sent read closed');
  });

  test.each([
    ['<e n="x"/>', 'invalid-value'],
    ['<other/>', 'wrong-root'],
    ['<e>cut', 'truncated'],
    ['<e>cut<?xml version="1.0"?><e/>', 'truncated'],
    ['<e', 'truncated'],
    ['INFO <e/>', 'outside-root'],
    ['<?xml version="1.0"?>', 'no-root'],
    ['<?xml version="1.0"?><e>&x;</e>', 'undefined-entity'],
    ['<e><p:a/></e>', 'undeclared-prefix'],
    ['<?xml version="1.1"?><e/>', 'invalid-declaration'],
  ])('hands out what comes before %s, and locates the fault', async (rest, code) => {
    const found = [];
    const error = await rejectionOf(
      all(unmarshalAll(Entry, `<!DOCTYPE e [<!ENTITY x "">]><e xmlns:p="urn:p"/>\n${rest}`), found),
    );
    expect([found.length, error.code, error.line]).toEqual([1, code, 2]);
  });

  test('skips a bad document, and in recovery the text between documents', async () => {
    const warnings = [];
    const onWarning = ({ code }) => warnings.push(code);
    expect(await textsOf('<e>a</e><e n="x">b</e><e>c</e>', { onError: 'skip', onWarning })).toEqual(['a', 'c']);
    expect(await textsOf('INFO <e>a</e>\nWARN <e>b</e><e', { mode: 'recover', onWarning })).toEqual(['a', 'b']);
    expect(warnings).toEqual(['invalid-value', 'outside-root', 'outside-root', 'truncated']);
  });

  test.each([1, 3, 1000])('in recovery, ends a cut document at the next declaration, in chunks of %i', async (size) => {
    const warnings = [];
    const start = declared('UTF-8');
    const log = Buffer.from(`${start}<e>a${start}<e>b<?xml-note?></e><e>c<i><j>${start}<e>d</e>`);
    const options = { mode: 'recover', onWarning: ({ code }) => warnings.push(code) };
    expect(await textsOf(inChunks(log, size), options)).toEqual(['a', 'b', 'c', 'd']);
    expect(warnings.filter((code) => code !== 'unknown-content')).toEqual(['truncated', 'truncated']);
  });

  test.each([
    ['<e/>', true],
    ['<?xml version="1.0"?><e/>', true],
    ['</e>', false],
    ['text', false],
  ])('is advised, or not, for %s after the root of one document', (rest, isAdvised) => {
    expect(errorOf(() => unmarshal(Entry, `<e/>${rest}`)).advice.includes('unmarshalAll')).toBe(isAdvised);
  });

  test('preserves each document apart', async () => {
    const read = await all(unmarshalAll(Entry, '<e x="1">a</e><e y="2">b</e>', { preserve: true }));
    expect(read.map((entry) => marshal(entry, { declaration: false }))).toEqual(['<e x="1">a</e>', '<e y="2">b</e>']);
  });
});

test.each([{}, { tokenizer: 'saxes' }, { mode: 'recover' }])(
  'the root of unmarshalEach is in step behind a test on content, with %o',
  async (options) => {
    @XmlRoot('r')
    class Grouped {
      @XmlPath('g[kind="x"]/i', [Number]) items: number[] = [];
      @XmlPath('g/note', [String]) notes: string[] = [];
    }
    const xml = '<r><g><i>1</i><note/><i>2</i><note/><kind>x</kind><i>3</i></g><g><i>4</i></g></r>';
    const items = unmarshalEach(Grouped, 'items', xml, options);
    const seen = [];
    for await (const item of items) seen.push([item, items.root.notes.length]);
    expect(seen).toEqual([
      [1, 0],
      [2, 1],
      [3, 2],
    ]);
  },
);
