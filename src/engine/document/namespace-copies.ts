import type { Document } from './document.js';

/** Real namespace URIs are shorter. */
const LONG = 256;

/**
 * Notes that a value gets a copy of a namespace URI, and gives it. One declaration can be repeated for every element,
 * so a long one counts as an entity's text does.
 */
export function copyNamespace<Uri extends string | undefined>(document: Document, uri: Uri): Uri {
  if (uri !== undefined && uri.length > LONG) document.entities.charge(uri.length);
  return uri;
}
