import { describe, expect, it } from 'vitest';
import { AnyElement, marshal, marshalStream, restrict, XmlAttr, XmlPath, XmlRoot, XmlTag, XmlType, xs } from 'xmlbind';
import { errorOf, rejectionOf } from '../../support/errors.js';

@XmlType({ choices: ['price | gift'] })
class Line {
  @XmlAttr('id', String, { id: true }) id;
  @XmlPath('price', restrict(xs.decimal, { minInclusive: 0 }), { optional: true }) price;
  @XmlPath('gift', Boolean, { optional: true }) gift;
}

@XmlType({ beforeWrite: (stamp) => (stamp.by ??= 'us') })
class Stamp {
  @XmlAttr('by', String) by;
  @XmlAttr('at', Number) at;
}

@XmlRoot('invoice')
class Invoice {
  @XmlPath('number', String) number;
  @XmlTag('line', () => [Line], { min: 1 }) lines = [];
  @XmlPath('rate', [Number], { key: '@code' }) rates;
  @XmlTag('stamp', () => Stamp, { optional: true }) stamp;
  @XmlTag('[urn:x]*', () => [AnyElement]) rest = [];
  @XmlPath('total', Number, { readOnly: true }) total;
}

const line = (id) => ({ id, price: '1' });
const valid = { number: '1', lines: [line('a')] };
const problemsOf = ({ errors }) => errors.map(({ path, code }) => `${path} ${code}`);
const problemsIn = (changes) => problemsOf(errorOf(() => marshal(Invoice, { ...valid, ...changes })));

describe('writing reports', () => {
  it('every problem at once, each with its path in the data', () => {
    const lines = [line('a'), { price: '1' }, { id: 'c', price: '-1' }, { id: 'a' }, 7];
    expect(problemsIn({ number: 'a\0', lines, rates: { vat: 'high' } })).toEqual([
      'number invalid-character',
      'lines[1].id missing-field',
      'lines[2].price invalid-value',
      'lines[3] wrong-count',
      'lines[3].id duplicate-id',
      'lines[4] invalid-value',
      'rates.vat invalid-value',
    ]);
  });

  it("them in the message too, under the first one's code and with no advice to edit the model", () => {
    const error = errorOf(() => marshal(Invoice, {}));
    expect(error).toMatchObject({ code: 'missing-field', field: 'Invoice.number', path: '/invoice' });
    expect(error.message).toMatch(/has 2 problems:\n {2}number: .*\n {2}lines: Expected at least 1/);
    expect(error.message).not.toContain('optional');
  });

  it('a single problem with its path', () => {
    const lines = [line('a'), line('b'), { id: 'c', price: 3 }];
    expect(errorOf(() => marshal(Invoice, { ...valid, lines })).reason).toMatch(/^lines\[2\]\.price: Cannot write/);
  });

  it('nothing that a hook would have filled in', () => {
    expect(problemsIn({ number: undefined, stamp: { at: 1 } })).toEqual(['number missing-field']);
    expect(problemsIn({ stamp: {} })).toEqual(['stamp.at missing-field']);
  });

  it('a problem that only writing can find, along with the others', () => {
    class Late {
      @XmlTag('[urn:x]*', () => [AnyElement]) rest = [new AnyElement('a')];
      @XmlPath('n', Number) n = 'one';
    }
    const { errors } = errorOf(() => marshal(new Late(), { root: 'late' }));
    expect(errors.map(({ field }) => field)).toEqual(['Late.rest', 'Late.n']);
  });

  it('the index of an item that a stream has taken from a generator', async () => {
    async function* lines() {
      yield* [line('a'), line('b'), { price: 'free' }];
    }
    const error = await rejectionOf(new Response(marshalStream(Invoice, { number: '1', lines: lines() })).text());
    expect(problemsOf(error)).toEqual(['lines[2].id missing-field', 'lines[2].price invalid-value']);
  });
});
