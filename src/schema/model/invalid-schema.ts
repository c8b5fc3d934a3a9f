import { XmlError } from '../../engine/index.js';

/** Refuses a schema while its model is built. `loadSchema` adds the file and the line. */
export function invalidSchema(reason: string): never {
  throw new XmlError('invalid-schema', reason);
}
