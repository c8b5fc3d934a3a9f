import { AnyAttribute, AnyElement, type AnyNode } from '../any-content.js';
import { isAnyElement, isObject } from '../plan/choose-case.js';

export function anyElement(data: unknown): AnyElement {
  if (!isAnyElement(data)) throw new Error('Expected an element as { localName, children }.');
  const { localName, namespace, prefix, attributes = [], children, namespaces } = data as AnyElement;
  const element = new AnyElement(localName, namespace, prefix);
  element.attributes = attributes.map(anyAttribute);
  element.children = children.map(
    (child): AnyNode => (isObject(child) && 'localName' in child ? anyElement(child) : child),
  );
  element.namespaces = { ...namespaces };
  return element;
}

export function anyAttribute(data: unknown): AnyAttribute {
  const { localName, value, namespace, prefix, namespaces } = (data ?? {}) as AnyAttribute;
  if (typeof localName !== 'string' || typeof value !== 'string') {
    throw new Error('Expected an attribute as { localName, value }.');
  }
  const attribute = new AnyAttribute(localName, value, namespace, prefix);
  return namespaces ? Object.assign(attribute, { namespaces: { ...namespaces } }) : attribute;
}
