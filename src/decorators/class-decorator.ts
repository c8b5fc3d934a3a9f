import type { Class, XmlRootOptions } from '../binding/index.js';
import { bindingOf, declarationIn, declarationsOf, type FieldBinding } from '../binding/internal.js';
import { type Descriptor, isDescriptor, metadataOf } from './dialects.js';

/** A decorator, in any dialect, for a class whose instances are `T`. */
export type XmlClassDecorator<T> = (target: Class<[T] extends [never] ? unknown : T>, context?: unknown) => void;

/** What a class decorator takes beside the class options. */
export interface InheritedFields {
  /** New bindings for fields that the class inherits, as in `defineBinding`: `{ id: XmlAttr('id', xs.int) }`. */
  readonly fields?: Readonly<Record<string, FieldBinding<unknown>>>;
}

/** Makes the decorator that records a class's options, and for `@XmlRoot` its element. */
export function classDecorator<T>(given: XmlRootOptions<T> & InheritedFields, root?: string): XmlClassDecorator<T> {
  const { fields = {}, ...options } = given;
  function decorate(target: Class<unknown>, context?: unknown): Descriptor | undefined {
    if (isDescriptor(target)) return { ...(target as Descriptor), finisher: (type) => void decorate(type as Class) };
    // A standard decorator runs before the class is given its metadata, so the declaration goes on the class too.
    const shared = context === undefined ? undefined : declarationIn(metadataOf(context as DecoratorContext));
    const declared = declarationIn(target, shared);
    const prefixes = options.prefixes && { prefixes: { ...declared.options.prefixes, ...options.prefixes } };
    declared.options = { ...declared.options, ...(options as XmlRootOptions<object>), ...prefixes };
    for (const [key, field] of declarationsOf(fields, target.name)) declared.fields.set(key, field);
    declared.root = root ?? declared.root;
    bindingOf(target).register();
    return undefined;
  }
  return decorate;
}
