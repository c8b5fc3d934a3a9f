import { XmlError } from '../../engine/index.js';
import { withoutAdvice } from '../../engine/internal.js';
import type { SoapClientOptions } from './options.js';

const READ_THE_REST = "To get the rest of the reply, pass onError: 'warn' to createClient.";

/**
 * Gives an error in a reply the advice that a client's caller can follow. The usual advice is to edit a class or to
 * pass an option of `unmarshal`, but these classes are generated, and a client has none of those options.
 */
export function withClientAdvice(thrown: unknown, { onError }: SoapClientOptions): unknown {
  if (!(thrown instanceof XmlError) || thrown.line === undefined) return thrown;
  const { code, cause } = thrown;
  const advice =
    onError !== 'warn' && (code === 'missing-field' || code === 'invalid-value') ? READ_THE_REST : undefined;
  return advice === thrown.advice ? thrown : new XmlError(code, withoutAdvice(thrown), { ...thrown, cause, advice });
}
