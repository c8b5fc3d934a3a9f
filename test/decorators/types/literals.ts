// Compiled by types.test.ts, and never run.
import { AnyElement, build, type Named, type XmlLiteral, XsDateTime } from 'xmlbind';

class Address {
  city!: string;
  street: string[] = [];
}
class UkAddress extends Address {
  postcode!: string;
}
class Circle {
  radius!: number;
}
class Square {
  side!: number;
}
class Empty {}
class Order {
  declare readonly '~build'?: { speed: 'optional'; shapes: 'required' };
  id!: string;
  speed: 'standard' | 'express' = 'standard';
  due?: XsDateTime;
  note?: string | null;
  shipTo?: Address;
  flag?: Empty;
  shapes: (Circle | Square)[] = [];
  lines: (string | Named<{ count: number; at: Address }>)[] = [];
  stores = new Map<string, Address>();
  rest: AnyElement[] = [];
  parent?: Order;
  get size(): number {
    return this.shapes.length;
  }
  describe(): string {
    return this.id;
  }
}
class Point {
  readonly x!: number;
  readonly label?: string;
}

const least = { id: '1', shapes: [] };
export const order: Order = build(Order, {
  id: '1',
  speed: 'express',
  due: XsDateTime.from('2026-01-01'),
  note: null,
  shipTo: build(UkAddress, { city: 'York', postcode: 'YO1' }),
  flag: {},
  shapes: [{ radius: 1 }, { side: 2 }, new Circle()],
  lines: ['text', { name: 'count', value: 1 }, { name: 'at', value: { city: 'Hull' } }],
  stores: { north: { city: 'Wick' } },
  rest: [new AnyElement('x')],
  parent: { ...least, parent: least, shipTo: undefined },
});
export const literal: XmlLiteral<Order> = order;
build(Point, { x: 1 });
build(Empty, {});

// @ts-expect-error a required field is missing
build(Order, { shapes: [] });
// @ts-expect-error a list that the class marks as required is missing
build(Order, { id: '1' });
// @ts-expect-error a nested required field is missing
build(Order, { ...least, shipTo: {} });
// @ts-expect-error a field is misspelt
build(Order, { ...least, sped: 'express' });
// @ts-expect-error a nested field is misspelt
build(Order, { ...least, stores: { north: { city: 'Wick', stret: [] } } });
// @ts-expect-error the value is not in the enumeration
build(Order, { ...least, speed: 'slow' });
// @ts-expect-error the value belongs to another case
build(Order, { ...least, lines: [{ name: 'count', value: { city: 'Hull' } }] });
// @ts-expect-error a method is no field
build(Order, { ...least, describe: () => '' });
// @ts-expect-error the fields of an immutable class are required
build(Point, {});
// @ts-expect-error the class has no fields
build(Empty, { a: 1 });
