import { XmlError } from '../../engine/index.js';
import { messageOf } from '../../engine/internal.js';

/** Refuses a model. `blame` adds the class or the field. */
export function refuse(reason: string): never {
  throw new XmlError('invalid-model', reason);
}

/** Runs a step of compiling, and names the class or field in whatever it throws. */
export function blame<T>(field: string, step: () => T): T {
  try {
    return step();
  } catch (thrown) {
    if (!(thrown instanceof XmlError)) throw new XmlError('invalid-model', messageOf(thrown), { field, cause: thrown });
    if (thrown.field !== undefined) throw thrown;
    throw new XmlError(thrown.code, thrown.reason, { field, excerpt: thrown.excerpt, cause: thrown.cause });
  }
}

/** Refuses a misspelt option, which would otherwise do nothing. */
export function checkOptionNames(options: unknown, known: readonly string[], owner: string): void {
  if (typeof options !== 'object' || options === null) refuse(`The options of ${owner} must be an object.`);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    refuse(`${owner} has no option "${name}". Its options are ${known.join(', ')}.`);
  }
}
