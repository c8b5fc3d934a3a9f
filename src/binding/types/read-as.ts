import type { ValueOf, ValueType } from './built-in.js';
import type { Converter } from './converter.js';
import { valueFromPlain, valueToPlain } from './plain-value.js';
import { converterFor, normalize, parseRaw } from './traits.js';
import { trialContext } from './trial.js';

/**
 * Text that must be valid for `type`, with the values of `converter`. The text is checked on reading and on writing.
 *
 * @example
 * readAs(restrict(xs.decimal, { fractionDigits: 2 }), { parse: (text) => new Big(text), format: (big) => big.toFixed() })
 */
export function readAs<T extends ValueType>(type: ValueType, converter: T): Converter<ValueOf<T>> {
  const base = converterFor(type, 'readAs');
  const own = converterFor(converter, 'readAs') as Converter<ValueOf<T>>;
  const format: Converter<ValueOf<T>>['format'] = (value, context) => {
    const trial = trialContext(context);
    const text = own.format(value, trial);
    parseRaw(base, text, trial);
    return text;
  };
  return {
    name: base.name,
    text: base.text,
    parse(text, context) {
      base.parse(text, context);
      return parseRaw(own, normalize(base, text, context), context);
    },
    format,
    toPlain: (value) => valueToPlain(own, value),
    fromPlain(data) {
      const value = valueFromPlain(own, data);
      format(value, trialContext());
      return value;
    },
  };
}
