import {
  AnyAttribute,
  AnyElement,
  type AnyNode,
  defineBinding,
  locationOf,
  marshal,
  type QName,
} from '../../binding/index.js';
import { ElementCopier, locations } from '../../binding/internal.js';
import { XmlTag } from '../../decorators/index.js';
import {
  tagRule,
  type XmlContext,
  XmlError,
  type XmlErrorCode,
  XmlParser,
  type XmlReader,
} from '../../engine/index.js';
import { XSI_NAMESPACE } from '../../engine/internal.js';

/** The name of an element. */
export type ElementName = Pick<QName, 'namespace' | 'localName'>;

class Parent {
  elements: AnyElement[] = [];
}

const parent = /* @__PURE__ */ defineBinding(Parent, {
  root: 'p',
  fields: { elements: /* @__PURE__ */ XmlTag('*', () => [AnyElement]) },
});

class LocatingCopier extends ElementCopier {
  override start(context: XmlContext<unknown>): AnyElement {
    const copy = super.start(context);
    locations.set(copy, { line: context.line, column: context.column });
    return copy;
  }
}

const childParser = /* @__PURE__ */ new XmlParser<AnyElement[]>([
  tagRule('/*/*', (isStart, context) => isStart && context.user.push(new LocatingCopier(context).root)),
]);

/** Reads the children of the element that the reader stands at, with their locations. */
export function readChildren(reader: XmlReader): AnyElement[] {
  const children: AnyElement[] = [];
  childParser.parseSubtree(reader, children);
  return children;
}

/** The XML of elements, each with the declarations that it needs. */
export function writeElements(elements: AnyElement[]): string {
  if (elements.length === 0) return '';
  return marshal(parent, { elements }, { declaration: false }).slice('<p>'.length, -'</p>'.length);
}

/** A new element. `name` is `prefix:local`, or a local name alone. */
export function element(namespace: string, name: string, ...children: (AnyNode | undefined)[]): AnyElement {
  const [localName, prefix] = name.split(':').reverse();
  const made = new AnyElement(localName, namespace, prefix);
  made.children = children.filter((child) => child !== undefined);
  return made;
}

/** Adds an attribute, and returns the element. */
export function withAttribute(owner: AnyElement, name: string, value: string, namespace = ''): AnyElement {
  const [localName, prefix] = name.split(':').reverse();
  owner.attributes.push(new AnyAttribute(localName, value, namespace, prefix));
  return owner;
}

/** Declares a prefix for a namespace on an element, unless it has one, and returns the prefix. */
export function prefixOn(owner: AnyElement, namespace: string, preferred = 'ns'): string {
  if (namespace === '') return '';
  const taken = { ...owner.namespaces, [owner.prefix]: owner.namespace };
  let prefix = Object.keys(taken).find((each) => each !== '' && taken[each] === namespace) ?? (preferred || 'ns');
  for (let number = 2; Object.hasOwn(taken, prefix) && taken[prefix] !== namespace; number++) prefix = `ns${number}`;
  owner.namespaces[prefix] = namespace;
  return prefix;
}

/** A name as the text of a QName inside an element. */
export function qualify(owner: AnyElement, { namespace, localName, prefix }: QName): string {
  return namespace === '' ? localName : `${prefixOn(owner, namespace, prefix)}:${localName}`;
}

/** What a QName in an element's text or attribute means. An undeclared prefix gives no namespace. */
export function resolveQName(owner: AnyElement, text: string): QName {
  const [localName, prefix = ''] = text.trim().split(':').reverse();
  return { namespace: Object.hasOwn(owner.namespaces, prefix) ? owner.namespaces[prefix] : '', localName };
}

/** The type that an element's `xsi:type` names. */
export function xsiTypeOf(owner: AnyElement): QName | undefined {
  const text = owner.attribute('type', XSI_NAMESPACE);
  return text === undefined ? undefined : resolveQName(owner, text);
}

/** The child elements. */
export function childrenOf(owner: AnyElement | undefined): AnyElement[] {
  return owner?.children.filter((child) => child instanceof AnyElement) ?? [];
}

/** The first child of a local name. Services are careless with the namespaces inside faults and standard headers. */
export function childNamed(owner: AnyElement | undefined, localName: string): AnyElement | undefined {
  return childrenOf(owner).find((child) => child.localName === localName);
}

/** Whether two names are the same. */
export function isSameName(a: ElementName | undefined, b: ElementName | undefined): boolean {
  return a?.localName === b?.localName && a?.namespace === b?.namespace;
}

/** A name as `[uri]name`. */
export function nameText({ namespace, localName }: ElementName): string {
  return namespace === '' ? localName : `[${namespace}]${localName}`;
}

/** Whether the text of an `xs:boolean` attribute is true. */
export function isTrue(text: string | undefined): boolean {
  return text !== undefined && /^\s*(1|true)\s*$/.test(text);
}

/** An error at the token that a reader stands at. */
export function errorAt({ line, column, path }: XmlReader, code: XmlErrorCode, reason: string): XmlError {
  return new XmlError(code, reason, { line, column, path: path || undefined });
}

/** An error at an element that `readChildren` gave. */
export function errorIn(owner: AnyElement, path: string, code: XmlErrorCode, reason: string, field?: string): XmlError {
  return new XmlError(code, reason, { ...locationOf(owner), path, field });
}
