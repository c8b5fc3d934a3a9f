export type { ValueOf, ValueType } from './built-in.js';
export type { Converter, FormatContext, ParseContext } from './converter.js';
