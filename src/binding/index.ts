export { AnyAttribute, type AnyComment, AnyElement, type AnyInstruction, type AnyNode } from './any-content.js';
export { fromAnyElement, toAnyElement } from './any-element.js';
export { build } from './build/build.js';
export type { XmlLiteral } from './build/literal.js';
export type { Bindable, Binding, Class } from './model/binding.js';
export { type BindingDefinition, defineBinding } from './model/define-binding.js';
export type { Cases, FieldDecorator, Named, Related } from './model/field-types.js';
export type {
  CreateContext,
  HookContext,
  XmlAttrOptions,
  XmlPathOptions,
  XmlRootOptions,
  XmlTagOptions,
  XmlTypeOptions,
} from './model/options.js';
export { fromPlain } from './plain/from-plain.js';
export type { PlainOptions } from './plain/options.js';
export { toPlain } from './plain/to-plain.js';
export { type CompiledBinding, compile } from './read/compile.js';
export { locationOf, type XmlLocation } from './read/locations.js';
export type { UnmarshalOptions } from './read/options.js';
export { unmarshal, unmarshalElement, unmarshalStream } from './read/unmarshal.js';
export { unmarshalAll } from './read/unmarshal-all.js';
export { unmarshalEach, type XmlItems } from './read/unmarshal-each.js';
export { idRef, idRefs } from './references.js';
export * from './types/index.js';
export { marshal } from './write/marshal.js';
export { marshalElement } from './write/marshal-element.js';
export { marshalStream } from './write/marshal-stream.js';
export type { MarshalElementOptions, MarshalOptions, XmlData } from './write/options.js';
