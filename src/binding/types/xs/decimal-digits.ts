/** A decimal number with no zeros to spare: zero itself has no digits at all. */
export interface Digits {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
}

/** The digits of a finite number, a bigint or a decimal's text; `undefined` for anything else. */
export function digitsOf(value: unknown): Digits | undefined {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]\d+))?$/.exec(Object.is(value, -0) ? '-0' : String(value));
  if (!match || (match[4] && typeof value === 'string')) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  return { negative: sign === '-', ...pointAt(whole + fraction, whole.length + Number(exponent)) };
}

/** Puts the point after so many of the digits, adding zeros where it falls outside them. */
export function pointAt(digits: string, point: number): Omit<Digits, 'negative'> {
  const padded = point < 0 ? '0'.repeat(-point) + digits : digits.padEnd(point, '0');
  const at = Math.max(point, 0);
  return { whole: padded.slice(0, at).replace(/^0+/, ''), fraction: withoutTrailingZeros(padded.slice(at)) };
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** A number without an exponent, as `xs:decimal` needs it. */
export function decimalText({ negative, whole, fraction }: Digits): string {
  return `${negative ? '-' : ''}${whole || '0'}${fraction && `.${fraction}`}`;
}

/** Compares exactly, however many digits there are. */
export function compareDecimals(left: unknown, right: unknown): number {
  const a = digitsOf(left);
  const b = digitsOf(right);
  if (!a || !b) return Number.NaN;
  if (signOf(a) !== signOf(b)) return signOf(a) - signOf(b);
  const size = a.whole.length - b.whole.length || compareDigits(a.whole + a.fraction, b.whole + b.fraction);
  return size && size * signOf(a);
}

/**
 * Makes a comparison of valid decimals with one of them. Most values are far from a bound, so that the digits before
 * the point decide: comparing all of them took a fifth of the time to read a GPS track.
 */
export function comparisonWith(bound: string): (text: string) => number {
  const near = Number(bound);
  return (text) => {
    const isNegative = text.charCodeAt(0) === 0x2d;
    let whole = 0;
    for (let at = isNegative ? 1 : 0; at < text.length && text.charCodeAt(at) !== 0x2e; at++) {
      const digit = text.charCodeAt(at) - 0x30;
      if (digit < 0 || at > 14) return compareDecimals(text, bound);
      whole = whole * 10 + digit;
    }
    const distance = (isNegative ? -whole : whole) - near;
    // Rounding keeps the order, so numbers that differ tell it too.
    return Math.abs(distance) > 1.5 ? distance : Number(text) - near || compareDecimals(text, bound);
  };
}

/** Compares digits that start at the same decimal place and have no zeros to spare. */
export function compareDigits(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function signOf({ negative, whole, fraction }: Digits): number {
  return whole === '' && fraction === '' ? 0 : negative ? -1 : 1;
}
