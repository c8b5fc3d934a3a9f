export type { XmlAttributeType, XmlDoctypeDeclaration } from './dtd/declarations.js';
export type * from './dtd/doctype.js';
export { type ExternalDtdOptions, externalDtd } from './dtd/external-dtd.js';
export { htmlEntities } from './dtd/html-entities.js';
export type { XmlErrorCode } from './errors/codes.js';
export { XmlError, type XmlErrorDetails, type XmlWarning } from './errors/xml-error.js';
export type { XmlInput, XmlSource } from './input/source.js';
export type { XmlLimits } from './limits.js';
export type { XmlDtd, XmlMatchOptions, XmlMode, XmlNamespaces, XmlReadOptions } from './options.js';
export { type XmlParseOptions, XmlParser } from './parser.js';
export type { XmlReaderOptions } from './reader/puller.js';
export type { XmlEventType, XmlTokenType } from './reader/token.js';
export { XmlReader } from './reader/xml-reader.js';
export { XmlStreamReader } from './reader/xml-stream-reader.js';
export type { XmlContext } from './rules/context.js';
export {
  type AttributeHandler,
  attributeRule,
  type RestHandlers,
  type Rule,
  type RuleOptions,
  restRule,
  type TagHandler,
  type TextContent,
  type TextHandler,
  type TextRuleOptions,
  tagRule,
  textRule,
} from './rules/rule.js';
export { RuleSet } from './rules/rule-set.js';
export type { XmlAttribute, XmlName } from './syntax/namespaces.js';
export type { XmlDeclaration } from './tokenizer/declaration.js';
export * from './writer/index.js';
