import { describe, expect, test } from 'vitest';
import {
  build,
  compile,
  defineBinding,
  fromPlain,
  idRef,
  locationOf,
  marshal,
  toPlain,
  unmarshal,
  unmarshalEach,
  XmlAttr,
  XmlRoot,
  XmlTag,
  XmlType,
} from '../../../src/index.js';
import { errorOf } from '../../support/errors.js';

class Part {
  constructor({ id, size = 1, fits, parts }) {
    if (size < 0) throw new Error('The size is negative.');
    Object.freeze(Object.assign(this, { id, size, fits, parts: Object.freeze(parts) }));
  }
}

defineBinding(Part, {
  root: 'part',
  construct: (values) => new Part(values),
  fields: {
    id: XmlAttr(String, { id: true }),
    size: XmlAttr(Number, { optional: true }),
    fits: XmlAttr(
      idRef(() => Part),
      { optional: true },
    ),
    parts: XmlTag('part', () => [Part]),
  },
});

@XmlRoot('kit', { construct: ({ all }) => new Kit(all) })
class Kit {
  readonly #all: Part[];
  constructor(all: Part[]) {
    this.#all = all;
  }
  @XmlTag('.//flat', () => [Part]) get all() {
    return this.#all;
  }
}

const XML = '<part id="a" size="2"><part id="b" size="3"/><part id="c" size="4" fits="b"/></part>';
const plain = { declaration: false };

describe('a class whose constructor takes the values', () => {
  test('is read, written, and made from data', () => {
    compile(Part);
    const part = unmarshal(Part, XML, { locations: true });
    for (const each of [part, fromPlain(Part, JSON.parse(JSON.stringify(toPlain(part))))]) {
      expect([each, ...each.parts].every((made) => made instanceof Part && Object.isFrozen(made))).toBe(true);
      expect(each.parts[1].fits).toBe(each.parts[0]);
      expect(marshal(each, plain)).toBe(XML);
    }
    expect(locationOf(part.parts[0])).toEqual({ line: 1, column: 23 });
  });

  test('is built from a literal, of any depth', () => {
    let literal = { id: 'x' };
    for (let depth = 0; depth < 300; depth++) literal = { id: `p${depth}`, parts: [literal] };
    let part = build(Part, literal);
    while (part.parts.length > 0) part = part.parts[0];
    expect(part).toStrictEqual(new Part({ id: 'x', parts: [] }));
  });

  test('may have getters, and items that nest', () => {
    const { all } = unmarshal(Kit, '<kit><flat id="a"><flat id="b"/></flat></kit>');
    expect(all.map((part) => part instanceof Part && part.id)).toEqual(['a', 'b']);
  });

  test('keeps what it was read with, under preserve', () => {
    const xml = '<part id="a" x="1"><!--c--><part id="b" size="+3"/></part>';
    expect(marshal(unmarshal(Part, xml, { preserve: true }), plain)).toBe(xml);
  });

  test('is the root of unmarshalEach once the document has ended', async () => {
    const parts = unmarshalEach(Part, 'parts', XML);
    for await (const part of parts) expect([part.constructor, parts.root.id]).toEqual([Part, 'a']);
    expect(parts.root).toBeInstanceOf(Part);
  });

  test("reports a constructor's refusal at the element, as onError says", () => {
    const xml = '<part id="a">\n<part id="b" size="-1"/><part id="c"/></part>';
    expect(errorOf(() => unmarshal(Part, xml))).toMatchObject({
      code: 'invalid-value',
      line: 2,
      reason: expect.stringContaining('negative'),
    });
    for (const onError of ['skip', 'warn']) {
      expect(unmarshal(Part, xml, { onError }).parts.map(({ id }) => id)).toEqual(['c']);
      expect(unmarshal(Kit, '<kit><flat id="a" size="-1"/></kit>', { onError }).all).toEqual([]);
    }
    expect(errorOf(() => unmarshal(Part, '<part id="a" size="-1"/>', { onError: 'warn' })).code).toBe('invalid-value');
    expect(errorOf(() => fromPlain(Part, { id: 'a', parts: [{ id: 'b', size: -1 }] })).path).toBe('parts[0]');
  });

  test('cannot refer to what comes later', () => {
    const error = errorOf(() => unmarshal(Part, '<part id="a"><part id="b" fits="c"/><part id="c"/></part>'));
    expect([error.code, error.reason]).toEqual(['dangling-reference', expect.stringContaining('before this')]);
  });

  test('needs a subclass to have its own construct', () => {
    @XmlType({})
    class BigKit extends Kit {}
    expect(errorOf(() => compile(BigKit)).reason).toContain('needs its own');
  });
});
