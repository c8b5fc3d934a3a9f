import { XmlError, type XmlWriter } from '../../engine/index.js';
import type { AnyAttribute, AnyElement } from '../any-content.js';
import type { ValueCase } from '../plan/field.js';
import type { TypeName } from '../plan/type-names.js';
import type { Layout, Target } from './layout.js';
import { conflict, isSameName, type PendingAttribute, type PendingElement, prefixedName } from './pending-element.js';
import { passes, type WrittenName } from './steps.js';
import type { WriteState } from './write-state.js';

const NONE: readonly AnyAttribute[] = [];

/**
 * The name to write. It loses the model's prefix if the class of its `content` makes its namespace the default, or if
 * it follows the prefixes of a document in which the namespace has one.
 */
export function spell(
  { writer, followsPrefixes }: WriteState,
  { name, localName, namespace }: WrittenName,
  content?: Layout,
): string {
  if (content?.fixed !== undefined && content.fixed.declarations.get('') === namespace) return localName;
  return followsPrefixes === true && name !== localName && writer.prefixOf(namespace) !== undefined ? localName : name;
}

/** Declares on the open start tag, which has the name `as`, one prefix that an element had declared or used. */
export function redeclare(writer: XmlWriter, prefix: string, uri: string, hadPrefix: boolean, as: WrittenName): void {
  // The element's own name comes first, should it have been moved or renamed.
  const isTaken = prefix === '' ? as.namespace === '' || (!hadPrefix && uri !== as.namespace) : uri === '';
  if (!isTaken) writer.declare(prefix, uri);
}

/** Keeps an element that had no prefix without one, unless it has been moved to another namespace. */
export function keepUnprefixed(writer: XmlWriter, namespace: string, as: WrittenName): void {
  if (as.namespace === namespace && as.name === as.localName) writer.declare('', namespace);
}

/** Declares on the open start tag, which has the name `as`, the namespaces among the option `attributes`. */
export function declareFixed(writer: XmlWriter, declarations: ReadonlyMap<string, string>, as: WrittenName): void {
  for (const [prefix, uri] of declarations) {
    if (prefix === '') redeclare(writer, '', uri, as.name !== as.localName, as);
    else writer.declare(prefix, uri);
  }
}

/** Writes the declarations and attributes of an `AnyElement`, apart from those that its path has `written`. */
export function writeAnyAttributes(
  writer: XmlWriter,
  element: AnyElement,
  as: WrittenName,
  written?: readonly PendingAttribute[],
): void {
  const { namespaces, prefix, namespace = '', attributes = NONE } = element;
  for (const each in namespaces) redeclare(writer, each, namespaces[each], Boolean(prefix), as);
  if (!prefix) keepUnprefixed(writer, namespace, as);
  for (const attribute of attributes) {
    if (written?.some(({ name }) => isSameName(name, attribute))) continue;
    for (const each in attribute.namespaces) writer.declare(each, attribute.namespaces[each]);
    const { name, namespace } = prefixedName(attribute);
    writer.attribute(name, attribute.value, namespace);
  }
}

/** Writes a pending element's attributes, and checks that they pass the tests of its step. */
export function writeAttributes(state: WriteState, { attributes = [], step, field }: PendingElement): void {
  const texts = new Map<PendingAttribute | undefined, string>();
  for (const attribute of attributes) {
    const { name, target, asRead, isKept, twin } = attribute;
    const text = textOf(state, attribute);
    texts.set(attribute, text);
    if (twin !== undefined) {
      const culprit = target ?? twin.target;
      if (texts.get(twin) === text) continue;
      if (culprit) throw conflict(culprit, target && twin.target);
    }
    if (isKept || asRead !== undefined) state.writer.attribute(name.name, text, name.namespace);
    else if (target === undefined || !isDefault(state, target, text)) writeAttribute(state, name, text);
  }
  if (step === undefined || step.tests.length === 0) return;
  const failed = step.tests.find(
    (test) => !passes(test, texts.get(attributes.find(({ name }) => isSameName(name, test)))),
  );
  if (failed === undefined) return;
  const reason = `The element would not pass its path's test of @${failed.name}, so it could not be read back.`;
  throw new XmlError('unwritable-path', `${reason} Bind that attribute too, or add { readOnly: true }.`, {
    field: field?.label,
  });
}

function textOf(state: WriteState, { target, value, asRead, namespaces, isTypeName }: PendingAttribute): string {
  if (target !== undefined) return state.format(target, value, asRead);
  if (namespaces) for (const [prefix, uri] of Object.entries(namespaces)) state.writer.declare(prefix, uri);
  return isTypeName ? typeText(state, value as TypeName) : (value as string);
}

/** Writes an attribute that the model names. */
export function writeAttribute(state: WriteState, name: WrittenName, text: string): void {
  state.writer.attribute(name.namespace === '' ? name.name : spell(state, name), text, name.namespace);
}

/** The value of `xsi:type` on the open start tag. */
export function typeText(state: WriteState, type: TypeName): string {
  const name = prefixedName(type);
  return state.writer.qualify(spell(state, name), name.namespace);
}

/** Whether an attribute can be left out, since its `default` says the same. */
export function isDefault(state: WriteState, { field, choice }: Target, text: string): boolean {
  const fallback = field.options.default;
  return fallback !== undefined && state.means((choice as ValueCase).converter, fallback, text);
}
