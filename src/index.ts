export * from './binding/index.js';
export * from './decorators/index.js';
export {
  type ExternalDtdOptions,
  externalDtd,
  htmlEntities,
  type XmlDtd,
  XmlError,
  type XmlErrorCode,
  type XmlErrorDetails,
  type XmlFormatOptions,
  type XmlInput,
  type XmlLimits,
  type XmlMode,
  type XmlNamespaces,
  type XmlOutputEncoding,
  type XmlReadOptions,
  type XmlSource,
  type XmlWarning,
} from './engine/index.js';
