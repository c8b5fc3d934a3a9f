// What the layers above may use of `xmlbind/schema`, beside its public `index.ts`.

export { compileSchemas } from './compile/compile-schemas.js';
export type { SchemaDefinition } from './definition.js';
export { nameKey, namespaceText, type XmlName } from './names.js';
export { Components, globalName, isSameDefinition, referredName } from './read/components.js';
export { fileFinder, openFile } from './read/files.js';
export { type LoadedSchemas, type LoadOptions, loadSchemas, refuseMissingFile } from './read/load-schemas.js';
export { missingFileReason } from './read/missing-file.js';
export {
  type DocumentFinder,
  documentOf,
  type FoundDocument,
  readDocument,
  type SchemaRequest,
} from './read/read-document.js';
export { refuseUnknown } from './read/refuse-unknown.js';
export { refuse, warningAt } from './read/schema-error.js';
export {
  type AttributeGroupNode,
  AttributeNode,
  ComplexTypeNode,
  type Component,
  DeclarationNode,
  type Derivation,
  ElementNode,
  GroupNode,
  type Literal,
  type ParticleNode,
  Reference,
  SchemaDocument,
  type SchemaNode,
  type SchemaReading,
  type SchemaSource,
  SimpleTypeNode,
  XSD_NAMESPACE,
} from './read/syntax.js';
export {
  admits,
  admitsNothing,
  EVERYTHING,
  intersect,
  type NamespaceSet,
  namespaceSetOf,
  subtract,
  unite,
} from './wildcards.js';
