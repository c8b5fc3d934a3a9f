import { describe, expect, it } from 'vitest';
import { compile, marshal, type Related, unmarshal, XmlAttr, XmlPath, XmlRoot, XmlTag, XmlType } from 'xmlbind';
import { errorOf } from '../../support/errors.js';

const isLegacy = process.env.DIALECT === 'legacy';

describe('values', () => {
  @XmlRoot('r')
  class Values {
    @XmlPath('s', String, { optional: true }) s?: string;
    @XmlPath('t', String, { optional: true, trim: true }) t?: string;
    @XmlPath('n', Number, { optional: true }) n?: number;
    @XmlPath('b', Boolean, { optional: true }) b?: boolean;
    @XmlPath('d', Date, { optional: true }) d?: Date;
    @XmlPath('big', BigInt, { optional: true }) big?: bigint;
    @XmlPath('u', URL, { optional: true }) u?: URL;
    @XmlPath('bytes', Uint8Array, { optional: true }) bytes?: Uint8Array;
    @XmlPath('item', [String]) items!: string[];
  }
  const read = (content) => unmarshal(Values, `<r>${content}</r>`);

  it('reads and writes each built-in type', () => {
    const values = read(
      '<s>x</s><n> 1.5 </n><b>1</b><d>2024-06-04T09:00:00</d><big>12</big><u>https://example.org/a</u><bytes>AQI=</bytes>',
    );
    expect(values).toMatchObject({ s: 'x', n: 1.5, b: true, d: new Date('2024-06-04T09:00:00Z'), big: 12n });
    expect([values.u.href, [...values.bytes]]).toEqual(['https://example.org/a', [1, 2]]);
    expect(unmarshal(Values, marshal(values))).toEqual(values);
  });

  it('keeps a list of one a list, and makes a list of none empty', () => {
    expect([read('<item>a</item>').items, read('').items]).toEqual([['a'], []]);
  });

  it('guesses no numbers from digits', () => {
    expect(read('<item>00420</item><item>0E12</item>').items).toEqual(['00420', '0E12']);
  });

  it('keeps a long integer exact, or refuses it', () => {
    const id = '9007199254740993';
    expect(read(`<s>${id}</s><big>${id}</big>`)).toMatchObject({ s: id, big: BigInt(id) });
    expect(errorOf(() => read(`\n<n>${id}</n>`))).toMatchObject({ code: 'invalid-value', line: 2, field: 'Values.n' });
  });

  it('joins text and CDATA', () => {
    expect(read('<s>a<![CDATA[<b]]><!--x--><![CDATA[>]]>c</s>').s).toBe('a<b>c');
  });

  it('reads a named zone', () => {
    expect(read('<d>Tue, 04 Jun 2024 09:00:00 PDT</d>').d.toISOString()).toBe('2024-06-04T16:00:00.000Z');
  });

  it('keeps white space in a string unless told to trim', () => {
    expect(read('<s> a </s><t> a </t>')).toMatchObject({ s: ' a ', t: 'a' });
  });

  it('reads an empty element as an empty string, and as absent for other types', () => {
    expect(read('<s/><n/><d> </d><n>2</n>')).toMatchObject({ s: '', n: 2, d: undefined });
  });

  it('keeps the first of two matches, without converting the second', () => {
    expect(read('<s>a</s><s>b</s><n>1</n><n>x</n>')).toMatchObject({ s: 'a', n: 1 });
  });
});

describe('a field with no type', () => {
  it("takes its initial value's", () => {
    @XmlRoot('r')
    class Defaults {
      @XmlAttr('n') n = 1;
      @XmlAttr('on') on = false;
      @XmlAttr('s') s = 'x';
    }
    expect({ ...unmarshal(Defaults, '<r n="7" on="true"/>') }).toEqual({ n: 7, on: true, s: 'x' });
  });

  it('is a string if it is declared as one', () => {
    @XmlRoot('r')
    class Text {
      @XmlPath('s') s!: string;
    }
    expect(unmarshal(Text, '<r><s>7</s></r>').s).toBe('7');
  });

  it.runIf(isLegacy)('takes design:type', () => {
    @XmlRoot('r')
    class Designed {
      @XmlPath('n') n!: number;
      @XmlPath('d') d!: Date;
    }
    expect({ ...unmarshal(Designed, '<r><n>7</n><d>2024-01-02</d></r>') }).toEqual({ n: 7, d: new Date('2024-01-02') });
  });

  it('is refused under legacy decorators without metadata, with the line to write', () => {
    class Bare {
      n!: number;
    }
    XmlPath('n')(Bare.prototype, 'n');
    const error = errorOf(() => compile(Bare));
    expect(error).toMatchObject({ code: 'invalid-model', field: 'Bare.n' });
    expect(error.message).toContain("@XmlPath('n', String)");
  });

  it('is refused if it is a list', () => {
    class List {
      @XmlPath('t') tags: string[] = [];
    }
    expect(errorOf(() => compile(List)).message).toContain("@XmlPath('t', [String])");
  });
});

describe('defaults', () => {
  @XmlRoot('r')
  class Settings {
    @XmlPath('tag', [String]) tags = ['none'];
    @XmlAttr('unit', String, { default: 'mm' }) unit!: string;
    @XmlPath('size', Number, { default: '10', optional: true }) size?: number;
  }

  it('replaces initial items, and does not add to them', () => {
    expect(unmarshal(Settings, '<r/>').tags).toEqual(['none']);
    expect(unmarshal(Settings, '<r><tag>a</tag></r>').tags).toEqual(['a']);
  });

  it('gives a schema default to an absent attribute and an empty element', () => {
    expect(unmarshal(Settings, '<r/>')).toMatchObject({ unit: 'mm', size: undefined });
    expect(unmarshal(Settings, '<r unit="in"><size/></r>')).toMatchObject({ unit: 'in', size: 10 });
  });

  it('does not write an attribute that has its default', () => {
    expect(marshal(Settings, { unit: 'mm' }, { declaration: false })).toBe('<r/>');
  });
});

describe('paths', () => {
  it('takes the leftmost alternative for a single field, and all in order for a list', () => {
    @XmlRoot('r')
    class Either {
      @XmlPath('a|@b|c', Number) best!: number;
      @XmlPath('a|c', [String]) all!: string[];
    }
    expect({ ...unmarshal(Either, '<r b="2"><c>3</c><a>1</a></r>') }).toEqual({ best: 1, all: ['3', '1'] });
    expect(unmarshal(Either, '<r b="2"><c>3</c></r>').best).toBe(2);
    expect(unmarshal(Either, '<r><c>bad</c><a>1</a></r>').best).toBe(1);
    expect(errorOf(() => unmarshal(Either, '<r><c>bad</c></r>')).code).toBe('invalid-value');
  });

  it('lists nested matches in the order of their start tags', () => {
    class Item {
      @XmlAttr('id', String) id!: string;
    }
    @XmlRoot('r')
    class Tree {
      @XmlTag('.//i', () => [Item]) items!: Item[];
    }
    const { items } = unmarshal(Tree, '<r><i id="a"><i id="b"/></i><x><i id="c"/></x></r>');
    expect(items.map(({ id }) => id)).toEqual(['a', 'b', 'c']);
  });

  it('binds names such as __proto__ as ordinary data', () => {
    @XmlRoot('r')
    class Odd {
      @XmlPath('__proto__', String) a!: string;
      @XmlAttr('constructor', String) b!: string;
    }
    const odd = unmarshal(Odd, '<r constructor="c"><__proto__>p</__proto__></r>');
    expect([{ ...odd }, Object.getPrototypeOf(odd)]).toEqual([{ a: 'p', b: 'c' }, Odd.prototype]);
  });
});

describe('classes', () => {
  @XmlRoot('a')
  class A {
    @XmlTag('b', () => B, { optional: true }) b?: Related<B>;
  }
  class B {
    @XmlTag('a', () => A, { optional: true }) a?: A;
  }

  it('may refer to each other', () => {
    const a = unmarshal(A, '<a><b><a/></b></a>');
    expect([a.b instanceof B, a.b.a instanceof A]).toEqual([true, true]);
  });

  it('may nest far deeper than the call stack would allow', () => {
    const xml = `${'<a><b>'.repeat(10_000)}<a/>${'</b></a>'.repeat(10_000)}`;
    expect(marshal(unmarshal(A, xml, { limits: { depth: 30_000 } }), { declaration: false })).toBe(xml);
  });

  it('inherit fields, which keep their namespace and their place when overridden', () => {
    @XmlType({ xmlns: 'urn:base' })
    class Base {
      @XmlPath('first', String) first!: string | number;
      @XmlPath('second', String) second!: string;
    }
    @XmlRoot('r', { xmlns: 'urn:derived' })
    class Derived extends Base {
      @XmlPath('third', String) third!: string;
      @XmlPath('one', Number) override first = 0;
    }
    const xml =
      '<r xmlns="urn:derived" xmlns:ns1="urn:base"><one>1</one><ns1:second>2</ns1:second><third>3</third></r>';
    const derived = unmarshal(Derived, xml);
    expect({ ...derived }).toEqual({ first: 1, second: '2', third: '3' });
    expect(marshal(derived, { declaration: false })).toBe(xml);
    expect(compile(Base).rules.map(({ path }) => path)).toEqual(['first', 'second']);
  });

  it('take the namespaces of each place that uses them', () => {
    class Name {
      @XmlPath('p:name', String) name!: string;
    }
    @XmlRoot('r', { prefixes: { p: 'urn:one' } })
    class One {
      @XmlTag('n', () => Name) n!: Name;
    }
    @XmlRoot('r')
    class Two extends One {}
    @XmlRoot('r')
    class Other {
      @XmlTag('n', () => Name) n!: Name;
    }
    const xml = '<r><n><name xmlns="urn:one">1</name><name xmlns="urn:two">2</name></n></r>';
    expect([unmarshal(One, xml).n.name, unmarshal(Two, xml).n.name]).toEqual(['1', '1']);
    expect(unmarshal(Other, xml, { prefixes: { p: 'urn:two' } }).n.name).toBe('2');
  });

  it('are replaced by the subclasses that the call names', () => {
    class Marked extends B {
      @XmlAttr('mark', String) mark!: string;
    }
    const a = unmarshal(A, '<a><b mark="x"/></a>', { subclasses: [Marked] });
    expect(marshal(a, { declaration: false })).toBe('<a><b mark="x"/></a>');
  });

  it('may have more fields than an integer has bits', () => {
    @XmlRoot('r')
    class Wide {}
    class Wider extends Wide {}
    const keys = Array.from({ length: 70 }, (_, index) => `f${index}`);
    for (const key of keys) XmlPath(key, String)(Wider.prototype, key);
    const xml = `<r>${keys.map((key) => `<${key}>${key}</${key}><${key}/>`).join('')}</r>`;
    expect(Object.values(unmarshal(Wider, xml))).toEqual(keys);
    expect(errorOf(() => unmarshal(Wider, xml.replaceAll('f69', 'g'))).field).toBe('Wider.f69');
  });
});
