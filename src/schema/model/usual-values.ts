import { COLON, DOT, HYPHEN, usualDateAt } from '../../binding/internal.js';
import type { FacetsDefinition } from '../definition.js';

const enum Form {
  None,
  Text,
  Name,
  Boolean,
  Decimal,
  Floating,
  DateTime,
}

const ZERO = 0x30;

/** For each byte: 2 if a name may start with it, 1 if a name may go on with it. */
const NAME_BYTES = /* @__PURE__ */ Uint8Array.from({ length: 0x100 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  return /[A-Za-z_]/.test(character) ? 2 : Number(/[\d.-]/.test(character));
});

/** The integer types, each with as much of its range as nine digits reach. */
const INTEGER_RANGES: Readonly<Record<string, readonly [least: number, most: number]>> = {
  integer: [-Infinity, Infinity],
  long: [-Infinity, Infinity],
  int: [-Infinity, Infinity],
  short: [-32_768, 32_767],
  byte: [-128, 127],
  nonNegativeInteger: [0, Infinity],
  positiveInteger: [1, Infinity],
  unsignedLong: [0, Infinity],
  unsignedInt: [0, Infinity],
  unsignedShort: [0, 65_535],
  unsignedByte: [0, 255],
};

/**
 * Those texts of a simple type that a glance at their bytes shows to be valid. They are most of a document's values,
 * and need neither a string nor a parsed value. Any other text is left to the type's converter, so nothing is refused here.
 */
export class UsualValues {
  static readonly NONE = new UsualValues(Form.None);

  /** `least` and `most` bound a number's value, or a text's length. */
  private constructor(
    private readonly form: Form,
    private readonly least = -Infinity,
    private readonly most = Infinity,
    private readonly totalDigits = Infinity,
    private readonly fractionDigits = Infinity,
  ) {}

  /** Those of a built-in type. */
  static of(typeName: string): UsualValues {
    if (Object.hasOwn(INTEGER_RANGES, typeName)) {
      return new UsualValues(Form.Decimal, ...INTEGER_RANGES[typeName], Infinity, 0);
    }
    if (['Name', 'NCName', 'ID', 'IDREF', 'NMTOKEN', 'QName'].includes(typeName)) return new UsualValues(Form.Name);
    if (typeName === 'float' || typeName === 'double') return new UsualValues(Form.Floating);
    if (typeName === 'decimal') return new UsualValues(Form.Decimal);
    if (typeName === 'boolean') return new UsualValues(Form.Boolean);
    if (typeName === 'dateTime') return new UsualValues(Form.DateTime);
    return typeName === 'string' ? new UsualValues(Form.Text) : UsualValues.NONE;
  }

  /** Those that also meet the facets. Only whole numbers as bounds, digits and lengths are followed. */
  restricted({ limits = {}, patterns, enumeration }: FacetsDefinition): UsualValues {
    let { form, least, most, totalDigits, fractionDigits } = this;
    if (patterns || enumeration || (form !== Form.Decimal && form !== Form.Text)) return UsualValues.NONE;
    for (const [facet, limit] of Object.entries(limits)) {
      if (!/^[+-]?\d{1,15}(\.0*)?$/.test(String(limit))) return UsualValues.NONE;
      const margin = facet.endsWith('Exclusive') ? 1 : 0;
      if (facet === 'totalDigits') totalDigits = Math.min(totalDigits, Number(limit));
      else if (facet === 'fractionDigits') fractionDigits = Math.min(fractionDigits, Number(limit));
      if (/^(min|length)/.test(facet)) least = Math.max(least, Number(limit) + margin);
      if (/^(max|length)/.test(facet)) most = Math.min(most, Number(limit) - margin);
    }
    return new UsualValues(form, least, most, totalDigits, fractionDigits);
  }

  /** Whether these bytes, which hold no reference, are one of them. */
  has(bytes: Uint8Array, start: number, end: number): boolean {
    switch (this.form) {
      case Form.Decimal:
      case Form.Floating:
        return this.hasNumber(bytes, start, end);
      case Form.Name:
        return isAsciiName(bytes, start, end);
      case Form.Text:
        // A character takes from one to four bytes.
        return end - start <= this.most && (end - start + 3) >> 2 >= this.least;
      case Form.Boolean:
        return spells(bytes, start, end, 'true') || spells(bytes, start, end, 'false');
      case Form.DateTime:
        return isDateTime(bytes, start, end);
      default:
        return false;
    }
  }

  /** A number lies between its whole part and the next whole number, so the bounds are tested on those two. */
  private hasNumber(bytes: Uint8Array, start: number, end: number): boolean {
    const first = bytes[start] === HYPHEN ? start + 1 : start;
    let at = first;
    let whole = 0;
    for (; at < end && at < first + 9 && isDigit(bytes[at]); at++) whole = whole * 10 + bytes[at] - ZERO;
    const point = at;
    if (point === first) return false;
    if (point < end) {
      if (bytes[point] !== DOT || point + 1 === end || end - point - 1 > this.fractionDigits) return false;
      for (at++; at < end; at++) if (!isDigit(bytes[at])) return false;
    }
    const next = point < end ? whole + 1 : whole;
    if (end - first > this.totalDigits) return false;
    return first === start ? whole >= this.least && next <= this.most : -next >= this.least && -whole <= this.most;
  }
}

function isDigit(byte: number): boolean {
  return (byte - ZERO) >>> 0 <= 9;
}

function isAsciiName(bytes: Uint8Array, start: number, end: number): boolean {
  if (start === end || NAME_BYTES[bytes[start]] !== 2) return false;
  for (let at = start + 1; at < end; at++) if (NAME_BYTES[bytes[at]] === 0) return false;
  return true;
}

function spells(bytes: Uint8Array, start: number, end: number, word: string): boolean {
  if (end - start !== word.length) return false;
  for (let at = 0; at < word.length; at++) if (bytes[start + at] !== word.charCodeAt(at)) return false;
  return true;
}

/** XML Schema allows fewer dates than `usualDateAt` reads: only those of ISO 8601, with no year 0 and an offset to 14:00. */
function isDateTime(bytes: Uint8Array, start: number, end: number): boolean {
  if (bytes[start] === ZERO || !isDigit(bytes[start]) || Number.isNaN(usualDateAt(bytes, start, end))) return false;
  const hasOffset = end - start > 19 && bytes[end - 3] === COLON;
  return !hasOffset || (bytes[end - 5] - ZERO) * 10 + bytes[end - 4] - ZERO < 14;
}
