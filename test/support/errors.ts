import { XmlError } from '../../src/engine/errors/xml-error.js';

/** The XmlError that `action` throws. Fails the test if it throws anything else, or nothing. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof XmlError) return error;
    throw error;
  }
  throw new Error('Expected an XmlError, but nothing was thrown.');
}

/** The same for a promise. */
export async function rejectionOf(promise) {
  const error = await promise.then(
    () => new Error('Expected an XmlError, but the promise was fulfilled.'),
    (reason) => reason,
  );
  if (error instanceof XmlError) return error;
  throw error;
}
