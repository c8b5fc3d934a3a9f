import { XmlError } from '../../engine/index.js';
import { classConverters, converterOf, type ValueOf } from './built-in.js';
import type { Converter } from './converter.js';

/**
 * Sets the converter of a class for the whole program, so that fields can have that class as their type. It also
 * replaces the built-in converter of `Date`, `URL` or `Uint8Array`. Call it before the class is first read or written.
 *
 * ```ts
 * registerConverter(Money, { parse: (text) => new Money(text), format: (money) => money.toString() });
 * ```
 */
export function registerConverter<Type extends { readonly prototype: object; readonly name: string }>(
  type: Type,
  converter: Converter<[ValueOf<Type>] extends [never] ? Type['prototype'] : ValueOf<Type>>,
): void {
  const refuse = (reason: string): never => {
    throw new XmlError('invalid-argument', `registerConverter() ${reason}`);
  };
  if (typeof type !== 'function' || converterOf(converter) !== converter)
    refuse('expected a class and { parse, format }.');
  // The library's own models are made of these.
  if (([String, Number, Boolean, BigInt] as unknown[]).includes(type))
    refuse(`cannot change ${type.name}. Give the fields the converter as their type.`);
  if (classConverters.has(type))
    refuse(`is too late for ${type.name}, whose converter has been registered or used already.`);
  classConverters.set(type, converter);
}
