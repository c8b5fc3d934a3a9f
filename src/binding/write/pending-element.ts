import { XmlError } from '../../engine/index.js';
import { XSI_NAMESPACE } from '../../engine/internal.js';
import type { AnyAttribute, AnyNode } from '../any-content.js';
import type { Field } from '../plan/field.js';
import type { Slot, Target } from './layout.js';
import type { ElementStep, WrittenName } from './steps.js';

export const XSI_NIL: WrittenName = { name: 'xsi:nil', localName: 'nil', namespace: XSI_NAMESPACE };
export const XSI_TYPE: WrittenName = { name: 'xsi:type', localName: 'type', namespace: XSI_NAMESPACE };

/** Up to this many attributes, comparing with each is quicker than a map. */
const FEW = 16;

/** The value that a document had where one is about to be written, and how it was spelled. */
export interface ValueAsRead {
  readonly value: unknown;
  readonly text: string | undefined;
  /** The attribute that held it, if one did. */
  readonly attribute: WrittenName | undefined;
}

/** An element of a document that was read, which is written again. `preserve` has the implementation. */
export abstract class KeptElement {
  abstract readonly name: WrittenName;
  /** Whether it is an element that the step stands for. */
  abstract passes(step: ElementStep): boolean;
  /** The same element, ready to take values. */
  abstract reopen(): PendingElement;
}

/** An attribute to write: text as it stands, or with a `target` a value to format. */
export interface PendingAttribute {
  readonly name: WrittenName;
  readonly value: unknown;
  readonly target?: Target;
  readonly asRead?: ValueAsRead | undefined;
  /** Set if it is written only because it was read or is fixed, so that any value for it wins. */
  readonly isKept?: boolean;
  /** Set if the call gives it, so that it wins over any other value. */
  readonly isGiven?: boolean;
  /** Set if the value is a `TypeName`. */
  readonly isTypeName?: boolean;
  /** The prefixes that the value uses. */
  readonly namespaces?: Record<string, string> | undefined;
  /** Another value for the same attribute. The two are compared once they are text. */
  readonly twin?: PendingAttribute;
}

/** A list whose items get their elements one at a time, as they are written. */
export class PendingList {
  constructor(
    readonly slot: Slot,
    readonly items: Iterable<unknown> | AsyncIterable<unknown>,
    readonly owner: object,
  ) {}
}

export type PendingNode = PendingElement | PendingList | KeptElement | AnyNode;

/**
 * An element about to be written. Where fields' paths share steps, their values are first put into these, so that the
 * paths can find each other's elements. The objects that it holds are taken apart only when their turn comes.
 */
export class PendingElement {
  attributes: PendingAttribute[] | undefined = undefined;
  children: PendingNode[] | undefined = undefined;
  /** Set if the element's content is a value of a field. */
  target: Target | undefined = undefined;
  value: unknown = undefined;
  asRead: ValueAsRead | undefined = undefined;
  /** How many children it had when it was given its value. An object's own children go there. */
  childrenBefore = 0;
  /** The object that has that field. */
  owner: object | undefined = undefined;
  /** The element whose declarations and unbound content it has. */
  kept: KeptElement | undefined = undefined;
  /** The element that it takes the place of, even if it has nothing of that one but the name. */
  replaces: KeptElement | undefined = undefined;
  /** The object that it has been filled with ahead of its turn. */
  filledFrom: object | undefined = undefined;
  /** The namespaces that its classes declare on it, by prefix. */
  declarations: ReadonlyMap<string, string> | undefined = undefined;
  /** The steps that have led to it and have tests on content. */
  testedBy: ElementStep[] | undefined = undefined;
  /** Nothing in it may be indented. */
  isVerbatim = false;
  private attributeIndices: Map<string, number> | undefined = undefined;

  constructor(
    public name: WrittenName,
    readonly step: ElementStep | undefined,
    /** The first field that led to it. */
    public field: Field | undefined,
  ) {}

  /** Whether it has nothing so far but a name. */
  get isBare(): boolean {
    const { attributes, children, kept, step, testedBy, isVerbatim } = this;
    const isTested = testedBy !== undefined || Boolean(step?.tests.length);
    return !attributes?.length && !children?.length && kept === undefined && !isTested && !isVerbatim;
  }

  /** Notes that a step stands for it. */
  reachBy(step: ElementStep): void {
    if (step.contentTests.length > 0 && !this.testedBy?.includes(step))
      this.testedBy = [...(this.testedBy ?? []), step];
  }

  add(child: PendingNode): void {
    if (this.children === undefined) this.children = [child];
    else this.children.push(child);
  }

  addAttribute(attribute: PendingAttribute): void {
    this.attributes ??= [];
    const at = this.indexOf(attribute.name);
    const held = at < 0 ? undefined : this.attributes[at];
    if (held === undefined) {
      this.attributeIndices?.set(keyOf(attribute.name), this.attributes.length);
      this.attributes.push(attribute);
    } else if (held.isGiven || yields(attribute) || (held.name === attribute.name && held.value === attribute.value))
      return;
    else if (attribute.isGiven || yields(held)) this.attributes[at] = attribute;
    else this.attributes.push({ ...attribute, twin: held });
  }

  /** Puts an attribute before the others, unless there is one of its name. */
  prependAttribute(attribute: PendingAttribute): void {
    if (this.indexOf(attribute.name) < 0) this.setAttributes([attribute, ...(this.attributes ?? [])]);
  }

  setContent(target: Target, value: unknown, owner: object, asRead?: ValueAsRead): void {
    if (this.target !== undefined && !isUnchanged(this)) {
      const areEqual = typeof value === 'object' ? value === this.value : String(value) === String(this.value);
      if (areEqual || isUnchanged({ value, asRead })) return;
      throw conflict(target, this.target);
    }
    // An element that was nil, and now has a value, is so no more.
    if (value !== null && this.attributes !== undefined)
      this.setAttributes(this.attributes.filter((each) => !(each.isKept && saysNil(each.name, each.value))));
    this.target = target;
    this.value = value;
    this.owner = owner;
    this.childrenBefore = this.children?.length ?? 0;
    this.asRead = asRead;
  }

  private setAttributes(attributes: PendingAttribute[]): void {
    this.attributes = attributes;
    this.attributeIndices = undefined;
  }

  private indexOf(name: WrittenName): number {
    const { attributes = [] } = this;
    if (attributes.length <= FEW) return attributes.findIndex((each) => isSameName(each.name, name));
    this.attributeIndices ??= new Map(attributes.map((each, at) => [keyOf(each.name), at] as const).reverse());
    return this.attributeIndices.get(keyOf(name)) ?? -1;
  }
}

/** A name without its prefix. */
export type ExpandedName = Omit<WrittenName, 'name'>;

export function keyOf({ localName, namespace }: ExpandedName): string {
  return `${localName} ${namespace}`;
}

export function isSameName(a: ExpandedName, b: ExpandedName): boolean {
  return a.localName === b.localName && a.namespace === b.namespace;
}

export function saysNil(attribute: ExpandedName, value: unknown): boolean {
  return isSameName(attribute, XSI_NIL) && /true|1/.test(String(value));
}

/** Where two fields were read from one element or attribute, the one that has been edited is written. */
function isUnchanged({ value, asRead }: Pick<PendingAttribute, 'value' | 'asRead'>): boolean {
  return asRead !== undefined && Object.is(value, asRead.value);
}

function yields(attribute: PendingAttribute): boolean {
  return attribute.isKept === true || isUnchanged(attribute);
}

export function conflict({ field }: Target, other: Target | undefined): XmlError {
  const rival = other === undefined ? 'a path' : other.field === field ? 'another of its items' : other.field.label;
  const reason = `It and ${rival} give different values to one place. If it is not to be written, add { readOnly: true }.`;
  return new XmlError('unwritable-path', reason, { field: field.label });
}

/** The name of an `AnyElement`, an `AnyAttribute` or a type, with the prefix that it has. */
export function prefixedName({
  localName,
  namespace = '',
  prefix,
}: Partial<AnyAttribute> & { localName: string }): WrittenName {
  return { name: prefix && namespace ? `${prefix}:${localName}` : localName, localName, namespace };
}

/** The element that a step asks for, with the attributes that its tests do. */
export function elementFor(step: ElementStep, field: Field | undefined): PendingElement {
  const element = new PendingElement(step, step, field);
  element.reachBy(step);
  for (const test of step.tests) if (test.kind === 'equals') element.addAttribute({ name: test, value: test.value });
  return element;
}
