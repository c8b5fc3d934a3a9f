import { XmlError } from '../engine/index.js';
import { AnyElement } from './any-content.js';
import { type Bindable, Binding, type FieldDeclaration, type InstanceOf } from './model/binding.js';
import { describeValue, isAnyElement } from './plan/choose-case.js';
import { documentReader } from './read/document-reader.js';
import type { UnmarshalOptions } from './read/options.js';
import { parseWith, unmarshal } from './read/unmarshal.js';
import { marshal } from './write/marshal.js';
import type { MarshalElementOptions, XmlData } from './write/options.js';

/** An `AnyElement` is read and written as a field, so it is given an object to be the field of. */
class Holder {
  element!: AnyElement;
}

const START = '<h>';
const END = '</h>';

/** The element is in memory already, so the limits that guard against a document have nothing to guard. */
const NO_LIMITS = { depth: Infinity, attributes: Infinity, nameLength: Infinity, valueSize: Infinity };

let holder: Binding<Holder> | undefined;

function holderBinding(): Binding<Holder> {
  const element: FieldDeclaration = { decorator: 'XmlTag', path: '*', type: () => AnyElement, options: {} };
  holder ??= new Binding(
    Holder,
    { fields: new Map([['element', element]]), options: {}, root: 'h' },
    undefined,
    'AnyElement',
  );
  return holder;
}

/** Reads an `AnyElement` into the first of several classes that has it as its root. */
export function fromAnyElement<const Types extends readonly Bindable[]>(
  types: Types,
  element: AnyElement,
  options?: UnmarshalOptions,
): InstanceOf<Types[number]>;
/**
 * Reads an `AnyElement` into a class, such as the content of an envelope or of an extension point. If the class has
 * `@XmlRoot`, the element must have that name.
 *
 * ```ts
 * const order = fromAnyElement(Order, envelope.body);
 * ```
 */
export function fromAnyElement<T extends object>(type: Bindable<T>, element: AnyElement, options?: UnmarshalOptions): T;
export function fromAnyElement(
  type: Bindable | readonly Bindable[],
  element: AnyElement,
  options: UnmarshalOptions = {},
): object {
  if (!isAnyElement(element)) {
    throw new XmlError('invalid-argument', `Expected an AnyElement, but got ${describeValue(element)}.`);
  }
  const xml = marshal(holderBinding(), { element }, { declaration: false }).slice(START.length, -END.length);
  const reader = documentReader(type, options);
  const parser = reader.classes[0].root ? reader.parser : reader.elementParser;
  return parseWith(reader, parser, xml, { limits: NO_LIMITS, ...options });
}

/** Writes an object as an `AnyElement`, by the class or the binding that is given. It may be a plain object of that shape. */
export function toAnyElement<T extends object>(
  type: Bindable<T>,
  data: XmlData<NoInfer<T>>,
  options?: MarshalElementOptions,
): AnyElement;
/**
 * Writes an instance as an `AnyElement`. Its name is that in `@XmlRoot`, or the option `root`.
 *
 * ```ts
 * envelope.body = toAnyElement(order);
 * ```
 */
export function toAnyElement(instance: object, options?: MarshalElementOptions): AnyElement;
export function toAnyElement(...parameters: unknown[]): AnyElement {
  const count = typeof parameters[0] === 'function' || parameters[0] instanceof Binding ? 2 : 1;
  const options = { ...(parameters[count] as MarshalElementOptions), declaration: false, doctype: false };
  const xml = (marshal as (...all: unknown[]) => string)(...parameters.slice(0, count), options);
  return unmarshal(holderBinding(), START + xml + END, { limits: NO_LIMITS }).element;
}
