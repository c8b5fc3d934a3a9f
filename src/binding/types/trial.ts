import { XmlError } from '../../engine/index.js';
import type { FormatContext, ParseContext } from './converter.js';

/** What an attempt gives when the converter refuses. */
export class Refusal {
  constructor(readonly error: unknown) {}
}

/** Runs a conversion that may be refused. A mistake in a type's own definition is no refusal, and is thrown on. */
export function attempt<T>(conversion: () => T): T | Refusal {
  try {
    return conversion();
  } catch (error) {
    if (error instanceof XmlError && error.code === 'invalid-model') throw error;
    return new Refusal(error);
  }
}

/** A context in which what was written can be read back. Without `outer`, it stands for no document at all. */
export function trialContext(outer?: FormatContext): FormatContext & ParseContext {
  let namespaces: Map<string, string> | undefined;
  return {
    user: outer?.user,
    namespaceOf: (prefix) => namespaces?.get(prefix),
    prefixFor(namespace, preferred) {
      namespaces ??= new Map();
      const prefix = outer ? outer.prefixFor(namespace, preferred) : namespace && (preferred || `ns${namespaces.size}`);
      namespaces.set(prefix, namespace);
      return prefix;
    },
  };
}
