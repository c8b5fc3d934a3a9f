import { describe, expect, it } from 'vitest';
import {
  AnyAttribute,
  AnyElement,
  fromPlain,
  idRef,
  idRefs,
  locationOf,
  marshal,
  toPlain,
  unmarshal,
  XmlAttr,
  XmlPath,
  XmlRoot,
  XmlTag,
  XmlType,
  xs,
} from 'xmlbind';
import { errorOf } from '../../support/errors.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const write = (...parameters) => marshal(...parameters, { declaration: false });

/** Reads a document, and checks that it is written back the same: as it is, with `preserve`, and by way of JSON. */
function roundTrip(type, xml, written = xml) {
  const object = unmarshal(type, xml, { unknown: 'error' });
  expect(write(object)).toBe(written);
  expect(write(unmarshal(type, xml, { preserve: true, unknown: 'error' }))).toBe(xml);
  expect(write(fromPlain(type, JSON.parse(JSON.stringify(toPlain(object)))))).toBe(written);
  return object;
}

class Circle {
  @XmlAttr('r', Number) r!: number;
}
class Square {
  @XmlAttr('side', Number) side!: number;
}

describe('a choice by name', () => {
  @XmlRoot('r')
  class Drawing {
    @XmlTag('all/*', () => [{ circle: Circle, square: Square, label: String, scale: Number }]) shapes = [];
  }

  it('keeps the order of classes and simple values', () => {
    const { shapes } = roundTrip(
      Drawing,
      '<r><all><square side="2"/><scale>3</scale><circle r="1"/><label>4</label></all></r>',
    );
    expect(shapes).toEqual([{ side: 2 }, 3, { r: 1 }, '4']);
    expect(shapes[0]).toBeInstanceOf(Square);
  });

  it('tells the case of a plain object by its keys', () => {
    expect(write(Drawing, { shapes: [{ side: 2 }, { r: 1 }] })).toBe(
      '<r><all><square side="2"/><circle r="1"/></all></r>',
    );
  });

  it('refuses a value of no case', () => {
    expect(errorOf(() => write(Drawing, { shapes: [true] }))).toMatchObject({
      code: 'invalid-value',
      field: 'Drawing.shapes',
    });
  });

  it('keeps the names where they share a type', () => {
    @XmlRoot('r')
    class Named {
      @XmlTag('*', () => [{ in: Circle, out: Circle, a: Number, b: Number }], { named: true }) items = [];
    }
    const { items } = roundTrip(Named, '<r><b>1</b><out r="2"/><a>3</a></r>');
    expect(items.map(({ name }) => name)).toEqual(['b', 'out', 'a']);
  });
});

describe('a choice by attribute', () => {
  class Other {
    @XmlAttr('kind', String, { optional: true }) kind?: string;
  }
  @XmlRoot('r')
  class Closed {
    @XmlTag('s', () => [{ round: Circle, boxy: Square, word: String }], { by: '@kind' }) shapes = [];
  }
  @XmlRoot('r')
  class Open {
    @XmlTag('s', () => [{ round: Circle, '*': Other }], { by: '@kind' }) shapes = [];
  }

  it('reads and writes the attribute', () => {
    roundTrip(Closed, '<r><s kind="boxy" side="1"/><s kind="word">w</s><s kind="round" r="2"/></r>');
  });

  it('refuses another value, unless a case takes the rest', () => {
    const xml = '<r><s kind="odd"/><s/></r>';
    expect(errorOf(() => unmarshal(Closed, xml))).toMatchObject({ code: 'unknown-type', field: 'Closed.shapes' });
    expect(roundTrip(Open, xml).shapes).toEqual([{ kind: 'odd' }, {}]);
  });
});

describe('xsi:type', () => {
  @XmlType({ name: 'Shape', xmlns: 'urn:a', abstract: true })
  class Shape {}
  @XmlType({ name: 'Disc' })
  class Disc extends Shape {
    @XmlAttr('r', Number) r = 1;
  }
  @XmlType({ name: 'Disc', xmlns: 'urn:b', prefixes: { b: 'urn:b' } })
  class OtherDisc extends Shape {}
  @XmlRoot('r', { xmlns: 'urn:a' })
  class Sheet {
    @XmlTag('s', () => [Shape]) shapes: Shape[] = [];
  }

  it('chooses the subclass by namespace and name', () => {
    const xml = `<r xmlns="urn:a" ${XSI} xmlns:b="urn:b"><s xsi:type="Disc" r="2"/><s xsi:type="b:Disc"/></r>`;
    expect(roundTrip(Sheet, xml).shapes.map((shape) => shape.constructor)).toEqual([Disc, OtherDisc]);
  });

  it("is not misled by a sibling's namespace", () => {
    const xml = `<r xmlns="urn:a" ${XSI.replace('xsi', 'i')}><n xmlns="urn:b"/><s i:type="Disc"/></r>`;
    expect(unmarshal(Sheet, xml).shapes[0]).toBeInstanceOf(Disc);
  });

  it.each(['xsi:type="Ring"', 'xsi:type="q:Disc"', 'xsi:type="Shape"', ''])('refuses <s %s>', (type) => {
    const error = errorOf(() => unmarshal(Sheet, `<r xmlns="urn:a" ${XSI}><s ${type}/></r>`));
    expect(error).toMatchObject({ code: 'unknown-type', field: 'Sheet.shapes' });
  });

  it('works on a root that only gives a type an element', () => {
    @XmlRoot('shape')
    class Element extends Shape {}
    const disc = unmarshal(Element, `<shape xmlns="urn:a" ${XSI} xsi:type="Disc" r="2"/>`);
    const copy = fromPlain(Element, toPlain(Element, disc));
    expect(unmarshal(Element, write(Element, copy))).toStrictEqual(Object.assign(new Disc(), { r: 2 }));
  });

  it('works on the root', () => {
    @XmlRoot('pet', { name: 'Pet' })
    class Pet {}
    @XmlType({ name: 'Cat' })
    class Cat extends Pet {}
    expect(roundTrip(Pet, `<pet ${XSI} xsi:type="Cat"/>`)).toBeInstanceOf(Cat);
  });
});

describe('text with markup', () => {
  it('keeps mixed content in order, and never indents it', () => {
    class Bold {
      @XmlTag('*', () => [{ b: Bold, '*': AnyElement }], { mixed: true }) content = [];
    }
    @XmlRoot('p')
    class Paragraph extends Bold {}
    const xml = '<p>a <b><b>b</b><i>c</i></b> <br/>d</p>';
    const paragraph = roundTrip(Paragraph, xml);
    expect(paragraph.content.map((item) => item.constructor)).toEqual([String, Bold, String, AnyElement, String]);
    expect(marshal(paragraph, { indent: 2, declaration: false })).toBe(xml);
  });

  it('gives own text, whole text, and inner and outer XML with their namespaces', () => {
    @XmlRoot('r')
    class Views {
      @XmlPath('p', String, { readOnly: true }) own!: string;
      @XmlPath('p', String, { content: 'all', readOnly: true }) all!: string;
      @XmlPath('p', String, { content: 'inner' }) inner!: string;
      @XmlPath('q', String, { content: 'outer' }) outer!: string;
    }
    const views = unmarshal(Views, '<r xmlns:x="urn:x"><p>a <x:b>&lt;</x:b> c</p><q x:y="1"/></r>');
    expect({ ...views }).toEqual({
      own: 'a  c',
      all: 'a < c',
      inner: 'a <x:b xmlns:x="urn:x">&lt;</x:b> c',
      outer: '<q xmlns:x="urn:x" x:y="1"/>',
    });
    expect(unmarshal(Views, marshal(views, { indent: 2 }))).toEqual(views);
    expect(errorOf(() => write(Views, { ...views, inner: '</p><evil>' })).field).toBe('Views.inner');
  });

  it("keeps the markup of Atom's XHTML", () => {
    const xhtml = 'http://www.w3.org/1999/xhtml';
    @XmlRoot('content', { prefixes: { h: xhtml } })
    class Content {
      @XmlPath('h:div', String, { content: 'inner', defaultNamespace: xhtml }) html!: string;
    }
    const content = unmarshal(Content, `<content type="xhtml"><div xmlns="${xhtml}">a <b>&lt;</b> c</div></content>`);
    expect(content.html).toBe('a <b>&lt;</b> c');
    expect(unmarshal(Content, marshal(content))).toEqual(content);
  });
});

describe('wildcards', () => {
  @XmlRoot('r')
  class Open {
    @XmlAttr('id', String) id!: string;
    @XmlAttr('*', [AnyAttribute]) attributes!: AnyAttribute[];
    @XmlTag('*', () => [AnyElement]) before!: AnyElement[];
    @XmlPath('known', String) known!: string;
    @XmlTag('*', () => [AnyElement], { except: ['urn:never'] }) after!: AnyElement[];
  }

  it('take what no field does, each at its place', () => {
    const open = roundTrip(
      Open,
      '<r id="1" x="2"><a k="v">t<!--c--><?p d?><b/></a><known>k</known><z xmlns="urn:z"/></r>',
    );
    expect([open.attributes.length, open.before[0].text, open.after[0].namespace]).toEqual([1, 't', 'urn:z']);
  });

  it('keep a prefix that only a value uses', () => {
    const open = unmarshal(Open, '<r xmlns:q="urn:q" xmlns:unused="urn:u" id="1" t="q:y"><known/><a>q:x</a></r>');
    expect(write(open)).toBe('<r xmlns:q="urn:q" id="1" t="q:y"><known/><a>q:x</a></r>');
    open.attributes = [];
    expect(write(open)).toBe('<r id="1"><known/><a xmlns:q="urn:q">q:x</a></r>');
  });

  it('are limited by namespace, in both directions', () => {
    @XmlRoot('r')
    class Limited {
      @XmlTag('[urn:x]*', () => [AnyElement]) others!: AnyElement[];
    }
    const xml = '<r><a xmlns="urn:x"/><b/></r>';
    expect(unmarshal(Limited, xml).others.map(({ localName }) => localName)).toEqual(['a']);
    expect(errorOf(() => unmarshal(Limited, xml, { unknown: 'error' })).path).toBe('/r/b');
    expect(errorOf(() => write(Limited, { others: [new AnyElement('b')] })).field).toBe('Limited.others');
  });

  it('hold a named element of any type', () => {
    @XmlRoot('r')
    class Holder {
      @XmlTag('v', () => AnyElement) v!: AnyElement;
    }
    roundTrip(Holder, `<r><v xmlns:xs="urn:xs" ${XSI} xsi:type="xs:int">1</v></r>`);
  });

  it('treat a prefix named __proto__ as any other', () => {
    roundTrip(Open, '<r id=""><__proto__:a xmlns:__proto__="urn:p">__proto__:x</__proto__:a><known/></r>');
  });
});

describe('nil', () => {
  class Price {
    @XmlAttr('currency', String) currency!: string;
    @XmlPath('.', Number, { nillable: true }) amount!: number | null;
  }
  @XmlRoot('r')
  class Nils {
    @XmlPath('v', [String], { nillable: true }) values = [];
    @XmlTag('c', () => Circle, { nillable: true, optional: true }) circle?: Circle | null;
    @XmlTag('p', () => Price, { optional: true }) price?: Price;
  }

  it('is null, and not an empty string', () => {
    const nils = roundTrip(Nils, `<r ${XSI}><v/><v xsi:nil="true"/><v>x</v><c xsi:nil="true"/></r>`);
    expect(nils).toMatchObject({ values: ['', null, 'x'], circle: null });
  });

  it('may have attributes', () => {
    expect(roundTrip(Nils, `<r ${XSI}><p currency="EUR" xsi:nil="true"/></r>`).price).toEqual({
      currency: 'EUR',
      amount: null,
    });
  });

  it('cannot have text', () => {
    expect(errorOf(() => unmarshal(Nils, `<r ${XSI}><v xsi:nil="1">x</v></r>`)).code).toBe('invalid-value');
  });
});

describe('maps', () => {
  class User {
    @XmlPath('id', String) id!: string;
    @XmlPath('age', Number) age!: number;
  }
  @XmlRoot('r')
  class Maps {
    @XmlPath('a', [Number], { key: '@k' }) byAttribute!: Map<string, number>;
    @XmlPath('b', [Number], { key: 'k', value: '@v' }) byChild!: Map<string, number>;
    @XmlPath('c/*', [String], { key: 'name()' }) byName!: Map<string, string>;
    @XmlTag('u', () => [User], { key: 'id' }) users!: Map<string, User>;
  }

  it('are keyed by an attribute, a child or the name', () => {
    const xml =
      '<r><a k="__proto__">1</a><b v="2"><k>y</k></b><c><constructor>3</constructor><z/></c><u><id>i</id><age>4</age></u></r>';
    const maps = roundTrip(Maps, xml);
    expect(Object.values(maps).map((map) => [...map])).toEqual([
      [['__proto__', 1]],
      [['y', 2]],
      [
        ['constructor', '3'],
        ['z', ''],
      ],
      [['i', { id: 'i', age: 4 }]],
    ]);
  });

  it('refuse a key that comes twice or is missing', () => {
    expect(errorOf(() => unmarshal(Maps, '<r><a k="x">1</a><a k="x">2</a></r>')).code).toBe('duplicate-key');
    expect(errorOf(() => unmarshal(Maps, '<r><a>1</a></r>'))).toMatchObject({
      code: 'missing-field',
      field: 'Maps.byAttribute',
    });
  });
});

describe('references', () => {
  class Part {
    @XmlAttr('id', String, { id: true }) id!: string;
    @XmlAttr(
      'fits',
      idRefs(() => Part),
      { optional: true },
    )
    fits?: Part[];
    @XmlPath('needs', [idRef(() => Part)]) needs!: Part[];
  }
  @XmlRoot('r')
  class Kit {
    @XmlTag('p', () => [Part]) parts!: Part[];
  }

  it('lead forward, backward and in circles', () => {
    const [a, b] = roundTrip(
      Kit,
      '<r><p id="a" fits="b a"><needs>b</needs></p><p id="b"><needs>a</needs></p></r>',
    ).parts;
    expect([a.fits[0] === b, a.fits[1] === a, a.needs[0] === b, b.needs[0] === a]).toEqual([true, true, true, true]);
  });

  it('must lead somewhere', () => {
    const error = errorOf(() => unmarshal(Kit, '<r>\n<p id="a" fits="b"/></r>'));
    expect(error).toMatchObject({ code: 'dangling-reference', line: 2, field: 'Part.fits' });
    expect(errorOf(() => write(Kit, { parts: [{ id: 'a', fits: [{ id: 'b' }] }] })).code).toBe('dangling-reference');
  });

  it('need IDs that are unique', () => {
    expect(errorOf(() => unmarshal(Kit, '<r><p id="a"/><p id="a"/></r>')).code).toBe('duplicate-id');
    expect(errorOf(() => write(Kit, { parts: [{ id: 'a' }, { id: 'a' }] })).code).toBe('duplicate-id');
  });
});

it('resolves a QName where it stands', () => {
  @XmlRoot('r')
  class Names {
    @XmlPath('q', [xs.QName]) names = [];
  }
  const { names } = roundTrip(Names, '<r><q xmlns:p="urn:1">p:a</q><q xmlns:p="urn:2">p:a</q><q>b</q></r>');
  expect(names.map(({ namespace }) => namespace)).toEqual(['urn:1', 'urn:2', '']);
});

describe('groups', () => {
  class Audit {
    @XmlAttr('by', String, { optional: true }) by?: string;
    @XmlPath('at', Number) at!: number;
  }
  @XmlRoot('r')
  class Record {
    @XmlPath('first', String, { optional: true }) first?: string;
    @XmlTag('.', () => Audit, { optional: true }) audit?: Audit;
    @XmlPath('last', String, { optional: true }) last?: string;
  }

  it("share their owner's element", () => {
    expect(roundTrip(Record, '<r by="x"><first/><at>1</at><last/></r>').audit).toEqual({ by: 'x', at: 1 });
  });

  it.each([{}, { preserve: true }])('are absent if optional and unused, and else complete (%o)', (options) => {
    expect(unmarshal(Record, '<r><first/></r>', options).audit).toBeUndefined();
    expect(errorOf(() => unmarshal(Record, '<r by="x"/>', options)).field).toBe('Audit.at');
  });
});

it('checks which fields exclude or need each other', () => {
  @XmlRoot('r', { choices: ['iban | (bank, branch?)'] })
  class Account {
    @XmlAttr('iban', String, { optional: true }) iban?: string;
    @XmlAttr('bank', String, { optional: true }) bank?: string;
    @XmlAttr('branch', String, { optional: true }) branch?: string;
  }
  roundTrip(Account, '<r bank="b"/>');
  expect(errorOf(() => unmarshal(Account, '<r iban="i" bank="b"/>'))).toMatchObject({ code: 'wrong-count', line: 1 });
  expect(errorOf(() => write(Account, { branch: 'b' })).code).toBe('wrong-count');
});

it("runs factories, hooks and converters with the caller's user object, and records locations", () => {
  const scaled = {
    parse: (text, { user }) => text * user.scale,
    format: (value, { user }) => String(value / user.scale),
  };
  @XmlType({
    create: ({ attribute, parent }) => new Length(attribute('unit'), parent),
    afterRead: (length, { user }) => user.log.push(`read ${length.value}`),
    beforeWrite: (length, { user, parent }) => user.log.push(`write ${length.value} of ${parent.constructor.name}`),
  })
  class Length {
    @XmlPath('.', scaled) value!: number;
    constructor(
      readonly unit: string,
      readonly parent: object,
    ) {}
  }
  @XmlRoot('r')
  class Plan {
    @XmlTag('l', () => Length) length!: Length;
  }
  const user = { scale: 10, log: [] };
  const plan = unmarshal(Plan, '<r>\n  <l unit="mm">2</l></r>', { user, locations: true });
  expect([plan.length.unit, plan.length.parent === plan, locationOf(plan.length)]).toEqual([
    'mm',
    true,
    { line: 2, column: 3 },
  ]);
  expect(marshal(plan, { user })).toContain('<l>2</l>');
  expect(user.log).toEqual(['read 20', 'write 20 of Plan']);
});
