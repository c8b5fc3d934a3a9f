import type { Attribute, Attributes } from '../document/attributes.js';
import type { Document } from '../document/document.js';
import type { Name } from '../document/name.js';
import type { NamePattern } from '../paths/resolve-name.js';
import { foldNamespace } from '../syntax/fold.js';
import type { XmlName } from '../syntax/namespaces.js';

export function matchesExactly(pattern: NamePattern, name: Name, namespace: string): boolean {
  return (
    (pattern.localName === name.localName || pattern.localName === undefined) &&
    (pattern.namespace === namespace || pattern.namespace === undefined)
  );
}

export function hasSameLetters({ localName }: NamePattern, name: Name): boolean {
  if (localName === name.localName || localName === undefined) return true;
  return localName.length === name.localName.length && localName.toLowerCase() === name.localName.toLowerCase();
}

export function matchesLoosely(pattern: NamePattern, name: Name, namespace: string): boolean {
  if (!hasSameLetters(pattern, name)) return false;
  return pattern.namespace === undefined || foldNamespace(pattern.namespace) === foldNamespace(namespace);
}

/** The current tag's attribute of that name. An exact match wins over a loose one. */
export function findAttribute(
  { items, count }: Attributes,
  pattern: NamePattern,
  loose: boolean,
): Attribute | undefined {
  for (let index = 0; index < count; index++) {
    if (matchesExactly(pattern, items[index].name, items[index].namespace)) return items[index];
  }
  for (let index = 0; loose && index < count; index++) {
    if (matchesLoosely(pattern, items[index].name, items[index].namespace)) return items[index];
  }
  return undefined;
}

/** Whether a tag's attributes pass `[@x]`, `[@x="v"]` or `[@x!="v"]`. */
export function passesAttributeTest(
  document: Document,
  attributes: Attributes,
  { kind, name, value }: { readonly kind: string; readonly name: NamePattern; readonly value: string },
  loose: boolean,
): boolean {
  const attribute = findAttribute(attributes, name, loose);
  if (attribute === undefined) return false;
  return kind === 'has' || (document.valueOf(attribute) === value) === (kind === 'equals');
}

/** A name as callers see it. Without namespaces it is not taken apart. */
export function publicName({ text, localName, prefix }: Name, namespace: string, namespaces: boolean): XmlName {
  return namespaces
    ? { name: text, localName, prefix, namespace }
    : { name: text, localName: text, prefix: '', namespace: '' };
}
