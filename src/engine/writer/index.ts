export type { XmlDoctypeOptions, XmlInternalSubset } from './doctype.js';
export type { XmlOutputEncoding } from './encodings.js';
export type { XmlWriterValue } from './escaper.js';
export { writeFragment } from './fragment.js';
export { internalSubset } from './internal-subset.js';
export type { XmlFormatOptions, XmlWriterOptions } from './options.js';
export type { XmlSink } from './sinks.js';
export { XmlWriter } from './xml-writer.js';
