export type { ValidateOptions, XmlSchema } from '../binding/internal.js';
export { defineSchema } from './compiled-schema.js';
export { type LoadSchemaOptions, loadSchema, type ResolveRequest, type SchemaText } from './load-schema.js';
export type { SchemaWarning } from './read/schema-error.js';
