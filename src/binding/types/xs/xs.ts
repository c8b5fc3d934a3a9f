import { isName, isNameToken, isNcName } from '../../../engine/internal.js';
import type { Converter } from '../converter.js';
import { listType } from '../list-of.js';
import { base64Type, hexType } from './binary.js';
import { dateType } from './dates.js';
import { durationType } from './duration.js';
import { booleanType, decimalType, floatingType, integerType, longType } from './numbers.js';
import { type QName, qNameType } from './qname.js';
import { stringType, wordType } from './strings.js';
import type { XsDateTime } from './xs-date-time.js';

/** The built-in simple types of XML Schema 1.0. */
export interface XsTypes {
  /** Any text, as it is. */
  readonly anySimpleType: Converter<string>;
  /** Any text, as it is. */
  readonly string: Converter<string>;
  /** Text whose tabs and line breaks become spaces. */
  readonly normalizedString: Converter<string>;
  /** Text that is trimmed, each run of white space becoming one space. */
  readonly token: Converter<string>;
  /** A URI reference, absolute or relative, kept as text. */
  readonly anyURI: Converter<string>;
  /** A language tag, such as `en-GB`. */
  readonly language: Converter<string>;
  /** An XML name. */
  readonly Name: Converter<string>;
  /** An XML name with no colon. */
  readonly NCName: Converter<string>;
  /** An XML name with no colon. Only its form is checked. */
  readonly ID: Converter<string>;
  /** An XML name with no colon. Only its form is checked. */
  readonly IDREF: Converter<string>;
  /** An XML name with no colon. Only its form is checked. */
  readonly ENTITY: Converter<string>;
  /** A word of name characters, which may start with any of them. */
  readonly NMTOKEN: Converter<string>;
  /** One `IDREF` or more. */
  readonly IDREFS: Converter<string[]>;
  /** One `ENTITY` or more. */
  readonly ENTITIES: Converter<string[]>;
  /** One `NMTOKEN` or more. */
  readonly NMTOKENS: Converter<string[]>;
  /** A name whose prefix is resolved where it stands. */
  readonly QName: Converter<QName>;
  /** Read as a `QName`. */
  readonly NOTATION: Converter<QName>;
  /** `true`, `false`, `1` or `0`. */
  readonly boolean: Converter<boolean>;
  /** A string that keeps its digits, such as `'12.50'`. */
  readonly decimal: Converter<string>;
  /** A number, `INF`, `-INF` or `NaN`. Facets compare it at single precision. */
  readonly float: Converter<number>;
  /** A number, `INF`, `-INF` or `NaN`. */
  readonly double: Converter<number>;
  /** Of any size: a number, or a bigint beyond ±(2⁵³ − 1). */
  readonly integer: Converter<number | bigint>;
  /** An `integer` from 0 up. */
  readonly nonNegativeInteger: Converter<number | bigint>;
  /** An `integer` from 1 up. */
  readonly positiveInteger: Converter<number | bigint>;
  /** An `integer` from 0 down. */
  readonly nonPositiveInteger: Converter<number | bigint>;
  /** An `integer` from −1 down. */
  readonly negativeInteger: Converter<number | bigint>;
  /** 64 bits, signed. */
  readonly long: Converter<bigint>;
  /** 32 bits, signed. */
  readonly int: Converter<number>;
  /** From −32768 to 32767. */
  readonly short: Converter<number>;
  /** From −128 to 127. */
  readonly byte: Converter<number>;
  /** 64 bits, unsigned. */
  readonly unsignedLong: Converter<bigint>;
  /** 32 bits, unsigned. */
  readonly unsignedInt: Converter<number>;
  /** From 0 to 65535. */
  readonly unsignedShort: Converter<number>;
  /** From 0 to 255. */
  readonly unsignedByte: Converter<number>;
  /** Kept as text, such as `'P1DT12H'`. */
  readonly duration: Converter<string>;
  /** Such as `2024-06-04T09:30:00+02:00`. A valid string or a `Date` can be written too. */
  readonly dateTime: Converter<XsDateTime>;
  /** Such as `2024-06-04`. A valid string, or a `Date` at midnight UTC, can be written too. */
  readonly date: Converter<XsDateTime>;
  /** Such as `09:30:00`. */
  readonly time: Converter<XsDateTime>;
  /** Such as `2024-06`. */
  readonly gYearMonth: Converter<XsDateTime>;
  /** Such as `2024`. */
  readonly gYear: Converter<XsDateTime>;
  /** Such as `--06-04`. */
  readonly gMonthDay: Converter<XsDateTime>;
  /** Such as `--06`. */
  readonly gMonth: Converter<XsDateTime>;
  /** Such as `---04`. */
  readonly gDay: Converter<XsDateTime>;
  /** Bytes, as two hexadecimal digits each. */
  readonly hexBinary: Converter<Uint8Array>;
  /** Bytes, as padded base64. */
  readonly base64Binary: Converter<Uint8Array>;
}

/**
 * XML Schema's built-in types, under their own names. Each checks its form and range, on reading and on writing.
 *
 * @example
 * class Line {
 *   @XmlPath('price', xs.decimal) price!: string;
 * }
 */
export const xs: XsTypes = /* @__PURE__ */ createTypes();

function createTypes(): XsTypes {
  const ncName = (name: string) => wordType(name, isNcName, 'an XML name with no colon, starting with a letter or _');
  const [IDREF, ENTITY] = [ncName('xs:IDREF'), ncName('xs:ENTITY')];
  const nameToken = wordType('xs:NMTOKEN', isNameToken, 'one word of letters, digits and . - _ :');
  const isLanguage = (text: string) => /^[a-zA-Z]{1,8}(?:-|$)/.test(text) && !/[^a-zA-Z0-9-]|[^-]{9}|--|-$/.test(text);
  return {
    anySimpleType: stringType('xs:anySimpleType', 'preserve'),
    string: stringType('xs:string', 'preserve'),
    normalizedString: stringType('xs:normalizedString', 'replace'),
    token: stringType('xs:token', 'collapse'),
    anyURI: stringType('xs:anyURI', 'collapse'),
    language: wordType('xs:language', isLanguage, 'a language tag such as en or pt-BR'),
    Name: wordType('xs:Name', isName, 'an XML name, starting with a letter, _ or :'),
    NCName: ncName('xs:NCName'),
    ID: ncName('xs:ID'),
    IDREF,
    ENTITY,
    NMTOKEN: nameToken,
    IDREFS: listType('xs:IDREFS', IDREF, true),
    ENTITIES: listType('xs:ENTITIES', ENTITY, true),
    NMTOKENS: listType('xs:NMTOKENS', nameToken, true),
    QName: qNameType('xs:QName'),
    NOTATION: qNameType('xs:NOTATION'),
    boolean: booleanType(),
    decimal: decimalType(),
    float: floatingType('xs:float', Math.fround),
    double: floatingType('xs:double', Number),
    integer: integerType('xs:integer', -Infinity, Infinity),
    nonNegativeInteger: integerType('xs:nonNegativeInteger', 0, Infinity),
    positiveInteger: integerType('xs:positiveInteger', 1, Infinity),
    nonPositiveInteger: integerType('xs:nonPositiveInteger', -Infinity, 0),
    negativeInteger: integerType('xs:negativeInteger', -Infinity, -1),
    long: longType('xs:long', -(2n ** 63n), 2n ** 63n - 1n),
    int: integerType('xs:int', -(2 ** 31), 2 ** 31 - 1),
    short: integerType('xs:short', -32_768, 32_767),
    byte: integerType('xs:byte', -128, 127),
    unsignedLong: longType('xs:unsignedLong', 0n, 2n ** 64n - 1n),
    unsignedInt: integerType('xs:unsignedInt', 0, 2 ** 32 - 1),
    unsignedShort: integerType('xs:unsignedShort', 0, 65_535),
    unsignedByte: integerType('xs:unsignedByte', 0, 255),
    duration: durationType(),
    dateTime: dateType('dateTime'),
    date: dateType('date'),
    time: dateType('time'),
    gYearMonth: dateType('gYearMonth'),
    gYear: dateType('gYear'),
    gMonthDay: dateType('gMonthDay'),
    gMonth: dateType('gMonth'),
    gDay: dateType('gDay'),
    hexBinary: hexType(),
    base64Binary: base64Type(),
  };
}
