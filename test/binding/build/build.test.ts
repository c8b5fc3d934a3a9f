import { describe, expect, it } from 'vitest';
import { build, defineBinding, idRef, marshal, unmarshal, XmlAttr, XmlPath, XmlRoot, XmlTag, XmlType } from 'xmlbind';
import { errorOf } from '../../support/errors.js';

@XmlType({ name: 'Address' })
class Address {
  @XmlPath('city', String) city;
}
@XmlType({ name: 'UkAddress' })
class UkAddress extends Address {
  @XmlPath('postcode', String) postcode;
}
class Circle {
  @XmlAttr('id', String, { optional: true }) id;
  @XmlAttr('r', Number, { optional: true }) radius;
}
class Square {
  @XmlAttr('id', String, { optional: true }) id;
  @XmlAttr('side', Number, { optional: true }) side;
}

@XmlRoot('order')
class Order {
  @XmlAttr('speed', Number, { default: '3' }) speed;
  @XmlAttr('width', Number) width = 100;
  @XmlTag('shipTo', () => Address, { optional: true, nillable: true }) shipTo;
  @XmlTag('shapes/*', () => [{ circle: Circle, square: Square }]) shapes;
  @XmlTag('text/*', () => [{ n: Number, at: Address }], { named: true, mixed: true }) text = [];
  @XmlTag('store', () => [Address], { key: '@name' }) stores;
  unbound = 'initial';
}

describe('build', () => {
  it('makes what reading makes, at every level', () => {
    const order = build(Order, {
      shipTo: { city: 'York' },
      shapes: [{ side: 2 }, { radius: 1 }],
      text: ['a', { name: 'n', value: 1 }, { name: 'at', value: { city: 'Hull' } }],
      stores: { north: { city: 'Wick' } },
    });
    expect(order.shapes.map((shape) => shape.constructor)).toEqual([Square, Circle]);
    expect(order).toStrictEqual(unmarshal(Order, marshal(order)));
  });

  it('gives absent fields their initial values, defaults, and empty lists and maps', () => {
    expect(build(Order, { width: undefined })).toStrictEqual(unmarshal(Order, '<order/>'));
  });

  it('keeps nested instances, null and properties with no binding', () => {
    const shipTo = build(UkAddress, { city: 'York', postcode: 'YO1' });
    expect(build(Order, { shipTo }).shipTo).toBe(shipTo);
    expect(build(Order, { shipTo: null, unbound: 'given' })).toMatchObject({ shipTo: null, unbound: 'given' });
  });

  it('takes a binding, and calls its factory', () => {
    class Point {
      constructor(public origin) {}
    }
    const create = ({ attribute }) => new Point(`x=${attribute('x')}`);
    const point = defineBinding(Point, { create, fields: { x: XmlAttr('x', Number) } });
    expect(build(point, { x: 1 })).toEqual({ origin: 'x=1', x: 1 });
  });

  it('points a reference to a literal at the instance made of it', () => {
    @XmlRoot('part')
    class Part {
      @XmlAttr('id', String, { id: true }) id;
      @XmlAttr(
        'fits',
        idRef(() => Part),
        { optional: true },
      )
      fits;
      @XmlTag('part', () => [Part]) parts = [];
    }
    const bolt = { id: 'bolt' };
    const kit = build(Part, { id: 'kit', fits: bolt, parts: [bolt] });
    expect(kit.fits).toBe(kit.parts[0]);
  });

  it('is not led to another prototype by parsed JSON', () => {
    const order = build(Order, JSON.parse('{ "__proto__": { "a": 1 }, "constructor": 1 }'));
    expect(order).toStrictEqual(build(Order, {}));
  });

  it.each([
    [{ shapes: [{ side: 1 }, { id: 'a' }] }, 'shapes[1]', /fits both Circle and Square/],
    [{ shapes: { side: 1 } }, 'shapes', /Expected an array/],
    [{ shipTo: 'York' }, 'shipTo', /Expected the fields of a Address, but got a string/],
    [{ stores: { north: { ctiy: 'Wick' } } }, 'stores.north.ctiy', /Did you mean "city"/],
  ])('refuses %j, with the path in the data', (literal, path, reason) => {
    expect(errorOf(() => build(Order, literal))).toMatchObject({ path, reason: expect.stringMatching(reason) });
  });

  it('asks for a subclass of an abstract class', () => {
    @XmlType({ name: 'Shape', abstract: true })
    class Shape {}
    @XmlType({ name: 'Dot' })
    class Dot extends Shape {}
    expect(errorOf(() => build(Shape, {})).reason).toContain('build(Dot, { ... })');
    expect(build(Dot, {})).toBeInstanceOf(Dot);
  });
});
