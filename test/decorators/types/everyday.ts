// Compiled in both decorator dialects, and never run. Each @ts-expect-error fails the build if its line compiles.

import { unmarshalRequestEach } from '../../../src/http/index.js';
import {
  datePattern,
  defineBinding,
  registerConverter,
  unmarshal,
  unmarshalEach,
  type ValueType,
  XmlAttr,
  XmlPath,
  XmlTag,
} from '../../../src/index.js';

class Money {
  constructor(readonly amount: string) {}
}

registerConverter(Money, { parse: (text) => new Money(text), format: (money) => money.amount });
registerConverter(Date, datePattern('dd/MM/yyyy'));
// @ts-expect-error: the converter is for another class
registerConverter(Money, datePattern('dd/MM/yyyy'));

class Failure {
  @XmlPath() reason!: string;
}

class Result {
  @XmlAttr(Number, { optional: true }) count?: number;
  @XmlPath([Money]) price: Money[] = [];
  @XmlPath('sum', Money) total!: Money;
  @XmlTag(() => [Failure]) warning: Failure[] = [];
  // @ts-expect-error: a number is no string
  @XmlPath(Number) text!: string;
  // @ts-expect-error: a bound class is no simple type
  @XmlPath([Failure]) failures!: Failure[];
}

// A type may be chosen at run time, or be passed through a helper.
declare const anyType: ValueType;
XmlPath('a', anyType);
const optional = <const Type extends ValueType>(path: string, type: Type) => XmlAttr(path, type, { optional: true });
class Helped {
  @optional('n', Number) count?: number;
  // @ts-expect-error: a number is no string
  @optional('n', Number) text?: string;
}
new Helped();

const point = defineBinding(Money, { fields: { amount: XmlAttr() } });

unmarshal([Result, Failure, point], '') satisfies Result | Failure | Money;
// @ts-expect-error: it may be a Failure
unmarshal([Result, Failure], '') satisfies Result;
unmarshalEach([Result, Failure], 'price', '') satisfies AsyncIterable<Money>;
// @ts-expect-error: the items are no failures
unmarshalRequestEach([Result, Failure], 'price', new Request('')) satisfies AsyncIterable<Failure>;
// @ts-expect-error: neither class has such a list
unmarshalEach([Result, Failure], 'reason', '');
