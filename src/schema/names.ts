/** The name of an element, an attribute or a type. */
export interface XmlName {
  readonly namespace: string;
  readonly localName: string;
}

/** A name as one string, for a key in a map. */
export function nameKey({ namespace, localName }: XmlName): string {
  return `[${namespace}]${localName}`;
}
