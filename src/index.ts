export { AnyAttribute, type AnyComment, AnyElement, type AnyInstruction, type AnyNode } from './binding/any-content.js';
export { fromAnyElement, toAnyElement } from './binding/any-element.js';
export { build } from './binding/build/build.js';
export type { XmlLiteral } from './binding/build/literal.js';
export type { Bindable, Binding, Class } from './binding/model/binding.js';
export { type BindingDefinition, defineBinding } from './binding/model/define-binding.js';
export type { Cases, FieldDecorator, Named, Related } from './binding/model/field-types.js';
export type {
  CreateContext,
  HookContext,
  XmlAttrOptions,
  XmlPathOptions,
  XmlRootOptions,
  XmlTagOptions,
  XmlTypeOptions,
} from './binding/model/options.js';
export { fromPlain } from './binding/plain/from-plain.js';
export type { PlainOptions } from './binding/plain/options.js';
export { toPlain } from './binding/plain/to-plain.js';
export { type CompiledBinding, compile } from './binding/read/compile.js';
export { locationOf, type XmlLocation } from './binding/read/locations.js';
export type { UnmarshalOptions } from './binding/read/options.js';
export { unmarshal, unmarshalElement, unmarshalStream } from './binding/read/unmarshal.js';
export { unmarshalAll } from './binding/read/unmarshal-all.js';
export { unmarshalEach, type XmlItems } from './binding/read/unmarshal-each.js';
export { idRef, idRefs } from './binding/references.js';
export * from './binding/types/index.js';
export { marshal } from './binding/write/marshal.js';
export { marshalElement } from './binding/write/marshal-element.js';
export { marshalStream } from './binding/write/marshal-stream.js';
export type { MarshalElementOptions, MarshalOptions, XmlData } from './binding/write/options.js';
export type { XmlClassDecorator } from './decorators/class-decorator.js';
export { XmlAttr } from './decorators/xml-attr.js';
export { XmlPath } from './decorators/xml-path.js';
export { XmlRoot } from './decorators/xml-root.js';
export { XmlTag } from './decorators/xml-tag.js';
export { XmlType } from './decorators/xml-type.js';
export { type ExternalDtdOptions, externalDtd } from './engine/dtd/external-dtd.js';
export { htmlEntities } from './engine/dtd/html-entities.js';
export type { XmlErrorCode } from './engine/errors/codes.js';
export { XmlError, type XmlErrorDetails, type XmlWarning } from './engine/errors/xml-error.js';
export type { XmlInput, XmlSource } from './engine/input/source.js';
export type { XmlLimits } from './engine/limits.js';
export type { XmlDtd, XmlMode, XmlNamespaces, XmlReadOptions } from './engine/options.js';
export type { XmlOutputEncoding } from './engine/writer/encodings.js';
export type { XmlFormatOptions } from './engine/writer/options.js';
