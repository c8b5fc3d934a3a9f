import { XmlError } from '../../engine/errors/xml-error.js';
import type { XmlWriter } from '../../engine/writer/xml-writer.js';
import type { AnyElement } from '../any-content.js';
import type { ValueCase } from '../plan/field.js';
import type { TypeName } from '../plan/type-names.js';
import { conflict, type Draft, type DraftAttribute, isSameName, nameAsRead } from './draft.js';
import type { Name, Test } from './layout.js';
import type { Writing } from './writing.js';

/** In a document that was read, a new name takes the prefix that its namespace has there, and not the model's. */
export function spell({ writer, hasRestored }: Writing, { name, localName, namespace }: Name): string {
  return hasRestored && name !== localName && writer.prefixOf(namespace) !== undefined ? localName : name;
}

/** Declares what an element that was kept had declared, and the prefixes that its values use. */
export function declareKept(
  writer: XmlWriter,
  { namespaces = {}, prefix, namespace = '' }: AnyElement,
  as: Name,
): void {
  const isSameNamespace = as.namespace === namespace;
  for (const [declared, uri] of Object.entries(namespaces)) {
    // The element's own name comes first, should it have been moved or renamed.
    const isTaken = declared === '' ? as.namespace === '' || (!prefix && uri !== as.namespace) : uri === '';
    if (!isTaken) writer.declare(declared, uri);
  }
  if (!prefix && isSameNamespace && as.name === as.localName) writer.declare('', namespace);
}

/** Writes the declarations and attributes of an `AnyElement`, apart from those that its path has `written`. */
export function writeAnyAttributes(
  writer: XmlWriter,
  element: AnyElement,
  as: Name,
  written?: readonly DraftAttribute[],
): void {
  declareKept(writer, element, as);
  for (const attribute of element.attributes ?? []) {
    if (written?.some(({ name }) => isSameName(name, attribute))) continue;
    for (const [prefix, uri] of Object.entries(attribute.namespaces ?? {})) writer.declare(prefix, uri);
    const { name, namespace } = nameAsRead(attribute);
    writer.attribute(name, attribute.value, namespace);
  }
}

/** Writes a draft's attributes, and checks that they pass the tests of its step. */
export function writeAttributes(writing: Writing, { attributes = [], step, field }: Draft): void {
  const texts: (string | undefined)[] = [];
  for (let index = 0; index < attributes.length; index++) {
    const attribute = attributes[index];
    const { name, target, claim, isKept } = attribute;
    const text = textOf(writing, attribute);
    texts.push(text);
    let twin = 0;
    while (twin < index && !isSameName(attributes[twin].name, name)) twin++;
    if (twin < index) {
      const culprit = target ?? attributes[twin].target;
      if (texts[twin] === text) continue;
      if (culprit) throw conflict(culprit, target && attributes[twin].target);
    }
    if (target?.field.options.default !== undefined && claim === undefined && isDefault(writing, attribute, text))
      continue;
    const isAsRead = isKept || claim !== undefined || name.namespace === '';
    writing.writer.attribute(isAsRead ? name.name : spell(writing, name), text, name.namespace);
  }
  if (step === undefined || step.tests.length === 0) return;
  const failed = step.tests.find(
    (test) => !passes(test, texts[attributes.findIndex(({ name }) => isSameName(name, test))]),
  );
  if (failed === undefined) return;
  const reason = `The element would not pass its path's test of @${failed.name}, so it could not be read back.`;
  throw new XmlError('unwritable-path', `${reason} Bind that attribute too, or add { readOnly: true }.`, {
    field: field?.label,
  });
}

function textOf(writing: Writing, { target, value, claim, namespaces, isTypeName }: DraftAttribute): string {
  if (target !== undefined) return writing.format(target, value, claim);
  if (namespaces) for (const [prefix, uri] of Object.entries(namespaces)) writing.writer.declare(prefix, uri);
  if (!isTypeName) return value as string;
  const name = nameAsRead(value as TypeName);
  return writing.writer.qualify(spell(writing, name), name.namespace);
}

function isDefault(writing: Writing, { target }: DraftAttribute, text: string): boolean {
  const { field, choice } = target as NonNullable<typeof target>;
  return writing.means((choice as ValueCase).converter, field.options.default as string, text);
}

function passes({ kind, value }: Test, text: string | undefined): boolean {
  return text !== undefined && (kind === 'has' || (text === value) === (kind === 'equals'));
}
