import { type Digits, digitsOf, pointAt, withoutTrailingZeros } from './decimal-digits.js';

const MOST_ZEROS = 40;

/** 42 as `42`, `+42`, `042`, `+042` and so on. */
export function* integerSpellings(value: unknown): Iterable<string> {
  const digits = digitsOf(value);
  if (!digits) return;
  for (let zeros = 0; zeros <= MOST_ZEROS; zeros++) {
    for (const sign of signsOf(digits)) yield sign + '0'.repeat(zeros) + (digits.whole || '0');
  }
}

/** 1.5 as `1.5`, `1.50`, `01.5` and so on. */
export function* decimalSpellings(value: unknown): Iterable<string> {
  const digits = digitsOf(value);
  if (digits) yield* padded(digits, MOST_ZEROS, MOST_ZEROS);
}

/** The decimal spellings, then 150 as `1.5E2`, `0.15e+03`, `15E1`, `150E0` and so on. */
export function* floatingSpellings(value: unknown): Iterable<string> {
  const digits = digitsOf(value);
  if (!digits) return;
  yield* padded(digits, MOST_ZEROS, MOST_ZEROS);
  const all = digits.whole + digits.fraction;
  const significant = all.replace(/^0+/, '');
  const point = significant.length - digits.fraction.length;
  for (const shown of new Set([1, 0, withoutTrailingZeros(significant).length, point])) {
    const exponents = exponentSpellings(all === '' ? 0 : point - shown);
    for (const mantissa of padded({ negative: digits.negative, ...pointAt(significant, shown) }, 0, MOST_ZEROS)) {
      for (const exponent of exponents) yield mantissa + exponent;
    }
  }
}

function exponentSpellings(exponent: number): string[] {
  const signs = signsOf({ negative: exponent < 0, whole: exponent ? '1' : '', fraction: '' });
  const sizes = [1, 2, 3].map((width) => String(Math.abs(exponent)).padStart(width, '0'));
  return sizes.flatMap((size) => signs.flatMap((sign) => [`E${sign}${size}`, `e${sign}${size}`]));
}

function* padded(digits: Digits, mostLeading: number, most: number): Iterable<string> {
  for (let zeros = 0; zeros <= most; zeros++) {
    for (let leading = 0; leading <= Math.min(zeros, mostLeading); leading++) {
      const whole = '0'.repeat(leading) + (digits.whole || '0');
      const fraction = digits.fraction + '0'.repeat(zeros - leading);
      for (const sign of signsOf(digits)) {
        if (fraction === '') yield sign + whole;
        yield `${sign}${whole}.${fraction}`;
        if (whole === '0' && fraction !== '') yield `${sign}.${fraction}`;
      }
    }
  }
}

function signsOf({ negative, whole, fraction }: Digits): string[] {
  if (whole === '' && fraction === '') return negative ? ['-', '', '+'] : ['', '+', '-'];
  return negative ? ['-'] : ['', '+'];
}

/** The spellings that a value may have by its JavaScript type alone. */
export function valueSpellings(value: unknown): Iterable<string> {
  if (typeof value === 'boolean') return [value ? '1' : '0'];
  if (typeof value === 'bigint') return integerSpellings(value);
  return typeof value === 'number' ? floatingSpellings(value) : [];
}
