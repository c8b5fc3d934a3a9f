import type { XmlReadOptions } from '../../engine/index.js';
import { optionsCheck, READ_OPTIONS } from '../../engine/internal.js';
import type { Bindable } from '../model/binding.js';
import type { XmlSchema } from '../xml-schema.js';

/** The options of the functions that read classes. `xmlns` and `prefixes` serve the classes that declare none. */
export interface UnmarshalOptions extends XmlReadOptions {
  /** Anything. Converters, factories and hooks get it in their context. */
  readonly user?: unknown;
  /**
   * What a bad value, a missing field or the like does. `'throw'`, the default, ends the reading. `'collect'` reads on
   * and throws once, with them all in `errors`. `'warn'` leaves the field as it was and tells `onWarning`.
   * `'skip'` drops the innermost list item that holds the fault and tells `onWarning`; a fault in no item is thrown.
   */
  readonly onError?: 'throw' | 'collect' | 'warn' | 'skip' | undefined;
  /** What an element, an attribute or text that no field binds does. Default `'ignore'`. */
  readonly unknown?: 'ignore' | 'error' | undefined;
  /** What a second match of a single field does, in the classes that do not say. By default `onWarning` is told. */
  readonly repeated?: 'ignore' | 'error' | undefined;
  /** Objects remember the order, spelling and unbound content that they were read with, and are written with it. */
  readonly preserve?: boolean | undefined;
  /** Records where each object's element starts, for `locationOf`. */
  readonly locations?: boolean | undefined;
  /** Classes to read wherever the model names a base class of theirs. */
  readonly subclasses?: readonly Bindable[] | undefined;
  /** Validates the document in the same pass. `onError` says what its problems do. See `xmlbind/schema`. */
  readonly schema?: XmlSchema | undefined;
  /**
   * @internal For replies of a service that may be newer than its WSDL. A value outside its facets is kept, and it,
   * an unknown `xsi:type`, a wrong count and what `unknown` would refuse are warnings.
   */
  readonly beyondModel?: boolean | undefined;
  /** @internal For classes that the caller cannot edit. A fault that becomes a warning does not say how to change them. */
  readonly warnsWithoutAdvice?: boolean | undefined;
}

/** Refuses a misspelt option. */
export const checkUnmarshalOptions = /* @__PURE__ */ optionsCheck(
  `${READ_OPTIONS} user onError unknown repeated preserve locations subclasses schema`,
);
