import { XmlError } from '../../engine/index.js';
import { mapPieces } from '../../engine/internal.js';
import type { ValueOf, ValueType } from './built-in.js';
import type { Converter } from './converter.js';
import { valueFromPlain, valueToPlain } from './plain-value.js';
import { converterFor } from './traits.js';

/** The separators of {@link withSeparators}. */
export interface Separators {
  /** What stands before the fraction. Default `'.'`. */
  readonly decimal?: string;
  /** What stands between groups of digits. Default: none. A space stands for the no-break spaces too. */
  readonly thousands?: string;
}

const SPACES = /[ \u00a0\u2009\u202f]/g;
const SEPARATOR = /^[^\d+\-eE]$/;
/** Groups of three, or as in India of two before the last. A group of another size is more likely a misread fraction. */
const GROUPED = /^[+-]?(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?(?:[eE][+-]?\d+)?$/;

/**
 * A numeric type with a decimal comma, thousands separators or both.
 *
 * @example
 * withSeparators(Number, { decimal: ',', thousands: '.' }) // 1.234,5
 * withSeparators(xs.decimal, { thousands: ',' }) // 1,234.50, exactly
 */
export function withSeparators<const Type extends ValueType>(
  type: Type,
  separators: Separators,
): Converter<ValueOf<Type>> {
  const base = converterFor(type, 'withSeparators');
  const { decimal = '.', thousands, ...unknown } = separators ?? {};
  const areUsable = SEPARATOR.test(decimal) && SEPARATOR.test(thousands ?? ',') && decimal !== thousands;
  if (!areUsable || Object.keys(unknown).length > 0) {
    const example = "{ decimal: ',', thousands: '.' }";
    throw new XmlError('invalid-argument', `withSeparators() expected two different characters, as in ${example}.`);
  }
  const group = thousands?.replace(SPACES, ' ');
  const usual = (mark: string): string => (mark === decimal ? '.' : mark === group ? ',' : '?');

  function separate(text: string): string {
    const [, sign, whole, rest] = /^([+-]?)(\d*)(.*)$/s.exec(text) as string[];
    const first = whole.length % 3 || 3;
    const groups =
      thousands === undefined || whole.startsWith('0')
        ? whole
        : whole.slice(0, first) + whole.slice(first).replace(/\d{3}/g, (digits) => thousands + digits);
    return sign + groups + rest.replace('.', () => decimal);
  }

  const separated: Converter<unknown> = {
    name: base.name,
    parse(text, context) {
      if (/^(?:[+-]?INF|NaN)$/.test(text)) return base.parse(text, context);
      const plain = mapPieces(text, (piece) => piece.replace(SPACES, ' ').replace(/[^\d+\-eE]/g, usual));
      if (!GROUPED.test(plain) || !/\d/.test(plain))
        throw new Error(`Expected a number such as ${separate('1234.5')}.`);
      return base.parse(
        mapPieces(plain, (piece) => piece.split(',').join('')),
        context,
      );
    },
    format: (value, context) => separate(base.format(value, context)),
    toPlain: (value) => valueToPlain(base, value),
    fromPlain: (data) => valueFromPlain(base, data),
    derivation: { base },
  };
  return separated as Converter<ValueOf<Type>>;
}
