import { loadSchema } from 'xmlbind/schema';

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema"';

export const xsd = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;

export const schemaOf = (body, attributes = '', options = {}) =>
  loadSchema({ name: 'main.xsd', content: xsd(body, attributes) }, options);

/** The element `r`, with a complex type of this content. */
export const root = (content, after = '') =>
  `<xs:element name="r"><xs:complexType>${content}</xs:complexType>${after}</xs:element>`;

export const element = (name, attributes = '') => `<xs:element name="${name}" ${attributes}/>`;

export const sequence = (...parts) => `<xs:sequence>${parts.join('')}</xs:sequence>`;

export const derived = (name, method, base, content = '', attributes = '') =>
  `<xs:complexType name="${name}" ${attributes}><xs:complexContent><xs:${method} base="${base}">${content}</xs:${method}></xs:complexContent></xs:complexType>`;
