import { XmlError } from '../../engine/errors/xml-error.js';

/** Refuses a schema while its model is built. `loadSchema` adds the file and the line. */
export function invalidSchema(reason: string): never {
  throw new XmlError('invalid-schema', reason);
}
