import { describe, expect, it } from 'vitest';
import { XmlReader, XmlStreamReader, XmlWriter } from 'xmlbind/engine';
import { hasCorpus, readCorpus } from '../../support/corpus.js';

const DOCUMENTS = [
  '<a/>',
  '\uFEFF<a/>\r\n',
  '\uFEFF<?xml version=\'1.0\' ?>\r\n<!-- c\r\nd -->\r<a  b = "1\r\n2" >😀\r\n\r<![CDATA[\r\n]]>&#65;&amp;<b /></a >\n<?p  q ?> ',
  '<!DOCTYPE a [\r\n<!ENTITY e "x<b>y</b>z">]>\n\n<a>1&e;2\r\n&e;</a>',
  '<?xml version="1.1"?>\n<a>1\u00852\r\u00853\u2028<b/>4</a>',
];

function copyOf(input) {
  const reader = new XmlReader(input, { exact: true });
  return Array.from(reader.tokens(), () => reader.raw);
}

describe('an exact reader', () => {
  it.each(DOCUMENTS)('gives back %j in any chunks', async (xml) => {
    const whole = copyOf(xml);
    expect(whole.join('')).toBe(xml);
    const bytes = Buffer.from(xml);
    const reader = new XmlStreamReader(
      (async function* () {
        for (const byte of bytes) yield Uint8Array.of(byte);
      })(),
      { exact: true },
    );
    const parts = [];
    for await (const _ of reader.tokens()) parts.push(reader.raw);
    expect(parts).toEqual(whole);
  });

  it('gives each token its own text', () => {
    expect(copyOf(DOCUMENTS[3]).slice(1, 11)).toEqual(['\n\n', '<a>', '1', '&e;', '', '', '', '', '2\r\n', '&e;']);
  });

  it('gives the text of other encodings', () => {
    const xml = '\uFEFF<a>é\r\n</a>';
    expect(copyOf(Buffer.from(xml, 'utf16le')).join('')).toBe(xml);
    const latin = '<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>';
    expect(copyOf(Buffer.from(latin, 'latin1')).join('')).toBe(latin);
  });

  it('has the same events as any other', () => {
    expect([...new XmlReader(DOCUMENTS[2], { exact: true })]).toEqual([...new XmlReader(DOCUMENTS[2])]);
  });

  it.skipIf(!hasCorpus)('gives back the well-formed documents of the conformance suite', () => {
    const cases = JSON.parse(readCorpus('xmlconf/index.json').toString()).filter(({ wellFormed }) => wellFormed);
    const files = cases
      .map(({ file }) => readCorpus(`xmlconf/${file}`))
      .filter((bytes) => bytes[0] === 0x3c && !/encoding\s*=\s*.(?!utf-8)/i.test(bytes));
    expect(files.length).toBeGreaterThan(400);
    for (const bytes of files) expect(copyOf(bytes).join('')).toBe(bytes.toString());
  });
});

describe('the DTD', () => {
  const reader = new XmlReader(`<!DOCTYPE a [
  <!ELEMENT a (b | c)* ><!--note-->
  <!ENTITY % more "<!ATTLIST a id ID #REQUIRED>">
  %more;
  <!ATTLIST a size (s | l) "s" v CDATA #FIXED "1" id NMTOKEN #IMPLIED>
]><a id="x" v="1" other=""><b size="l"/></a>`);
  reader.nextTag();

  it('is listed in order, with locations', () => {
    expect(reader.doctypeDeclarations).toMatchObject([
      { kind: 'element', name: 'a', content: '(b | c)*', line: 2, column: 3 },
      { kind: 'comment', text: 'note', line: 2, column: 25 },
      { kind: 'parameter-entity', name: 'more', line: 3 },
      { kind: 'attribute', element: 'a', name: 'id', type: 'ID', use: 'required', line: 4, column: 3 },
      { kind: 'attribute', name: 'size', type: 'ENUMERATION', values: ['s', 'l'], use: 'default', value: 's' },
      { kind: 'attribute', name: 'v', use: 'fixed', value: '1' },
      { kind: 'attribute', name: 'id', use: 'implied' },
    ]);
  });

  it("gives an attribute's type, and says whether it was defaulted", () => {
    const describeAll = (names) => names.map((name) => `${reader.attributeType(name)} ${reader.isDefaulted(name)}`);
    expect(describeAll(['id', 'size', 'v', 'other', 'none'])).toEqual([
      'ID false',
      'ENUMERATION true',
      'CDATA false',
      'CDATA false',
      'undefined false',
    ]);
    reader.nextTag();
    expect(describeAll(['size'])).toEqual(['CDATA false']);
  });
});

it('ending a document closes its open elements', () => {
  expect(new XmlWriter().start('a').start('b').text('c').endDocument().toString()).toBe('<a><b>c</b></a>');
});
