import { XmlError } from '../../engine/index.js';
import type { ValueOf, ValueType } from './built-in.js';
import type { Converter } from './converter.js';
import { valueFromPlain, valueToPlain } from './plain-value.js';
import { converterFor, type SimpleType, traitsOf } from './traits.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Result<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of the Standard Schema interface that xmlbind uses. Zod, Valibot and ArkType schemas have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => Result<Output> | Promise<Result<Output>>;
  };
}

/**
 * Reads a value of `type`, then has a Standard Schema check it; the field gets the schema's output. Values that are
 * written are checked too. The schema must be synchronous.
 *
 * @example
 * checked(String, z.email())
 */
export function checked<T extends ValueType, Output extends ValueOf<T>>(
  type: T,
  schema: StandardSchema<Output>,
): Converter<Output> {
  const base = converterFor(type, 'checked') as Converter<Output>;
  if (typeof schema?.['~standard']?.validate !== 'function') {
    throw new XmlError(
      'invalid-argument',
      'checked() expected a Standard Schema, such as one of Zod 3.24 or Valibot 1 or later.',
    );
  }
  const converter: SimpleType<Output> = {
    name: `checked ${base.name ?? 'value'}`,
    text: base.text,
    parse: (text, context) => validate(schema, base.parse(text, context)),
    format(value, context) {
      validate(schema, value);
      return base.format(value, context);
    },
    toPlain: (value) => valueToPlain(base, value),
    fromPlain: (data) => validate(schema, valueFromPlain(base, data)),
    derivation: { base },
    traits: { root: base, ...traitsOf(base) },
  };
  return converter;
}

function validate<T>(schema: StandardSchema<T>, value: unknown): T {
  const result = schema['~standard'].validate(value);
  if ('then' in result) {
    // Nobody waits for it, and a rejection that is left unhandled would end the process.
    result.then(undefined, () => {});
    throw new XmlError(
      'invalid-model',
      'checked() expected a synchronous schema, but this one gave a promise. Run asynchronous checks on the object after reading it.',
    );
  }
  if (!result.issues) return result.value;
  throw new Error(result.issues.map(describe).join('; '), { cause: result.issues });
}

function describe({ message, path = [] }: Issue): string {
  const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
  return keys.length > 0 ? `${message} (at ${keys.join('.')})` : message;
}
