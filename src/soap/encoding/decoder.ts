import type { AnyElement, Bindable, UnmarshalOptions } from '../../binding/index.js';
import { type ClassPlan, type Instance, parseUnrestricted, type ValueCase } from '../../binding/internal.js';
import type { XmlError, XmlErrorCode } from '../../engine/index.js';
import { messageOf, quote, trimSpace, warningOf, XSI_NAMESPACE } from '../../engine/internal.js';
import { planFor, typeNameFor, withSubtypes } from '../message/class-names.js';
import { childrenOf, errorIn, isSameName, isTrue, nameText, xsiTypeOf } from '../message/elements.js';
import type { SoapVersion } from '../port.js';
import { VERSIONS } from '../versions.js';
import { type Accessor, accessorsOf, itemsOf } from './accessors.js';
import { References } from './references.js';

/** Toolkits from before 2001 write `xsi:null` in this namespace. */
const XSI_1999 = 'http://www.w3.org/1999/XMLSchema-instance';

const RPC_NAMESPACE = 'http://www.w3.org/2003/05/soap-rpc';

/**
 * Reads values in SOAP encoding into classes. That is a graph and not a document: members match by their local name,
 * an array's items have any name, and a value that is referred to twice gives one object.
 */
export class GraphDecoder {
  readonly #references: References;
  readonly #objects = new Map<AnyElement, object>();

  constructor(
    roots: readonly AnyElement[],
    private readonly version: SoapVersion,
    private readonly options: UnmarshalOptions,
  ) {
    this.#references = new References(roots, version);
  }

  /** The element that holds an accessor's value. */
  resolve(accessor: AnyElement, path: string): AnyElement {
    return this.#references.resolve(accessor, path);
  }

  /** Reads a child of the body or of the header. `isReply` lets the return value have any name (SOAP 1.1 §7.1). */
  message(type: Bindable, source: AnyElement, path: string, isReply: boolean): object {
    this.#references.measure(source, path);
    const [result] = accessorsOf(planFor(type));
    // SOAP 1.2 puts the name of the return value in an `rpc:result` before it.
    const children = childrenOf(source).filter(({ namespace }) => namespace !== RPC_NAMESPACE);
    const declares = (name: string) => accessorsOf(planFor(type)).some(({ localName }) => localName === name);
    if (isReply && result?.localName && children[0] && !declares(children[0].localName)) {
      if (!children.some(({ localName }) => localName === result.localName)) children[0].localName = result.localName;
    }
    return this.#object(type, this.resolve(source, path), path);
  }

  #object(declared: Bindable, source: AnyElement, path: string): object {
    const plan = this.#planOf(declared, source, path);
    const shared = this.#objects.get(source);
    if (shared instanceof plan.binding.type) return shared;
    const object = new (plan.binding.type as new () => Instance)();
    this.#objects.set(source, object);
    const accessors = accessorsOf(plan);
    for (const accessor of accessors) {
      const { kind, localName, namespace, field } = accessor;
      if (kind === 'text') this.#put(object, accessor, this.#value(accessor, source, path), source, path);
      const text =
        kind === 'attribute' && localName && (source.attribute(localName, namespace) ?? field.options.default);
      if (typeof text === 'string') object[field.key] = this.#convert(accessor, text, source, path);
    }
    this.#readMembers(plan, object, source, path);
    for (const { key, label, shape, options, path: where } of plan.fields) {
      if (shape !== 'single' || options.optional || object[key] !== undefined) continue;
      // SOAP 1.1 §5.5: a member that is left out is null.
      if (options.nillable) object[key] = null;
      else
        this.#raise(
          errorIn(source, path, 'missing-field', `Expected a value at '${where.text}', but there is none.`, label),
        );
    }
    return object;
  }

  #readMembers(plan: ClassPlan, object: Instance, source: AnyElement, path: string): void {
    const only = itemsOf(plan);
    // A struct with one repeated member has the same class as an array, whose items may have any name.
    const isStruct = !isArray(source) && childrenOf(source).some(({ localName }) => localName === only?.localName);
    const items = isStruct ? undefined : only;
    const members = accessorsOf(plan).filter(({ kind }) => kind === 'element');
    childrenOf(source).forEach((child, index) => {
      const accessor =
        items ??
        members.find(({ localName }) => localName === child.localName) ??
        members.find(({ localName }) => localName === undefined);
      const inside = `${path}/${child.localName}${only && index > 0 ? `[${index + 1}]` : ''}`;
      if (accessor === undefined) {
        const reason = `No field binds the element <${child.localName}>, so it is passed over.`;
        if (child.namespace !== RPC_NAMESPACE) this.#raise(errorIn(child, inside, 'unknown-content', reason), true);
        return;
      }
      if (only) this.#checkPosition(source, child, index, inside);
      for (const each of items ? [child] : this.#occurrences(accessor, child, inside)) {
        const value = this.#value(accessor, each, inside);
        if (only && value === undefined) throw errorIn(each, inside, 'invalid-value', 'The item has no value.');
        this.#put(object, accessor, value, each, inside);
      }
    });
  }

  /** Axis and PHP send a member that may repeat as one array. */
  #occurrences({ field, choice }: Accessor, member: AnyElement, path: string): AnyElement[] {
    const takesArray = choice.kind === 'any-element' || (choice.kind === 'object' && itemsOf(planFor(choice.binding)));
    if (field.shape !== 'list' || takesArray) return [member];
    const holder = this.resolve(member, path);
    return isArray(holder) ? childrenOf(holder) : [member];
  }

  #put(object: Instance, { field, choice }: Accessor, value: unknown, source: AnyElement, path: string): void {
    if (value === undefined) return;
    const item = field.options.named ? { name: choice.name, value } : value;
    if (field.shape === 'list') (object[field.key] as unknown[]).push(item);
    else if (object[field.key] === undefined) object[field.key] = item;
    else this.#excess(source, path, 'wrong-count', `Expected one ${source.localName}, but there is a second.`);
  }

  #value(accessor: Accessor, source: AnyElement, path: string): unknown {
    const { choice, field } = accessor;
    if (choice.kind === 'any-element') return this.#references.inline(source, path);
    const holder = this.resolve(source, path);
    const nil = holder.attribute('nil', XSI_NAMESPACE) ?? holder.attribute('null', XSI_1999);
    if (isTrue(nil)) return field.options.nillable ? null : undefined;
    if (choice.kind === 'object') return this.#object(choice.binding, holder, path);
    if (childrenOf(holder).length > 0) {
      throw errorIn(holder, path, 'invalid-value', 'Expected text, but the element has children.', field.label);
    }
    const value = this.#convert(accessor, holder.text || (field.options.default ?? ''), holder, path);
    return value === undefined && field.options.nillable ? null : value;
  }

  #convert({ field, choice }: Accessor, raw: string, source: AnyElement, path: string): unknown {
    const { converter } = choice as ValueCase;
    const text = converter.text === 'verbatim' ? raw : trimSpace(raw);
    if (text === '' && converter.text !== 'verbatim') return undefined;
    const namespaces = new Map([['', ''], ...Object.entries(source.namespaces)]);
    const context = { user: undefined, namespaceOf: (prefix: string) => namespaces.get(prefix) };
    try {
      return converter.parse(text, context);
    } catch (cause) {
      const value = parseUnrestricted(converter, text, context);
      const reason = `Cannot read ${quote(text)} as ${converter.name}. ${messageOf(cause)}`;
      const error = errorIn(source, path, 'invalid-value', reason, field.label);
      this.#raise(error, value !== undefined && this.options.beyondModel);
      return value;
    }
  }

  /** Toolkits write `xsi:type` freely, such as `soapenc:Struct` for any struct. It counts where it names a subclass. */
  #planOf(declared: Bindable, source: AnyElement, path: string): ClassPlan {
    const name = xsiTypeOf(source);
    const plan = planFor((name && withSubtypes(declared).find((it) => isSameName(typeNameFor(it), name))) ?? declared);
    if (plan.isAbstract) {
      const reason = `Expected xsi:type to name a subtype of ${plan.binding.name}, not ${name ? nameText(name) : 'none'}.`;
      this.#excess(source, path, 'unknown-type', reason);
    }
    return plan;
  }

  /** A list cannot show the gaps of a sparse or partly sent array (SOAP 1.1 §5.4.2.1 and §5.4.2.2). */
  #checkPosition(array: AnyElement, item: AnyElement, index: number, path: string): void {
    const { encoding } = VERSIONS[this.version];
    const said =
      item.attribute('position', encoding) ?? (index === 0 ? array.attribute('offset', encoding) : undefined);
    if (said === undefined || said.includes(',') || said.replace(/\s/g, '') === `[${index}]`) return;
    throw errorIn(
      item,
      path,
      'invalid-value',
      `Expected an array with no gaps, but item ${index} is at ${quote(said)}.`,
    );
  }

  /** Reports what goes beyond the WSDL, which a client reads all the same. */
  #excess(source: AnyElement, path: string, code: XmlErrorCode, reason: string): void {
    this.#raise(errorIn(source, path, code, reason), this.options.beyondModel);
  }

  #raise(error: XmlError, isTolerated = false): undefined {
    if (!isTolerated && this.options.onError !== 'warn') throw error;
    this.options.onWarning?.(warningOf(error.code, error.reason, error));
  }
}

/** Whether an element says that it is an array, in the way of either version. */
function isArray({ attributes }: AnyElement): boolean {
  return attributes.some(({ localName, namespace }) => namespace && /^(arrayType|itemType|arraySize)$/.test(localName));
}
