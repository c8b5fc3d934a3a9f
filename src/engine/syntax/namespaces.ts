export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** The name of an element or an attribute in a document. */
export interface XmlName {
  /** As it is written, with its prefix. */
  readonly name: string;
  readonly localName: string;
  /** `''` if it has none. */
  readonly prefix: string;
  /** The namespace's URI, or `''` if it is in none. */
  readonly namespace: string;
}

/** An attribute in a document. Namespace declarations do not count as attributes. */
export interface XmlAttribute extends XmlName {
  readonly value: string;
}
