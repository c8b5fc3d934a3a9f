import { AnyElement, type Bindable, type QName, xs } from '../../binding/index.js';
import {
  bindingFor,
  bindingOf,
  type Case,
  chooseCase,
  describeValue,
  type Field,
  type Instance,
  noCaseReason,
  type ValueCase,
} from '../../binding/internal.js';
import { XmlError, type XmlErrorCode } from '../../engine/index.js';
import { messageOf, XSI_NAMESPACE } from '../../engine/internal.js';
import { planFor, rootNameOf, typeNameFor } from '../message/class-names.js';
import { childrenOf, element, prefixOn, qualify, withAttribute } from '../message/elements.js';
import type { SoapVersion } from '../port.js';
import { VERSIONS } from '../versions.js';
import { type Accessor, accessorsOf, itemsOf } from './accessors.js';

const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';

/** Apache's `Map` and `Vector` look like arrays, but are not sent as such. */
const APACHE_NAMESPACE = 'http://xml.apache.org/xml-soap';

/** An object as an element in SOAP encoding. With `isBody`, only the children of the element are meant to be sent. */
export function encodeMessage(type: Bindable, object: object, version: SoapVersion, isBody = false): AnyElement {
  const { envelope, encoding } = VERSIONS[version];
  const { namespace, localName } = isBody ? { namespace: '', localName: 'Body' } : rootNameOf(type);
  const root = element(namespace, namespace ? `m:${localName}` : localName);
  if (!isBody) Object.assign(root.namespaces, { xsi: XSI_NAMESPACE, xsd: XSD_NAMESPACE, soapenc: encoding });
  new GraphEncoder(version).object(root, type, object, `/${localName}`);
  for (const each of isBody ? childrenOf(root) : [root]) withAttribute(each, 'soap:encodingStyle', encoding, envelope);
  return root;
}

/** Gives each value its `xsi:type` and each array its size. A value that is held twice is written twice. */
class GraphEncoder {
  readonly #open = new Set<unknown>();

  constructor(private readonly version: SoapVersion) {}

  object(target: AnyElement, declared: Bindable, object: unknown, path: string, owner?: Field): void {
    const binding = bindingFor(bindingOf(declared), object);
    if (binding === undefined || planFor(binding).isAbstract) {
      const reason = `Expected an instance of ${bindingOf(declared).name}, but got ${describeValue(object)}.`;
      refuse('invalid-value', reason, path, owner);
    }
    if (this.#open.has(object)) refuse('cycle', 'The object holds itself.', path, owner);
    this.#open.add(object);
    const plan = planFor(binding);
    for (const check of plan.choices) check(object as Instance);
    for (const field of plan.fields) {
      const value = (object as Instance)[field.key];
      if (value === undefined && field.shape === 'single' && !field.options.optional) {
        refuse('missing-field', `Expected a value to write at '${field.path.text}'.`, path, field);
      }
      for (const item of field.shape === 'list' ? ((value ?? []) as unknown[]) : [value]) {
        if (item === undefined) continue;
        const choice = chooseCase(field, item) ?? refuse('invalid-value', noCaseReason(field, item), path, field);
        const accessor = accessorsOf(plan).find((each) => each.choice === choice) as Accessor;
        this.#member(target, accessor, field.options.named ? (item as Instance).value : item, path);
      }
    }
    const name = typeNameFor(binding);
    const items = owner && name?.namespace !== APACHE_NAMESPACE ? itemsOf(plan) : undefined;
    if (items) this.#markArray(target, items.choice);
    // Every toolkit knows an array by its `arrayType`, but not every one by the name that the WSDL gives it.
    setType(
      target,
      items ? { namespace: VERSIONS[this.version].encoding, localName: 'Array', prefix: 'soapenc' } : name,
    );
    this.#open.delete(object);
  }

  #member(parent: AnyElement, accessor: Accessor, value: unknown, parentPath: string): void {
    const { field, choice, kind, localName, namespace } = accessor;
    if (choice.kind === 'any-attribute') {
      parent.attributes.push(value as never);
      return;
    }
    if (value === null && !field.options.nillable) {
      if (!field.options.optional) refuse('missing-field', 'Expected a value, but it is null.', parentPath, field);
      return;
    }
    if (kind === 'attribute') {
      withAttribute(parent, localName as string, format(parent, accessor, value, parentPath), namespace);
      return;
    }
    const target = kind === 'text' ? parent : new AnyElement(localName ?? '', namespace);
    const path = kind === 'text' ? parentPath : `${parentPath}/${localName}`;
    if (target !== parent) parent.children.push(target);
    if (value === null) withAttribute(target, 'xsi:nil', 'true', XSI_NAMESPACE);
    else if (choice.kind === 'object') this.object(target, choice.binding, value, path, field);
    else if (choice.kind === 'value') {
      target.children.push(format(target, accessor, value, path));
      if (target !== parent) setType(target, typeOf(choice));
    } else if (value instanceof AnyElement)
      Object.assign(target, value, localName && { localName, namespace, prefix: '' });
    else refuse('invalid-value', `Expected an AnyElement, but got ${describeValue(value)}.`, path, field);
  }

  #markArray(array: AnyElement, items: Case): void {
    const { encoding } = VERSIONS[this.version];
    const type = qualify(array, typeOf(items) ?? builtIn('anyType'));
    const size = array.children.length;
    if (this.version === '1.1') withAttribute(array, 'soapenc:arrayType', `${type}[${size}]`, encoding);
    else
      withAttribute(withAttribute(array, 'soapenc:itemType', type, encoding), 'soapenc:arraySize', `${size}`, encoding);
  }
}

/** A restricted type has no name at run time. Its values go without `xsi:type`, and the receiver's WSDL tells it. */
function typeOf(choice: Case): QName | undefined {
  if (choice.kind !== 'value') return choice.kind === 'object' ? typeNameFor(choice.binding) : undefined;
  const name = choice.converter.name?.replace(/^xs:/, '') ?? '';
  return xs[name as keyof typeof xs] === choice.converter ? builtIn(name) : undefined;
}

function builtIn(localName: string): QName {
  return { namespace: XSD_NAMESPACE, localName, prefix: 'xsd' };
}

function setType(target: AnyElement, name: QName | undefined): void {
  if (name) withAttribute(target, 'xsi:type', qualify(target, name), XSI_NAMESPACE);
}

function format(owner: AnyElement, { field, choice }: Accessor, value: unknown, path: string): string {
  const prefixFor = (namespace: string, preferred?: string): string => prefixOn(owner, namespace, preferred);
  try {
    return (choice as ValueCase).converter.format(value, { user: undefined, prefixFor });
  } catch (cause) {
    refuse('invalid-value', `Cannot write the value. ${messageOf(cause)}`, path, field);
  }
}

function refuse(code: XmlErrorCode, reason: string, path: string, field: Field | undefined): never {
  throw new XmlError(code, reason, { path, field: field?.label });
}
