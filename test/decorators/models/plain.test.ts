import { Exclude, Expose, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import { Min, ValidateNested, validateSync } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { checked, fromPlain, toPlain, unmarshal, XmlAttr, XmlPath, XmlRoot, XmlTag, xs } from 'xmlbind';
import { z } from 'zod';
import { errorOf } from '../../support/errors.js';

/** class-transformer's and class-validator's decorators are legacy ones, but can be called in either dialect. */
function decorate(type, key, ...decorators) {
  for (const decorator of decorators) decorator(type.prototype, key);
}

class Line {
  @XmlAttr('p:count', Number) count!: number;
}

@XmlRoot('order', { prefixes: { p: '' } })
class Order {
  @XmlAttr('id', BigInt) id!: bigint;
  @XmlPath('at', Date) at!: Date;
  @XmlPath('day', xs.date) day!: object;
  @XmlPath('url', URL) url!: URL;
  @XmlPath('seal', Uint8Array) seal!: Uint8Array;
  @XmlPath('note', String, { optional: true }) note?: string;
  @XmlTag('line', () => [Line]) lines: Line[] = [];
}

const DATA = {
  id: '9007199254740993',
  at: '2024-06-04T09:00:00.000Z',
  day: '2024-06-04+02:00',
  url: 'https://example.org/',
  seal: 'AQI=',
  lines: [{ count: 2 }],
};

describe('toPlain and fromPlain', () => {
  const order = unmarshal(
    Order,
    `<order id="${DATA.id}"><at>${DATA.at}</at><day>${DATA.day}</day><url>${DATA.url}</url><seal>AQI=</seal><line count="2"/></order>`,
  );

  it('need no second annotation', () => {
    expect(toPlain(order)).toStrictEqual(DATA);
    expect(fromPlain(Order, DATA)).toStrictEqual(order);
  });

  it('take a class whose prefixes belong to its user', () => {
    expect(toPlain(order.lines)).toStrictEqual(DATA.lines);
    expect(fromPlain(Line, { count: 2 })).toBeInstanceOf(Line);
  });

  it.each([
    [{ lines: [{ count: 1 }, { count: 'many' }] }, 'Line.count', 'lines[1].count'],
    [{ lines: {} }, 'Order.lines', 'lines'],
    [{ lines: ['x'] }, 'Order.lines', 'lines[0]'],
    [{ at: 'soon' }, 'Order.at', 'at'],
  ])('say where bad data is: %o', (data, field, path) => {
    expect(errorOf(() => fromPlain(Order, data))).toMatchObject({ code: 'invalid-value', field, path });
  });

  it('let no key reach a prototype', () => {
    const made = fromPlain(Order, JSON.parse('{"__proto__": {"x": 1}, "constructor": {"prototype": {"x": 1}}}'));
    expect([made.constructor, made.x, {}.x]).toEqual([Order, undefined, undefined]);
  });

  it('go as deep as a document may, and refuse a cycle', () => {
    @XmlRoot('n')
    class Node {
      @XmlTag('n', () => [Node]) nodes: Node[] = [];
    }
    const deep = unmarshal(Node, '<n>'.repeat(1000) + '</n>'.repeat(1000));
    expect(JSON.stringify(toPlain(fromPlain(Node, toPlain(deep))))).toBe(JSON.stringify(deep));
    deep.nodes[0].nodes = [deep];
    expect(errorOf(() => toPlain(deep))).toMatchObject({ code: 'cycle', field: 'Node.nodes' });
  });
});

describe("class-transformer's decorators", () => {
  class Account {
    @XmlPath('name', String) name = 'n';
    @XmlPath('secret', String) secret = 's';
    @XmlPath('role', String) role = 'r';
    @XmlPath('since', Date) since = new Date(5000);
    @XmlTag('line', () => [Line]) lines = [Object.assign(new Line(), { count: 1 })];
    get shout() {
      return this.name.toUpperCase();
    }
  }
  decorate(Account, 'name', Expose({ name: 'login' }));
  decorate(Account, 'lines', Expose({ name: 'rows' }));
  decorate(Account, 'secret', Exclude());
  decorate(Account, 'role', Expose({ groups: ['admin'] }));
  decorate(Account, 'shout', Expose());
  decorate(
    Account,
    'since',
    Transform(({ value }) => value.getTime() / 1000, { toPlainOnly: true }),
    Transform(({ value }) => new Date(value * 1000), { toClassOnly: true }),
  );

  it('are honoured by toPlain', () => {
    expect(toPlain(new Account())).toStrictEqual({ login: 'n', since: 5, rows: [{ count: 1 }], shout: 'N' });
    expect(toPlain(new Account(), { groups: ['admin'] }).role).toBe('r');
  });

  it('are honoured by fromPlain', () => {
    const data = { login: 'x', secret: 'x', role: 'x', since: 7, rows: [{ count: '3' }] };
    const account = fromPlain(Account, data);
    expect(account).toMatchObject({ name: 'x', secret: 's', role: 'r', since: new Date(7000), lines: [{ count: 3 }] });
    expect([account.lines[0] instanceof Line, fromPlain(Account, data, { groups: ['admin'] }).role]).toEqual([
      true,
      'x',
    ]);
  });

  it('include Exclude on a class', () => {
    class Shy {
      @XmlPath('a', String) a = 'a';
      @XmlPath('b', BigInt) b = 1n;
    }
    Exclude()(Shy);
    decorate(Shy, 'b', Expose());
    expect(toPlain(new Shy())).toStrictEqual({ b: '1' });
    expect({ ...fromPlain(Shy, { a: 'x', b: '2' }) }).toEqual({ a: 'a', b: 2n });
  });
});

describe('a bound class', () => {
  @XmlRoot('r', { prefixes: { p: '' }, preserve: true })
  class Basket {
    @XmlTag('line', () => [Line]) lines: Line[] = [];
  }
  decorate(
    Basket,
    'lines',
    Type(() => Line),
    ValidateNested(),
  );
  decorate(Line, 'count', Min(1));
  const basket = unmarshal(Basket, '<r><line count="0"/></r>');

  it("works with class-transformer's own functions, before and after ours", () => {
    const plain = instanceToPlain(basket);
    expect([toPlain(basket), instanceToPlain(basket)]).toStrictEqual([plain, { lines: [{ count: 0 }] }]);
    expect([plainToInstance(Basket, plain), fromPlain(Basket, plain)]).toStrictEqual([basket, basket]);
  });

  it('works with class-validator', () => {
    expect(validateSync(basket)[0].children[0].children[0].constraints).toHaveProperty('min');
  });

  it("has a Standard Schema's failure located", () => {
    @XmlRoot('r')
    class Contact {
      @XmlPath('email', checked(String, z.email())) email!: string;
    }
    const error = errorOf(() => unmarshal(Contact, '<r>\n<email>nobody</email></r>'));
    expect(error).toMatchObject({ code: 'invalid-value', line: 2, field: 'Contact.email' });
  });
});
