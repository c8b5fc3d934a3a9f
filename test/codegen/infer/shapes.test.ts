import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AnyElement, unmarshal, XsDateTime } from 'xmlbind';
import { errorOf } from '../../support/errors.js';
import { compileAll, inferred } from './inferring.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

describe('inferred fields', () => {
  it('are lists, optional or required as all the samples together show', async () => {
    const { classes, objects } = await inferred(['<r k="x"><a>x</a><b>y</b></r>', '<r><a>x</a><c>y</c><b/><b/></r>']);
    expect(objects).toEqual([
      { k: 'x', a: 'x', b: ['y'] },
      { a: 'x', c: 'y', b: ['', ''] },
    ]);
    expect(errorOf(() => unmarshal(classes.R, '<r/>')).code).toBe('missing-field');
  });

  it('refuse a second element where the samples had only one', async () => {
    const { classes } = await inferred(['<r><a>x</a></r>']);
    expect(errorOf(() => unmarshal(classes.R, '<r><a>x</a><a>y</a></r>')).field).toBe('R.a');
  });

  it('are lists inside a wrapper with a plural name', async () => {
    const { object } = await inferred(['<r><entries><entry>x</entry></entries></r>']);
    expect(object.entries.entry).toEqual(['x']);
  });

  it('keep the order of children that take turns', async () => {
    const { object } = await inferred([
      '<dict><key>a</key><int>1</int><key>b</key><on/><key>c</key><int>2</int></dict>',
    ]);
    expect(Object.values(object)[0].map(({ name, value }) => `${name} ${value}`)).toEqual([
      ...['key a', 'int 1', 'key b', 'on ', 'key c', 'int 2'],
    ]);
  });

  it('stay apart when a single element strays', async () => {
    const { object } = await inferred(['<r><link>a</link><title>t</title><link>b</link></r>']);
    expect(object).toEqual({ link: ['a', 'b'], title: 't' });
  });

  it('hold mixed content in order', async () => {
    const { object } = await inferred(['<p>a <b>bold <i>x</i></b> <i>y</i>.</p>']);
    expect(object.content.map((part) => part.name ?? part)).toEqual(['a ', 'b', ' ', 'i', '.']);
  });

  it('serve an element that is sometimes text and sometimes has children', async () => {
    const { object } = await inferred(['<r><by>Ann</by><by>\n <name>Bo</name>\n</by></r>']);
    expect(object.by).toEqual([{ value: 'Ann' }, { value: '', name: 'Bo' }]);
  });

  it('keep a blank value, but not the layout of an empty element', async () => {
    const { object } = await inferred(['<r><gap k="x"> </gap><none k="x">\n</none></r>']);
    expect(object).toEqual({ gap: { k: 'x', value: ' ' }, none: { k: 'x' } });
  });

  it('read nil as null, and keep the attributes of a nil element', async () => {
    const { object } = await inferred([
      `<r ${XSI}><n>1</n><n xsi:nil="true"/><o a="x"/><o xsi:nil="1"/><p c="EUR" xsi:nil="true"/>
       <q k="x" xsi:nil="true"/><q k="y"><z/></q></r>`,
    ]);
    expect(object).toEqual({
      n: [1, null],
      o: [{ a: 'x' }, null],
      p: { c: 'EUR', value: null },
      q: [
        { k: 'x', nil: true },
        { k: 'y', z: '' },
      ],
    });
  });

  it('treat the names of Object.prototype and of the language as data', async () => {
    const { object } = await inferred(['<class __proto__="a"><constructor>b</constructor><Date x="c"/><é.1/></class>']);
    expect(JSON.stringify(Object.values(object))).toBe('["a","b",{"x":"c"},""]');
  });

  it('leave names that are plainly data to a wildcard', async () => {
    const children = Array.from({ length: 400 }, (_, index) => `<k${index}>v</k${index}>`);
    const { object } = await inferred([`<r>${children.join('')}</r>`]);
    expect(object.otherElements).toHaveLength(100);
    expect(object.otherElements[0]).toBeInstanceOf(AnyElement);
  });
});

describe('inferred classes', () => {
  it('cover every root', async () => {
    const { classes, objects } = await inferred(['<a><u n="x"/></a>', '<b><u n="y"/></b>', '<c>7</c>']);
    expect(classes.roots).toEqual([classes.A, classes.B, classes.C]);
    expect(objects[0].u.constructor).toBe(objects[1].u.constructor);
    expect(objects[2]).toEqual({ value: 7 });
  });

  it('recurse to depths that no sample had', async () => {
    const { classes } = await inferred(['<dir n="a"><dir n="b"><dir n="c"/></dir></dir>']);
    const deep = unmarshal(classes.Dir, `${'<dir n="x">'.repeat(6)}${'</dir>'.repeat(6)}`);
    expect(deep.dir.dir.dir.dir.dir).toBeInstanceOf(classes.Dir);
  });

  it('tell apart different things of one name', async () => {
    const { object } = await inferred([
      '<r><a><ref>x</ref></a><b><ref><iban>y</iban></ref></b><c><ref to="z"/></c></r>',
    ]);
    expect(object).toEqual({ a: { ref: 'x' }, b: { ref: { iban: 'y' } }, c: { ref: { to: 'z' } } });
  });

  it('go by namespace, whatever the prefixes', async () => {
    const { objects } = await inferred([
      '<r xmlns="urn:a" xmlns:p="urn:b" p:k="1" xml:lang="en"><v>a</v><p:v>b</p:v><v xmlns="">c</v></r>',
      '<p:r xmlns:p="urn:a" xmlns:q="urn:b" q:k="1" xml:lang="en"><p:v>a</p:v><q:v>b</q:v><v>c</v></p:r>',
    ]);
    expect(Object.values(objects[0])).toEqual([1, 'en', 'a', 'b', 'c']);
    expect(objects[1]).toEqual(objects[0]);
  });

  it('have a subclass for each xsi:type', async () => {
    const { classes, object } = await inferred([
      `<r ${XSI} xmlns:t="urn:t"><from xsi:type="t:USAddress"><city>a</city><state>b</state></from>
       <to xsi:type="t:UKAddress"><city>c</city><county>d</county></to>
       <to xsi:type="t:USAddress"><city>e</city><state>f</state></to></r>`,
    ]);
    expect([object.from, ...object.to].map((each) => each.constructor.name)).toEqual([
      'USAddress',
      'UKAddress',
      'USAddress',
    ]);
    expect(Object.keys(new classes.Address())).toEqual(['city']);
    expect(object.from).toBeInstanceOf(classes.Address);
  });

  it('keep the xsi:type of a simple value as a name', async () => {
    const { object } = await inferred([
      `<r ${XSI} xmlns:s="http://www.w3.org/2001/XMLSchema"><v xsi:type="s:int">1</v><v xsi:type="s:string">x</v><v>y</v></r>`,
    ]);
    expect(object.v.map(({ type, value }) => [type?.localName, value])).toEqual([
      ['int', '1'],
      ['string', 'x'],
      [undefined, 'y'],
    ]);
  });
});

describe('inferred types', () => {
  const read = async (values) => {
    const { object } = await inferred([
      `<r>${values.map((value, index) => `<v${index}>${value}</v${index}>`).join('')}</r>`,
    ]);
    return Object.values(object);
  };

  it('are strings wherever another type would change the text', async () => {
    const texts = [
      '00420',
      '1.10',
      '+4930123',
      '1e5',
      '0E12',
      '-0',
      '.5',
      '9007199254740993',
      '4006381333931',
      ' 5',
      '',
    ];
    texts.push('True', 'NaN', '2023-02-30', '04.06.2024', 'Tue, 04 Jun 2024 09:00:00 PDT', '2024-06-04 09:30');
    expect(await read(texts)).toEqual(texts);
  });

  it('are numbers, booleans and dates where nothing is lost', async () => {
    const dates = ['2024-06-04', '2024-06-04T09:30:00', '2024-06-04T09:30:00.123456+02:00'];
    expect(await read(['0', '-12.5', 'false', ...dates])).toEqual([0, -12.5, false, ...dates.map(XsDateTime.from)]);
  });

  it('are strings if any sample disagrees, or the name is that of a label', async () => {
    const { object } = await inferred([
      '<r version="2"><a>1</a><b>1</b><zip>90952</zip><orderId>7</orderId></r>',
      '<r version="3"><a>true</a><b/><zip>10115</zip><orderId>8</orderId></r>',
    ]);
    expect(object).toEqual({ version: '2', a: '1', b: '1', zip: '90952', orderId: '7' });
  });
});

describe('classes inferred from arbitrary samples', () => {
  const text = fc.constantFrom('', '1', '007', 'true', 'x', ' y ', '2024-06-04', '&lt;');
  const attributes = fc.subarray([' k="1"', ' a="x"', ' p:k="true"']).map((list) => list.join(''));
  const special = fc.constantFrom('', '', '', '', '', ' xsi:type="p:T"', ' xsi:type="U"', ' xsi:nil="true"');
  const { element } = fc.letrec((tie) => ({
    content: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.array(tie('element'), { maxLength: 4 }).map((list) => list.join('')),
      fc.array(fc.oneof(text, tie('element')), { maxLength: 3 }).map((list) => list.join('')),
    ),
    element: fc
      .tuple(fc.constantFrom('a', 'b', 'c', 'p:a'), fc.oneof(fc.constant(''), attributes), special, tie('content'))
      .map(([name, given, type, content]) => `<${name}${given}${type}>${content}</${name}>`),
  }));
  const sample = fc.array(element, { maxLength: 5 }).map((list) => `<a ${XSI} xmlns:p="urn:p">${list.join('')}</a>`);

  it('read them all and write them back', async () => {
    const property = fc.asyncProperty(fc.array(sample, { minLength: 1, maxLength: 3 }), async (samples) => {
      await inferred(samples);
    });
    await fc.assert(property, { seed: 6, numRuns: Number(process.env.RUNS ?? 40) });
  });
});

it('everything inferred above compiles under strict', () => {
  expect(compileAll()).toEqual({ status: 0, errors: '' });
});
